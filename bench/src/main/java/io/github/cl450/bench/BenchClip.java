package io.github.cl450.bench;

import io.github.cl450.mpeg.CodedVideoReader;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.Track;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The clip under test, which the system property {@code clip} names. */
final class BenchClip {
  private BenchClip() {}

  static byte[] file() throws IOException {
    return Files.readAllBytes(Path.of(System.getProperty("clip", "samples/sample.mpg")));
  }

  /** Its video as an elementary stream, repeated to at least so many pictures. */
  static byte[] video(int pictures) throws IOException {
    ByteArrayOutputStream once = new ByteArrayOutputStream();
    long count = 0;
    try (MpegFile file = MpegFile.open(file())) {
      Track track = file.tracks().get(0);
      CodedVideoReader reader = track.openCodedVideo(ReadOptions.DEFAULT);
      while (reader.next()) {
        once.write(reader.data(), reader.offset(), reader.length());
      }
      for (StreamSummary stream : track.summary().streams()) {
        count = count == 0 && stream.video() != null ? stream.frames() : count;
      }
    }
    if (count == 0) {
      throw new IOException("the clip has no MPEG-1 video");
    }
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (long have = 0; have < pictures; have += count) {
      once.writeTo(all);
    }
    return all.toByteArray();
  }
}
