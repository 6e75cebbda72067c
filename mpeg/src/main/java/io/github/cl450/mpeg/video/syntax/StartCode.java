package io.github.cl450.mpeg.video.syntax;

import io.github.cl450.mpeg.simd.Longs;

/** The start codes of a video stream, by the byte after their 00 00 01, and the search for them. */
public final class StartCode {
  public static final int PICTURE = 0x00;
  public static final int FIRST_SLICE = 0x01;
  public static final int LAST_SLICE = 0xAF;
  public static final int USER_DATA = 0xB2;
  public static final int SEQUENCE_HEADER = 0xB3;
  public static final int SEQUENCE_ERROR = 0xB4;
  public static final int EXTENSION = 0xB5;
  public static final int SEQUENCE_END = 0xB7;
  public static final int GROUP = 0xB8;

  /** Bytes in a start code. */
  public static final int LENGTH = 4;

  private static final long ONES = 0x0101010101010101L;
  private static final long PAIR_ONES = 0x0001000100010001L;

  private StartCode() {}

  public static boolean isSlice(int code) {
    return code >= FIRST_SLICE && code <= LAST_SLICE;
  }

  /** The code whose prefix is at {@code index}. */
  public static int at(byte[] data, int index) {
    return data[index + 3] & 0xFF;
  }

  /** The index of the first start code that lies wholly within the range, or -1. */
  public static int find(byte[] data, int from, int to) {
    int index = from;
    for (int last = to - 11; index <= last; index += 8) {
      if (mayHavePrefix(data, index) && hasPrefix(data, index)) {
        break;
      }
    }
    for (; index <= to - LENGTH; index++) {
      if (data[index + 2] == 1 && data[index] == 0 && data[index + 1] == 0) {
        return index;
      }
    }
    return -1;
  }

  /** Wherever in eight places a prefix begins, one of these four pairs is 00 00 or 00 01. */
  private static boolean mayHavePrefix(byte[] data, int index) {
    long pairs = Longs.getLittleEndian(data, index + 1) & ~(PAIR_ONES << 8);
    return ((pairs - PAIR_ONES) & ~pairs & (PAIR_ONES << 15)) != 0;
  }

  private static boolean hasPrefix(byte[] data, int index) {
    // A byte of this is zero where a prefix begins. Eight places at once, zero stuffing included.
    long misses =
        Longs.getLittleEndian(data, index)
            | Longs.getLittleEndian(data, index + 1)
            | (Longs.getLittleEndian(data, index + 2) ^ ONES);
    return ((misses - ONES) & ~misses & (ONES << 7)) != 0;
  }
}
