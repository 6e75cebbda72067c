package io.github.cl450.mpeg.video.core;

import java.util.Arrays;

/**
 * Lookup tables for dct_coeff_next. An entry holds, from the low byte up: the code's length with
 * its sign bit; run + 1; twice the level's magnitude; and in the top bit the sign. What is not a
 * short coefficient has a run past the end of any block, so that one test catches it all.
 */
final class CoefficientCodes {
  static final int END_OF_BLOCK = (128 << 8) | 2;

  /** Look again with {@link #rare}; from there, an invalid code. */
  static final int OTHER = 192 << 8;

  static final int SHORT_BITS = 11;

  /** Indexed by the next {@link #SHORT_BITS} bits. */
  static final int[] SHORT = new int[1 << SHORT_BITS];

  /** Every longer code begins with this many zeros. */
  private static final int LONG_ZEROS = 7;

  private static final int[] LONG = new int[1 << 10];

  static {
    Arrays.fill(SHORT, OTHER);
    Arrays.fill(LONG, OTHER);
    CodeTables.enter(SHORT, "10", END_OF_BLOCK);
    int run = 0;
    for (String levels : CodeTables.split(CodeTables.COEFFICIENTS, '/')) {
      int level = 1;
      for (String code : CodeTables.codes(levels)) {
        int length = code.length() + 1;
        int[] lookup = length <= SHORT_BITS ? SHORT : LONG;
        String index = length <= SHORT_BITS ? code : code.substring(LONG_ZEROS);
        CodeTables.enter(lookup, index.concat("0"), entry(length, run, level));
        CodeTables.enter(lookup, index.concat("1"), entry(length, run, -level));
        level++;
      }
      run++;
    }
  }

  private CoefficientCodes() {}

  /** The entry for a long code or an escape at the top of {@code window}. */
  static int rare(long window) {
    if (window >>> (64 - LONG_ZEROS) == 0) {
      return LONG[(int) (window >>> (64 - LONG_ZEROS - 10)) & 0x3FF];
    }
    int run = (int) (window >>> 52) & 63;
    int level = (byte) (window >>> 44);
    if ((level & 0x7F) != 0) {
      return entry(20, run, level);
    }
    level = 2 * level + ((int) (window >>> 36) & 0xFF);
    return level == 0 ? OTHER : entry(28, run, level);
  }

  private static int entry(int length, int run, int level) {
    return (level & Integer.MIN_VALUE) | (Math.abs(level) << 17) | ((run + 1) << 8) | length;
  }
}
