package io.github.cl450.mpeg.disc.sector;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;

/**
 * Checks a sector's error detection code. The bytes with their EDC are a multiple of the CRC's
 * polynomial, and so of its factor x^15 + x + 1. Dividing by that alone takes two exclusive ors for
 * each 64 bits, finds every error of one or two bits, and misses one in 32,768 of the others.
 */
final class Edc {
  private static final int DEGREE = 15;

  /** The first {@link #DEGREE} stay zero. */
  private final long[] words = new long[DEGREE + SectorFormat.MODE_2_BYTES / Long.BYTES];

  /** Whether {@code length} bytes, a multiple of 8, end in their EDC. */
  boolean holds(byte[] data, int at, int length) {
    int count = length / Long.BYTES;
    load(data, at, words, DEGREE, count);
    // The factor's 64th power is x^960 + x^64 + 1, which works on whole words.
    for (int i = DEGREE; i < count; i++) {
      words[i] ^= words[i - DEGREE] ^ words[i - DEGREE + 1];
    }
    int remainder = 0;
    for (int i = count; i < count + DEGREE; i++) {
      long word =
          words[i] ^ words[i - DEGREE] ^ (i - DEGREE + 1 < count ? words[i - DEGREE + 1] : 0);
      for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
        int low = (remainder ^ (int) (word >>> shift)) & 0xFF;
        remainder = remainder >>> 8 ^ low << (DEGREE - 9) ^ low << (DEGREE - 8);
      }
    }
    return remainder == 0;
  }

  private static void load(byte[] data, int at, long[] words, int first, int count) {
    ByteBuffer.wrap(data, at, count * Long.BYTES)
        .order(LITTLE_ENDIAN)
        .asLongBuffer()
        .get(words, first, count);
  }
}
