package io.github.cl450.fuzz;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.PushDecoder;
import java.util.List;

/** Any stream, pushed to a {@link PushDecoder} in pieces. */
final class PushTarget implements Target {
  @Override
  public List<byte[]> seeds() {
    return Samples.files();
  }

  @Override
  public boolean run(byte[] input) {
    byte[] stream = Inputs.withSmallPictures(input);
    int chunk = Inputs.chunk(input);
    Transcript all = new Transcript();
    try (PushDecoder decoder = new PushDecoder()) {
      for (int at = 0; at < stream.length; at += chunk) {
        decoder.write(stream, at, Math.min(chunk, stream.length - at));
        drain(decoder, all);
      }
      decoder.end();
      drain(decoder, all);
    } catch (MpegException refused) {
      return false;
    }
    return !all.lines().isEmpty();
  }

  private static void drain(PushDecoder decoder, Transcript all) throws MpegException {
    for (boolean more = all.hasRoom(); more; ) {
      boolean pictures = all.add(decoder.nextPicture());
      more = all.add(decoder.nextAudio()) || pictures;
    }
  }
}
