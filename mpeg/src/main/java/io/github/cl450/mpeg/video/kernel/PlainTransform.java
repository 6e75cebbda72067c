package io.github.cl450.mpeg.video.kernel;

import io.github.cl450.mpeg.simd.Longs;
import java.util.Arrays;

/**
 * The IDCT on two columns in a {@code long}, as one number: the upper times 2^32 plus the lower.
 * Sums and products of such pairs are exact while each half fits 32 bits. A row is four pairs, of
 * the columns 0 and 4, 2 and 6, 1 and 5, 3 and 7, which pack into its even and its odd samples.
 */
public final class PlainTransform implements Transform {
  private static final int[] LOWER_COLUMNS = {0, 2, 1, 3};
  private static final int[] BASIS = Transform.basis();
  private static final long[] PAIRS = pairedBasis();

  private static final long BOTH = (1L << 32) + 1;
  private static final long SHORTS = 0x0001000100010001L;
  private static final long LOW_BYTES = 0xFF * SHORTS;

  /** Keeps the halves of a row's sum positive, so that they can be shifted together. */
  private static final long ROW_BIAS = BOTH << 29;

  /** What {@link Residuals#pairs} holds between calls. */
  static final long EMPTY = ROW_BIAS + ROW_ROUNDING * BOTH;

  /** Without the optimising compiler, a copy is much faster than a fill. */
  private static final long[] ALL_EMPTY = new long[32 * Residuals.CAPACITY];

  static {
    Arrays.fill(ALL_EMPTY, EMPTY);
  }

  /** Rounds, and adds 2048 to each sample. */
  private static final long COLUMN_BIAS = COLUMN_ROUNDING * BOTH + (BOTH << 31);

  // A block's profile counts its coefficients below row 0 and below row 3, and sums their
  // magnitudes.
  private static final int BELOW_TOP_ROW = 0x7F;
  private static final int BELOW_TOP_HALF = 0x7F << 7;
  private static final int MAGNITUDE_SHIFT = 14;

  /** Up to this sum of magnitudes, no column's sum can leave 32 bits. */
  private static final int MAX_MAGNITUDES = 8400;

  @Override
  public void apply(Residuals residuals, byte[] target, int stride) {
    long[] pairs = residuals.pairs;
    rows(residuals.coefficients, residuals.coefficientCount, pairs, residuals.profiles);
    for (int block = 0; block < residuals.blockCount; block++) {
      int profile = residuals.profiles[block];
      residuals.profiles[block] = 0;
      int at = 32 * block;
      if (profile >>> MAGNITUDE_SHIFT > MAX_MAGNITUDES) {
        wrappingColumns(pairs, at, residuals.column);
      } else if ((profile & BELOW_TOP_ROW) == 0) {
        topRowColumns(pairs, at);
      } else if ((profile & BELOW_TOP_HALF) == 0) {
        topHalfColumns(pairs, at);
      } else {
        columns(pairs, at);
      }
      add(pairs, at, target, residuals.destinations[block], stride);
    }
    System.arraycopy(ALL_EMPTY, 0, pairs, 0, 32 * residuals.blockCount);
  }

  private static void rows(int[] coefficients, int count, long[] pairs, int[] profiles) {
    for (int i = 0; i < count; i++) {
      int coefficient = coefficients[i];
      int value = coefficient >> Residuals.VALUE_SHIFT;
      int at = Residuals.rowOf(coefficient) >> 1;
      int basis = Residuals.basisOf(coefficient) >> 1;
      pairs[at] += value * PAIRS[basis];
      pairs[at + 1] += value * PAIRS[basis + 1];
      pairs[at + 2] += value * PAIRS[basis + 2];
      pairs[at + 3] += value * PAIRS[basis + 3];
      profiles[at >> 5] +=
          (Math.abs(value) << MAGNITUDE_SHIFT) + ((at & 16) << 3) + (-(at & 28) >>> 31);
    }
  }

  private static void topRowColumns(long[] pairs, int from) {
    for (int at = from; at < from + 4; at++) {
      long sample = shifted(pairs[at]) * W4 + COLUMN_BIAS;
      for (int y = 0; y < 8; y++) {
        pairs[at + 4 * y] = sample;
      }
    }
  }

  private static void topHalfColumns(long[] pairs, int from) {
    for (int at = from; at < from + 4; at++) {
      long flat = shifted(pairs[at]) * W4 + COLUMN_BIAS;
      long r1 = shifted(pairs[at + 4]);
      long r2 = shifted(pairs[at + 8]);
      long r3 = shifted(pairs[at + 12]);
      butterfly(pairs, at, 0, flat + r2 * W2, r1 * W1 + r3 * W3);
      butterfly(pairs, at, 3, flat - r2 * W2, r1 * W7 - r3 * W5);
      butterfly(pairs, at, 1, flat + r2 * W6, r1 * W3 - r3 * W7);
      butterfly(pairs, at, 2, flat - r2 * W6, r1 * W5 - r3 * W1);
    }
  }

  private static void columns(long[] pairs, int from) {
    for (int at = from; at < from + 4; at++) {
      long r0 = shifted(pairs[at]);
      long r4 = shifted(pairs[at + 16]);
      long sum = (r0 + r4) * W4 + COLUMN_BIAS;
      long difference = (r0 - r4) * W4 + COLUMN_BIAS;
      long r2 = shifted(pairs[at + 8]);
      long r6 = shifted(pairs[at + 24]);
      long outer = r2 * W2 + r6 * W6;
      long inner = r2 * W6 - r6 * W2;
      long r1 = shifted(pairs[at + 4]);
      long r3 = shifted(pairs[at + 12]);
      long r5 = shifted(pairs[at + 20]);
      long r7 = shifted(pairs[at + 28]);
      butterfly(pairs, at, 0, sum + outer, r1 * W1 + r3 * W3 + r5 * W5 + r7 * W7);
      butterfly(pairs, at, 3, sum - outer, r1 * W7 - r3 * W5 + r5 * W3 - r7 * W1);
      butterfly(pairs, at, 1, difference + inner, r1 * W3 - r3 * W7 - r5 * W1 - r7 * W5);
      butterfly(pairs, at, 2, difference - inner, r1 * W5 - r3 * W1 + r5 * W7 + r7 * W3);
    }
  }

  /** For a block that no encoder makes: each column by the formula, wrapping as an int does. */
  private static void wrappingColumns(long[] pairs, int from, long[] column) {
    for (int at = from; at < from + 4; at++) {
      for (int v = 0; v < 8; v++) {
        column[v] = shifted(pairs[at + 4 * v]);
      }
      for (int y = 0; y < 8; y++) {
        int lower = (int) COLUMN_BIAS;
        int upper = lower;
        for (int v = 0; v < 8; v++) {
          lower += (int) column[v] * BASIS[8 * v + y];
          upper += (int) ((column[v] - (int) column[v]) >> 32) * BASIS[8 * v + y];
        }
        pairs[at + 4 * y] = ((long) upper << 32) | Integer.toUnsignedLong(lower);
      }
    }
  }

  private static long shifted(long sums) {
    return ((sums >>> ROW_SHIFT) & (0x1FFFFF * BOTH)) - (ROW_BIAS >>> ROW_SHIFT);
  }

  private static void butterfly(long[] pairs, int at, int y, long even, long odd) {
    pairs[at + 4 * y] = even + odd;
    pairs[at + 4 * (7 - y)] = even - odd;
  }

  private static void add(long[] pairs, int from, byte[] target, int destination, int stride) {
    long keep = destination < 0 ? 0 : LOW_BYTES;
    int to = destination & ~Residuals.INTRA;
    for (int y = 0, at = from; y < 8; y++, at += 4, to += stride) {
      long prediction = Longs.getLittleEndian(target, to);
      long even = packed(pairs[at], pairs[at + 1]) + (prediction & keep);
      long odd = packed(pairs[at + 2], pairs[at + 3]) + ((prediction >>> 8) & keep);
      if ((((even ^ (2048 * SHORTS)) | (odd ^ (2048 * SHORTS))) & ~LOW_BYTES) != 0) {
        even = clamped(even);
        odd = clamped(odd);
      }
      Longs.setLittleEndian(target, to, (even & LOW_BYTES) | ((odd & LOW_BYTES) << 8));
    }
  }

  /** The four samples of two pairs, as shorts. */
  private static long packed(long first, long second) {
    return ((first >>> COLUMN_SHIFT) & (0xFFF * BOTH))
        | ((second >>> (COLUMN_SHIFT - 16)) & ((0xFFF * BOTH) << 16));
  }

  /** Four shorts, each 2048 too large, to 0..255. */
  private static long clamped(long samples) {
    long notBelow = ((samples + (0x8000 - 2048) * SHORTS) >>> 15) & SHORTS;
    long above = ((samples + (0x8000 - 2048 - 256) * SHORTS) >>> 15) & SHORTS;
    return (samples | (0xFF * above)) & (0xFF * notBelow);
  }

  private static long[] pairedBasis() {
    long[] paired = new long[BASIS.length / 2];
    for (int i = 0; i < paired.length; i++) {
      int lower = 8 * (i / 4) + LOWER_COLUMNS[i % 4];
      paired[i] = ((long) BASIS[lower + 4] << 32) + BASIS[lower];
    }
    return paired;
  }
}
