package io.github.cl450.mpeg.video.syntax;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads a bitstream by position, with one unaligned load and no branch. */
public final class Bits {
  /** How many bytes an array must have after the last one that is read as data. */
  public static final int PADDING = 32;

  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private Bits() {}

  /** The bits from a bit position on, from the top down; at least 57 are valid. */
  public static long window(byte[] data, int position) {
    return (long) LONG.get(data, position >>> 3) << (position & 7);
  }

  /** A field of 1 to 31 bits. */
  public static int field(byte[] data, int position, int width) {
    return (int) (window(data, position) >>> (64 - width));
  }

  static long eightBytes(byte[] data, int index) {
    return (long) LONG.get(data, index);
  }
}
