package io.github.cl450.mpeg.video.core;

import io.github.cl450.mpeg.video.syntax.Bits;

/** The forward or the backward vector, which each macroblock codes against the one before. */
final class MotionVector {
  private int rSize;
  private int fullPel;
  private int right;
  private int down;

  void configure(int fCode, boolean fullPelVector) {
    rSize = Math.max(fCode, 1) - 1;
    fullPel = fullPelVector ? 1 : 0;
  }

  void reset() {
    right = 0;
    down = 0;
  }

  /** In half samples. */
  int right() {
    return right << fullPel;
  }

  /** In half samples. */
  int down() {
    return down << fullPel;
  }

  /** Reads both components, and gives the position after them or {@link BlockDecoder#INVALID}. */
  int read(byte[] data, int position) {
    long window = Bits.window(data, position);
    int horizontal = component(window);
    int vertical = component(window << horizontal);
    if (horizontal == 0 || vertical == 0) {
      return BlockDecoder.INVALID;
    }
    int wrap = 32 - 5 - rSize;
    right = ((right + (horizontal >> 8)) << wrap) >> wrap;
    down = ((down + (vertical >> 8)) << wrap) >> wrap;
    return position + ((horizontal + vertical) & 0xFF);
  }

  /**
   * The difference above the length in the low byte; 0 for an invalid code. Whether the code is 0
   * is anyone's guess, so a mask stands in for that branch.
   */
  private int component(long window) {
    int code = MacroblockCodes.MOTION[(int) (window >>> 54)];
    int magnitude = code >> 8;
    int moves = -magnitude >> 31;
    long rest = window << code;
    int sign = (int) (rest >> 63);
    int residual = (int) (rest >>> (63 - rSize)) & ((1 << rSize) - 1);
    int difference = ((((magnitude - 1) << rSize) + residual + 1) ^ sign) - sign;
    return (code & 0xFF) + (((difference << 8) + 1 + rSize) & moves);
  }
}
