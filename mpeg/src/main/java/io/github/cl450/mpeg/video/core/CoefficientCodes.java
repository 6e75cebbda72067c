package io.github.cl450.mpeg.video.core;

import io.github.cl450.mpeg.video.kernel.Residuals;
import java.util.Arrays;

/**
 * Lookup tables for dct_coeff_next.
 *
 * <p>An entry of {@link #SHORT} is what its code adds to a <em>tally</em>, one int that holds all
 * that the parser counts. From the low bits up: the bits used (6); the blocks ended, counted up to
 * {@link #LAST_BLOCK_ENDED} (4); the scan index and {@link #OVERRUN} (7); the latest level's row in
 * a {@link Quantizer} (4); and the block's number in the queue (7).
 *
 * <p>An end_of_block shares its entry with the first coefficient of the next block, so that a whole
 * macroblock is read without a branch that depends on where its blocks end.
 */
final class CoefficientCodes {
  static final int USED = 0x3F;
  static final int ENDED_SHIFT = 6;
  static final int LAST_BLOCK_ENDED = 8 << ENDED_SHIFT;
  static final int INDEX_SHIFT = 10;
  static final int INDEX = 63 << INDEX_SHIFT;

  /** Also set by every code that is not in {@link #SHORT}. */
  static final int OVERRUN = 64 << INDEX_SHIFT;

  static final int LEVEL = 15 << (INDEX_SHIFT + 7);
  static final int BLOCK_SHIFT = INDEX_SHIFT + Residuals.TAG_SHIFT;
  static final int NEXT_BLOCK = (1 << BLOCK_SHIFT) | (1 << ENDED_SHIFT);

  static final int SHORT_BITS = 11;

  /** Indexed by the next {@link #SHORT_BITS} bits. */
  static final int[] SHORT = new int[1 << SHORT_BITS];

  /** What {@link #any} gives for an invalid code: a run past the end of any block. */
  private static final int INVALID = 64 << 8;

  /** Every longer code begins with this many zeros. */
  private static final int LONG_ZEROS = 7;

  private static final int[] LONG = new int[1 << 10];

  /** Codes of {@link #SHORT_BITS} or fewer, as {@link #any} gives them. */
  private static final int[] PLAIN = new int[1 << SHORT_BITS];

  static {
    Arrays.fill(SHORT, OVERRUN);
    Arrays.fill(LONG, INVALID);
    CodeTables.enter(SHORT, "10", NEXT_BLOCK | OVERRUN);
    int run = 0;
    for (String levels : CodeTables.split(CodeTables.COEFFICIENTS, '/')) {
      int level = 1;
      for (String code : CodeTables.codes(levels)) {
        enter(code.concat("0"), run, level);
        enter(code.concat("1"), run, -level++);
      }
      run++;
    }
  }

  private CoefficientCodes() {}

  /** The coefficient at the top of {@code window}: from the low byte up, length, run and level. */
  static int any(long window) {
    if (window >>> (64 - LONG_ZEROS) == 0) {
      return LONG[(int) (window >>> (64 - LONG_ZEROS - 10)) & 0x3FF];
    }
    if (window >>> 58 != 1) {
      return PLAIN[(int) (window >>> (64 - SHORT_BITS))];
    }
    int run = (int) (window >>> 52) & 63;
    int level = (byte) (window >>> 44);
    if ((level & 0x7F) != 0) {
      return plain(20, run, level);
    }
    level = 2 * level + ((int) (window >>> 36) & 0xFF);
    return level == 0 ? INVALID : plain(28, run, level);
  }

  private static void enter(String code, int run, int level) {
    if (code.length() > SHORT_BITS) {
      CodeTables.enter(LONG, code.substring(LONG_ZEROS), plain(code.length(), run, level));
      return;
    }
    CodeTables.enter(PLAIN, code, plain(code.length(), run, level));
    int entry = (Quantizer.row(level) + run) << INDEX_SHIFT;
    CodeTables.enter(SHORT, code, entry + (1 << INDEX_SHIFT) + code.length());
    // As a block's first coefficient, 11s is written 1s.
    String first = "10".concat(code.startsWith("11") ? code.substring(1) : code);
    if (first.length() <= SHORT_BITS) {
      CodeTables.enter(SHORT, first, entry + NEXT_BLOCK + first.length());
    }
  }

  private static int plain(int length, int run, int level) {
    return (level << 16) | (run << 8) | length;
  }
}
