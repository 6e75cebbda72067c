package io.github.cl450.mpeg.video.kernel;

/**
 * Queued blocks of dequantised coefficients. Only the non-zero ones are kept, each in an int: its
 * value in the upper half, then the block's number, its row (3 bits) and its column (4 bits).
 */
public final class Residuals {
  /** How many blocks may be queued. */
  public static final int CAPACITY = 96;

  /** The bits of a coefficient that hold its row and column. */
  public static final int PLACE = 0x7F;

  /** The column of a coefficient that is in column 0 and has its row to itself. */
  public static final int ALONE = 8;

  /** In a destination: the block replaces what is there, rather than adds to it. */
  public static final int INTRA = Integer.MIN_VALUE;

  public final int[] coefficients = new int[64 * CAPACITY];
  public int coefficientCount;

  /** Where in the frame each block goes. */
  public final int[] destinations = new int[CAPACITY];

  public int blockCount;

  /** The sums of the row pass, 64 for each block; all zero between calls. */
  final int[] rows = new int[64 * CAPACITY];

  public static int tag(int block) {
    return block << 7;
  }

  public static int place(int row, int column) {
    return (row << 4) | column;
  }

  /** Queues a block given row by row. The parser, in its haste, fills the arrays itself. */
  public void addBlock(int[] block, int destination) {
    int first = coefficientCount;
    for (int i = 0; i < 64; i++) {
      if (block[i] != 0) {
        coefficients[coefficientCount++] = (block[i] << 16) | tag(blockCount) | place(i / 8, i % 8);
      }
    }
    markLoneCoefficients(first);
    destinations[blockCount++] = destination;
  }

  /**
   * Marks as {@link #ALONE} those that are so, from {@code first} on. Below a magnitude of 1024 the
   * mark changes no result, so most blocks go without.
   */
  public void markLoneCoefficients(int first) {
    int sharedRows = 0;
    for (int i = first; i < coefficientCount; i++) {
      sharedRows |= (coefficients[i] & 7) == 0 ? 0 : 1 << ((coefficients[i] >> 4) & 7);
    }
    for (int i = first; i < coefficientCount; i++) {
      coefficients[i] |= (sharedRows & (1 << ((coefficients[i] >> 4) & 7))) == 0 ? ALONE : 0;
    }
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
