package io.github.cl450.fuzz;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** CHD images, as {@link Patches} to good ones. A hunk's codec runs before its checksum. */
final class ChdTarget implements Target {
  /** The header, the track table and the first hunks, which hold the file system. */
  private static final int FRONT_BYTES = 3000;

  private static final int MAP_POSITION = 40;
  private static final int MAP_BYTES = 600;

  private final List<byte[]> images =
      List.of(
          Fixtures.bytes("chd/cdlz.chd"),
          Fixtures.bytes("chd/cdzl.chd"),
          Fixtures.bytes("chd/cdzs.chd"),
          Fixtures.bytes("chd/gapless.chd"),
          Fixtures.unzipped("chd/cdfl.chd"),
          Fixtures.unzipped("chd/none.chd"));

  @Override
  public List<byte[]> seeds() {
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i < images.size(); i++) {
      int map = (int) ByteBuffer.wrap(images.get(i)).getLong(MAP_POSITION);
      BitSet exposed = new BitSet();
      exposed.set(0, FRONT_BYTES);
      exposed.set(map, map + MAP_BYTES);
      seeds.add(Patches.exposing(images, i, exposed));
    }
    return seeds;
  }

  @Override
  public boolean run(byte[] input) throws IOException {
    try (MpegFile file = MpegFile.open(Patches.apply(images, input))) {
      DiscTarget.visit(file, input);
      return true;
    } catch (MpegException refused) {
      return false;
    }
  }
}
