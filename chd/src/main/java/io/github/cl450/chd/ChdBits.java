package io.github.cl450.chd;

import java.util.zip.DataFormatException;

/** Reads an array's bits, the highest first. */
final class ChdBits {
  private final byte[] data;
  private int next;
  private long cache;
  private int cached;

  ChdBits(byte[] data) {
    this.data = data;
  }

  /** From 0 to 32 bits. */
  int read(int count) throws DataFormatException {
    for (; cached < count; cached += Byte.SIZE) {
      if (next == data.length) {
        throw new DataFormatException("cut short");
      }
      cache = cache << Byte.SIZE | (data[next++] & 0xFF);
    }
    cached -= count;
    return (int) (cache >>> cached & ((1L << count) - 1));
  }

  int readSigned(int count) throws DataFormatException {
    return read(count) << (Integer.SIZE - count) >> (Integer.SIZE - count);
  }

  /** The number of zeros before the next one. */
  int readUnary() throws DataFormatException {
    int zeros = 0;
    while (read(1) == 0) {
      zeros++;
    }
    return zeros;
  }

  /** Drops the rest of a byte, and gives the index of the next. */
  int align() {
    cached = 0;
    return next;
  }
}
