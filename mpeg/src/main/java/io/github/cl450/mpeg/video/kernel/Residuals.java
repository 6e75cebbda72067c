package io.github.cl450.mpeg.video.kernel;

import java.util.Arrays;

/**
 * Queued blocks of dequantised coefficients. Only the non-zero ones are kept, each in an int: from
 * the top down its value (14 bits), its block's number (7), its row (3), a spare bit, its column
 * (4) and three zeros: so placed, they need little shifting to become indexes.
 */
public final class Residuals {
  /** How many blocks may be queued. */
  public static final int CAPACITY = 128;

  public static final int VALUE_SHIFT = 18;
  public static final int TAG_SHIFT = 11;

  /** The column of a coefficient that is in column 0 and has its row to itself. */
  public static final int ALONE = 8 << 3;

  /** In a destination: the block replaces what is there, rather than adds to it. */
  public static final int INTRA = Integer.MIN_VALUE;

  /** With an array's header this makes 32 bytes: where objects are so aligned, vectors are too. */
  static final int ROWS_START = 4;

  private static final int COLUMN = 7 << 3;
  private static final int PLACE = (1 << TAG_SHIFT) - 1;

  public final int[] coefficients = new int[64 * CAPACITY];
  public int coefficientCount;

  /** Where in the frame each block goes. */
  public final int[] destinations = new int[CAPACITY];

  public int blockCount;

  // Room for the kernels, which all decoders share. The sums of the row pass are, between calls,
  // just the rounding: in ints for the vector kernel, in pairs for the plain one. The C
  // library's twins use the ints in their own way.
  public final int[] rows = new int[ROWS_START + 64 * CAPACITY];
  final long[] pairs = new long[32 * CAPACITY];
  final int[] profiles = new int[CAPACITY];
  final long[] column = new long[8];

  public Residuals() {
    Arrays.fill(rows, Transform.ROW_ROUNDING);
    Arrays.fill(pairs, PlainTransform.EMPTY);
  }

  public static int place(int row, int column) {
    return (row << 8) | (column << 3);
  }

  /** Where a coefficient's row begins, at eight to a row. */
  static int rowOf(int coefficient) {
    return (coefficient >> 5) & (0x3FF << 3);
  }

  /** Where in {@link Transform#basis} its column's row begins. */
  static int basisOf(int coefficient) {
    return coefficient & (ALONE | COLUMN);
  }

  /** Below a magnitude of 1024, {@link #ALONE} changes no result, so most blocks go without it. */
  public static boolean isLarge(int coefficient) {
    return Math.abs(coefficient >> VALUE_SHIFT) >= 1024;
  }

  /** Queues a block given row by row. The parser, in its haste, fills the arrays itself. */
  public void addBlock(int[] block, int destination) {
    int first = coefficientCount;
    for (int i = 0; i < 64; i++) {
      if (block[i] != 0) {
        coefficients[coefficientCount++] =
            (block[i] << VALUE_SHIFT) | (blockCount << TAG_SHIFT) | place(i / 8, i % 8);
      }
    }
    markLoneCoefficients(first);
    destinations[blockCount++] = destination;
  }

  /** Marks as {@link #ALONE} those that are so, in the up to eight blocks from {@code first} on. */
  public void markLoneCoefficients(int first) {
    long sharedRows = 0;
    for (int i = first; i < coefficientCount; i++) {
      sharedRows |= (coefficients[i] & COLUMN) == 0 ? 0 : 1L << (rowOf(coefficients[i]) >> 3);
    }
    for (int i = first; i < coefficientCount; i++) {
      coefficients[i] |= (sharedRows & (1L << (rowOf(coefficients[i]) >> 3))) == 0 ? ALONE : 0;
    }
  }

  /** The same for just the last block's DC coefficient, which is large in any bright block. */
  public void markLoneDc(int first) {
    for (int i = first + 1; i < coefficientCount; i++) {
      int place = coefficients[i] & PLACE;
      if (place > 0 && place < ALONE) {
        return;
      }
    }
    coefficients[first] |= ALONE;
  }

  /** Transforms the blocks into the frame, and empties the queue. */
  public void apply(Transform transform, byte[] target, int stride) {
    if (blockCount > 0) {
      transform.apply(this, target, stride);
    }
    clear();
  }

  public void clear() {
    blockCount = 0;
    coefficientCount = 0;
  }
}
