package io.github.cl450.mpeg.video.syntax;

import io.github.cl450.mpeg.simd.Longs;

/** Reads a bitstream by position, with one unaligned load and no branch. */
public final class Bits {
  /** How many bytes an array must have after the last one that is read as data. */
  public static final int PADDING = 32;

  private Bits() {}

  /** The bits from a bit position on, from the top down; at least 57 are valid. */
  public static long window(byte[] data, int position) {
    return Longs.getBigEndian(data, position >>> 3) << (position & 7);
  }

  /** A field of 1 to 31 bits. */
  public static int field(byte[] data, int position, int width) {
    return (int) (window(data, position) >>> (64 - width));
  }
}
