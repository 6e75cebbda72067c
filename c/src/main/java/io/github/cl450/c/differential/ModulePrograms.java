package io.github.cl450.c.differential;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;

/** Writes the CD32 module's programs. */
final class ModulePrograms {
  private static final String LAYER_1 = "";
  private static final List<String> SOUNDS =
      List.of(
          "sync/count.mpg",
          "audio/stereo-44k.mp2",
          "audio/joint-48k-crc.mp2",
          "audio/dual-32k.mp2",
          "audio/mono-44k.mp2",
          LAYER_1);

  private ModulePrograms() {}

  /**
   * The seeds go through each sound in turn: valid for a tame host, then damaged for a wild one.
   */
  static void write(Path fixtures, Path folder, int seeds) throws IOException {
    byte[] video = Files.readAllBytes(fixtures.resolve("chip/pattern.m1v"));
    for (int seed = 0; seed < seeds; seed++) {
      Random dice = new Random(64111L * seed + 1);
      String name = SOUNDS.get(seed % SOUNDS.size());
      byte[] audio =
          name.equals(LAYER_1) ? layer1(dice) : Files.readAllBytes(fixtures.resolve(name));
      boolean wild = seed / SOUNDS.size() % 2 == 1;
      for (int i = wild ? audio.length / 100 : 0; i > 0; i--) {
        audio[dice.nextInt(audio.length)] = (byte) dice.nextInt();
      }
      RecordedModule module = new RecordedModule();
      ModuleHost host = new ModuleHost(module, dice, video, audio, wild);
      host.start(!name.endsWith(".mpg"));
      host.run(25);
      byte[] saved = module.save();
      module.restore(saved);
      for (int i = wild ? 3 : 0; i > 0; i--) {
        module.restoreChanged(
            saved, dice.nextInt(dice.nextBoolean() ? 40 : 6000), 1 << dice.nextInt(8));
      }
      host.run(25);
      finish(module, !wild, folder.resolve("cd32-" + seed + ".program"));
    }
    resumeReleasedSnapshots(fixtures, folder, video);
  }

  private static void resumeReleasedSnapshots(Path fixtures, Path folder, byte[] video)
      throws IOException {
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(fixtures.resolve("cd32"), "v*.snap.gz")) {
      for (Path file : files) {
        RecordedModule module = new RecordedModule();
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
          module.restore(in.readAllBytes());
        }
        new ModuleHost(module, new Random(1), video, new byte[2], false).run(20);
        finish(module, true, folder.resolve("cd32-" + file.getFileName() + ".program"));
      }
    }
  }

  private static void finish(RecordedModule module, boolean mustSound, Path file)
      throws IOException {
    if (mustSound && module.loudSamples < 10_000) {
      throw new IllegalStateException(file + " has only " + module.loudSamples + " loud samples");
    }
    module.save();
    module.program.writeTo(file);
  }

  /** Joint stereo at 32 kHz and 448 kbit/s, with chance samples: loud enough to clip. */
  private static byte[] layer1(Random dice) {
    byte[] stream = new byte[8 * 672];
    dice.nextBytes(stream);
    for (int at = 0; at < stream.length; at += 672) {
      ByteBuffer.wrap(stream).putInt(at, 0xFFFFE870);
      Arrays.fill(stream, at + 4, at + 28, (byte) 0x35);
    }
    return stream;
  }
}
