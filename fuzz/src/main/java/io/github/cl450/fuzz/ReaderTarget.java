package io.github.cl450.fuzz;

import io.github.cl450.mpeg.CodedVideoReader;
import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.Track;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/**
 * Any file that is no disc: recognition, the summary, decoding and seeks, and the same as a pipe.
 */
final class ReaderTarget implements Target {
  @Override
  public List<byte[]> seeds() {
    return Samples.files();
  }

  @Override
  public boolean run(byte[] input) throws IOException {
    byte[] bytes = Inputs.withSmallPictures(input);
    boolean pipe = Inputs.pick(input, 7) == 0;
    try (MpegFile file =
        pipe ? MpegFile.open(new ByteArrayInputStream(bytes)) : MpegFile.open(bytes)) {
      for (Track track : file.tracks()) {
        read(track, Inputs.pick(input, 101));
      }
      return true;
    } catch (MpegException refused) {
      return false;
    }
  }

  private static void read(Track track, int percent) throws IOException {
    track.streams();
    try (MpegReader reader = track.openReader()) {
      Transcript all = new Transcript();
      for (boolean more = true; more; ) {
        boolean pictures = all.add(reader.nextPicture());
        more = all.add(reader.nextAudio()) || pictures;
      }
      if (!track.isSeekable()) {
        return;
      }
      long timeUs = track.summary().durationUs() / 100 * percent;
      // An exact seek decodes all that lies before its picture, so only where that is little.
      if (all.hasRoom()) {
        reader.seek(timeUs);
        all.add(reader.nextPicture());
        all.add(reader.nextAudio());
      }
      reader.seekToIPicture(timeUs);
      all.add(reader.nextPicture());
      CodedVideoReader coded = track.openCodedVideo(ReadOptions.DEFAULT);
      coded.seekToIPicture(timeUs);
      while (coded.next()) {
        Objects.checkFromIndexSize(coded.offset(), coded.length(), coded.data().length);
      }
    }
  }
}
