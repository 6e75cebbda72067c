package io.github.cl450.mpeg.audio;

import io.github.cl450.mpeg.audio.frame.AudioFramer;
import io.github.cl450.mpeg.audio.frame.HeaderWord;

/**
 * Decides whether a frame's crc_check shows damage.
 *
 * <p>Some encoders write a wrong CRC in every frame, so a failure counts only if a neighbouring
 * frame passes. A longer memory would make the output depend on where decoding began.
 */
final class CrcCheck {
  private static final int POLYNOMIAL = 0x8005;
  private static final int[] REMAINDERS_OF_NIBBLE = new int[16];

  static {
    for (int nibble = 0; nibble < 16; nibble++) {
      REMAINDERS_OF_NIBBLE[nibble] = feedBits(0, (long) nibble << 60, 4);
    }
  }

  private final FrameBits bits = new FrameBits();
  private final Layer2 layer2 = new Layer2();
  private boolean previousPassed;

  /** Whether the framer's current frame is to be concealed. Call it once a frame. */
  boolean condemns(AudioFramer frame) {
    boolean afterPass = previousPassed;
    previousPassed = passes(frame.data(), frame.offset(), frame.length());
    if (previousPassed || !HeaderWord.hasCrc(bits.header())) {
      return false;
    }
    return afterPass || passes(frame.data(), frame.offset() + frame.length(), frame.lookahead());
  }

  void reset() {
    previousPassed = false;
  }

  private boolean passes(byte[] data, int offset, int length) {
    bits.load(data, offset, Math.min(length, HeaderWord.MAX_PROTECTED_LENGTH));
    int header = bits.header();
    if (!HeaderWord.isValid(header) || !HeaderWord.hasCrc(header)) {
      return false;
    }
    int start = bits.position();
    int count =
        HeaderWord.layer(header) == 1 ? Layer1.protectedBits(header) : layer2.readProtected(bits);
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
