package io.github.cl450.mpeg.video.kernel;

/** Queued motion compensation, in a list for each pass, component and half-sample position. */
public final class Predictions {
  /** How many macroblocks may be queued. */
  public static final int CAPACITY = 128;

  /** The pass that copies from the forward reference. */
  public static final int FORWARD = 0;

  /** The pass that copies from the backward reference. */
  public static final int BACKWARD = 8;

  /** The pass that averages the backward reference into what {@link #FORWARD} gave. */
  public static final int AVERAGE = 16;

  /** Added to a pass for a macroblock's Cb and Cr. */
  public static final int CHROMINANCE = 4;

  private static final int LISTS = 24;

  /**
   * The lists one after another. A job has its source offset in the upper half, its destination in
   * the lower.
   */
  private final long[] jobs = new long[LISTS * CAPACITY];

  /** Where each list ends. */
  private final int[] ends = new int[LISTS];

  public Predictions() {
    clear();
  }

  public static long job(int source, int destination) {
    return ((long) source << 32) + destination;
  }

  /** Queues a block with its vector in half samples. */
  public void add(int pass, int right, int down, int destination, int stride) {
    jobs[ends[pass + (right & 1) + 2 * (down & 1)]++] =
        job(destination + (down >> 1) * stride + (right >> 1), destination);
  }

  public void clear() {
    for (int list = 0; list < LISTS; list++) {
      ends[list] = list * CAPACITY;
    }
  }

  /** Runs and empties the queues, with a predictor for each half-sample position. */
  public void apply(
      Predictor[] predictors, byte[] forward, byte[] backward, byte[] target, int stride) {
    for (int list = 0; list < LISTS; list++) {
      int start = list * CAPACITY;
      int end = ends[list];
      if (end == start) {
        continue;
      }
      ends[list] = start;
      byte[] source = list < BACKWARD ? forward : backward;
      Predictor predictor = predictors[list & 3];
      if ((list & CHROMINANCE) == 0) {
        predictor.luminance(jobs, start, end, source, target, stride, list >= AVERAGE);
      } else {
        predictor.chrominance(jobs, start, end, source, target, stride, list >= AVERAGE);
      }
    }
  }
}
