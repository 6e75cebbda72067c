package io.github.cl450.mpeg.audio.core;

import io.github.cl450.mpeg.audio.frame.HeaderWord;

/** Works out a frame's crc_check. */
public final class Crc {
  private static final int POLYNOMIAL = 0x8005;
  private static final int[] REMAINDERS_OF_NIBBLE = new int[16];

  static {
    for (int nibble = 0; nibble < 16; nibble++) {
      REMAINDERS_OF_NIBBLE[nibble] = feedBits(0, (long) nibble << 60, 4);
    }
  }

  private final FrameBits bits = new FrameBits();
  private final Layer2 layer2 = new Layer2();

  /** Whether the frame last given to {@link #passes} has a CRC. */
  public boolean wasPresent() {
    return HeaderWord.hasCrc(bits.header());
  }

  /** Whether these bytes begin a frame that has a CRC, and the right one. */
  public boolean passes(byte[] data, int offset, int length) {
    bits.load(data, offset, Math.min(length, HeaderWord.MAX_PROTECTED_LENGTH));
    int header = bits.header();
    if (!HeaderWord.isValid(header) || !HeaderWord.hasCrc(header)) {
      return false;
    }
    int start = bits.position();
    int count =
        switch (HeaderWord.layer(header)) {
          case 1 -> Layer1.protectedBits(header);
          case 2 -> layer2.readProtected(bits);
          default -> 8 * HeaderWord.sideInfoLength(header);
        };
    return feed(feed(0xFFFF, 16, 16), start, count) == (int) (bits.at(32) >>> 48);
  }

  private int feed(int crc, int from, int count) {
    int bit = from;
    for (; bit + 4 <= from + count; bit += 4) {
      int nibble = (crc >> 12) ^ (int) (bits.at(bit) >>> 60);
      crc = ((crc << 4) & 0xFFFF) ^ REMAINDERS_OF_NIBBLE[nibble];
    }
    return feedBits(crc, bits.at(bit), count & 3);
  }

  private static int feedBits(int crc, long topBits, int count) {
    for (int i = 0; i < count; i++) {
      int carry = (crc >> 15) ^ (int) ((topBits << i) >>> 63);
      crc = ((crc << 1) & 0xFFFF) ^ (carry * POLYNOMIAL);
    }
    return crc;
  }
}
