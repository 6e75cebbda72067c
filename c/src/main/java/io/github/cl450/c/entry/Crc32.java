package io.github.cl450.c.entry;

import io.github.cl450.mpeg.simd.Longs;
import java.util.Arrays;

/**
 * CRC-32 for the C library, with no table for all but the last few kilobytes.
 *
 * <p>Its polynomial divides x^300 + x^155 + x^117 + x^89 + 1, and so also that polynomial of x^64.
 * A word of the message can therefore be cleared by adding it to the four that lie 145, 183, 211
 * and 300 words further on, and the CRC stays the same.
 */
public final class Crc32 {
  private static final int REACH = 300;
  private static final int RUN = 1024;
  private static final int[] TABLE = new int[256];

  static {
    for (int i = 0; i < TABLE.length; i++) {
      int crc = i;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc >>> 1) ^ (0xEDB88320 & -(crc & 1));
      }
      TABLE[i] = crc;
    }
  }

  private Crc32() {}

  public static long of(byte[] bytes, int offset, int length) {
    int crc = -1;
    int at = offset;
    int runs = (length / 8 - REACH) / RUN;
    if (runs > 0) {
      // The words last cleared come first, and the run that they bear on after them.
      long[] words = new long[REACH + RUN];
      words[0] = 0xFFFFFFFFL; // the CRC's start, which only the first word is to get
      for (int run = 0; run < runs; run++, at += 8 * RUN) {
        for (int i = 0; i < RUN; i++) {
          words[REACH + i] = Longs.getLittleEndian(bytes, at + 8 * i) ^ added(words, i);
        }
        System.arraycopy(words, RUN, words, 0, REACH);
      }
      Arrays.fill(words, REACH, 2 * REACH, 0);
      crc = 0;
      for (int i = 0; i < REACH; i++, at += 8) {
        long word = Longs.getLittleEndian(bytes, at) ^ added(words, i);
        for (int shift = 0; shift < 64; shift += 8) {
          crc = step(crc, (int) (word >>> shift));
        }
      }
    }
    for (; at < offset + length; at++) {
      crc = step(crc, bytes[at]);
    }
    return ~crc & 0xFFFFFFFFL;
  }

  /** What the words cleared so far add to this one of the run. */
  private static long added(long[] words, int i) {
    return words[i] ^ words[i + 89] ^ words[i + 117] ^ words[i + 155];
  }

  private static int step(int crc, int value) {
    return (crc >>> 8) ^ TABLE[(crc ^ value) & 0xFF];
  }
}
