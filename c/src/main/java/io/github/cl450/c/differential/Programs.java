package io.github.cl450.c.differential;

import io.github.cl450.chip.DramSize;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;

/** Writes the programs: {@code Programs FIXTURES FOLDER SEEDS}. */
public final class Programs {
  private static final List<String> STREAMS =
      List.of(
          "chip/ntsc.m1v",
          "chip/pal.m1v",
          "chip/pattern.m1v",
          "video/motion.m1v",
          "video/noise.m1v",
          "video/open-groups.m1v");

  /** What a script's snapshot has in front of the chip's. */
  private static final int SYNC_GENERATOR_BYTES = 21;

  private final Path fixtures;
  private final Path folder;
  private int pictures;

  private Programs(Path fixtures, Path folder) {
    this.fixtures = fixtures;
    this.folder = folder;
  }

  public static void main(String[] args) throws IOException {
    Programs programs = new Programs(Path.of(args[0]), Files.createDirectories(Path.of(args[1])));
    int seeds = Integer.parseInt(args[2]);
    for (int seed = 0; seed < seeds; seed++) {
      programs.play(seed);
    }
    programs.resumeReleasedSnapshots();
    ModulePrograms.write(programs.fixtures, programs.folder, seeds / 2);
    if (programs.pictures < 8 * seeds) {
      throw new IllegalStateException("the programs show only " + programs.pictures + " pictures");
    }
    System.out.println("Java showed " + programs.pictures + " pictures");
  }

  /** The seeds go through each stream in turn: valid or damaged, for a tame or a wild host. */
  private void play(int seed) throws IOException {
    Random dice = new Random(450L * seed + 1);
    int kind = seed / STREAMS.size();
    byte[] stream = Files.readAllBytes(fixtures.resolve(STREAMS.get(seed % STREAMS.size())));
    if (kind % 2 == 1) {
      damage(stream, dice);
    }
    RecordedChip chip = new RecordedChip(seed % 5 == 0 ? DramSize.TWO_BANKS : DramSize.ONE_BANK);
    ChipHost host = new ChipHost(chip, dice, stream, kind % 4 >= 2);
    host.boot();
    host.run(40);
    chip.crossSnapshot();
    pictures += host.run(40);
    chip.step(Op.SAVE, 0, 0);
    chip.program.writeTo(folder.resolve("chip-" + seed + ".program"));
  }

  /** Chance bytes, and in sequence headers other sizes and matrices. */
  static void damage(byte[] stream, Random dice) {
    for (int i = 0; i < stream.length - 8; i++) {
      boolean header = stream[i] == 0 && stream[i + 1] == 1 && stream[i + 2] == (byte) 0xB3;
      if (header && dice.nextInt(4) == 0) {
        stream[i + 3 + dice.nextInt(4)] ^= (byte) dice.nextInt();
      } else if (dice.nextInt(9000) == 0) {
        stream[i] = (byte) dice.nextInt();
      }
    }
  }

  private void resumeReleasedSnapshots() throws IOException {
    byte[] stream = Files.readAllBytes(fixtures.resolve(STREAMS.get(0)));
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(fixtures.resolve("snapshot"), "v*.snap.gz")) {
      for (Path file : files) {
        String name = file.getFileName().toString().replace(".snap.gz", "");
        byte[] snapshot;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
          in.skipNBytes(SYNC_GENERATOR_BYTES);
          snapshot = in.readAllBytes();
        }
        RecordedChip chip =
            new RecordedChip(name.endsWith("one-bank") ? DramSize.ONE_BANK : DramSize.TWO_BANKS);
        chip.restore(snapshot);
        chip.crossSnapshot();
        pictures += new ChipHost(chip, new Random(1), stream, false).run(30);
        chip.program.writeTo(folder.resolve(name + ".program"));
      }
    }
  }
}
