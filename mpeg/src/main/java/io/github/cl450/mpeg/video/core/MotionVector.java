package io.github.cl450.mpeg.video.core;

/** The forward or the backward vector, which each macroblock codes against the one before. */
final class MotionVector {
  private static final int SHORT_BITS = 9;

  /** By r_size and the next bits: what {@link #component} gives, or 0 if it takes more of them. */
  private static final int[] SHORT = new int[8 << SHORT_BITS];

  static {
    for (int i = 0; i < 7 << SHORT_BITS; i++) {
      int component = component((long) i << (64 - SHORT_BITS), i >> SHORT_BITS);
      SHORT[i] = (component & 0xFF) <= SHORT_BITS ? component : 0;
    }
  }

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

  /**
   * Reads both components from the top of a window; gives their length, or 0 for an invalid code.
   */
  int read(long window) {
    int table = (rSize & 7) << SHORT_BITS;
    int horizontal = SHORT[table + (int) (window >>> (64 - SHORT_BITS))];
    int vertical = SHORT[table + (int) ((window << horizontal) >>> (64 - SHORT_BITS))];
    if (vertical == 0) {
      // If the first is not short, the second lookup has found the same.
      horizontal = component(window, rSize);
      vertical = component(window << horizontal, rSize);
      if (vertical == 0) {
        return 0;
      }
    }
    int wrap = 32 - 5 - rSize;
    right = ((right + (horizontal >> 8)) << wrap) >> wrap;
    down = ((down + (vertical >> 8)) << wrap) >> wrap;
    return (horizontal + vertical) & 0xFF;
  }

  /** The difference above the length in the low byte; 0 for an invalid code. */
  private static int component(long window, int rSize) {
    int code = MacroblockCodes.MOTION[(int) (window >>> 54)];
    if (code >> 8 == 0) {
      return code;
    }
    long rest = window << code;
    int sign = (int) (rest >> 63);
    int residual = (int) (rest >>> (63 - rSize)) & ((1 << rSize) - 1);
    int difference = (((((code >> 8) - 1) << rSize) + residual + 1) ^ sign) - sign;
    return (difference << 8) + (code & 0xFF) + 1 + rSize;
  }
}
