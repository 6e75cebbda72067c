package io.github.cl450.c.entry;

import io.github.cl450.mpeg.simd.Longs;

/** What the C library calls in place of the few methods that need a JVM. */
public final class Substitutes {
  /** For each of eight bytes in a row, what its value adds to the CRC. */
  private static final int[] CRC = new int[8 * 256];

  static {
    for (int i = 0; i < CRC.length; i++) {
      int crc = i < 256 ? i : CRC[i - 256];
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc >>> 1) ^ (0xEDB88320 & -(crc & 1));
      }
      CRC[i] = crc;
    }
  }

  private Substitutes() {}

  /** By its series, for angles up to a right one. Rounded to float, it is the same as Java's. */
  public static double cos(double angle) {
    double sum = 1;
    for (int n = 24; n > 0; n -= 2) {
      sum = 1 - sum * angle * angle / (n * (n - 1));
    }
    return sum;
  }

  /** CRC-32. */
  public static long checksum(byte[] bytes, int length) {
    int crc = -1;
    int at = 0;
    for (; at <= length - 8; at += 8) {
      long eight = Longs.getLittleEndian(bytes, at) ^ (crc & 0xFFFFFFFFL);
      crc = 0;
      for (int i = 0; i < 8; i++) {
        crc ^= CRC[256 * (7 - i) + ((int) (eight >>> (8 * i)) & 0xFF)];
      }
    }
    for (; at < length; at++) {
      crc = (crc >>> 8) ^ CRC[(crc ^ bytes[at]) & 0xFF];
    }
    return ~crc & 0xFFFFFFFFL;
  }
}
