package io.github.cl450.chip.cd32;

import io.github.cl450.mpeg.testing.Fixtures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.GZIPOutputStream;

/** Writes a module in mid-play, with a frame half played and sound not yet collected. */
final class SnapshotFixture {
  static final int FIELDS = 60;

  private SnapshotFixture() {}

  public static void main(String[] arguments) throws IOException {
    InterruptHost host = new InterruptHost(Movie.videoCd());
    host.run(FIELDS);
    host.module.advance(100_000);
    byte[] snapshot = host.module.saveSnapshot();
    int format = ByteBuffer.wrap(snapshot).getInt(8);
    Path file = Fixtures.path("cd32").resolve("v" + format + "-playing.snap.gz");
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW))) {
      out.write(snapshot);
    }
  }
}
