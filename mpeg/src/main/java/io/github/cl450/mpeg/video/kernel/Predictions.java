package io.github.cl450.mpeg.video.kernel;

import java.util.Arrays;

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

  private static final int CHROMINANCE = 4;
  private static final int LISTS = 24;

  private final int[][] jobs = new int[LISTS][2 * CAPACITY];
  private final int[] counts = new int[LISTS];

  /** Queues a block whose source lies at {@code x}, {@code y} in half samples. */
  public void addLuminance(int pass, int x, int y, int source, int destination) {
    int list = pass + (x & 1) + 2 * (y & 1);
    int count = counts[list];
    int[] queue = jobs[list];
    queue[count] = source;
    queue[count + 1] = destination;
    counts[list] = count + 2;
  }

  public void addChrominance(int pass, int x, int y, int source, int destination) {
    addLuminance(pass + CHROMINANCE, x, y, source, destination);
  }

  public void clear() {
    Arrays.fill(counts, 0);
  }

  /** Runs and empties the queues, with a predictor for each half-sample position. */
  public void apply(
      Predictor[] predictors, byte[] forward, byte[] backward, byte[] target, int stride) {
    for (int list = 0; list < LISTS; list++) {
      int count = counts[list];
      if (count == 0) {
        continue;
      }
      counts[list] = 0;
      byte[] source = list < BACKWARD ? forward : backward;
      Predictor predictor = predictors[list & 3];
      if ((list & CHROMINANCE) == 0) {
        predictor.luminance(jobs[list], count, source, target, stride, list >= AVERAGE);
      } else {
        predictor.chrominance(jobs[list], count, source, target, stride, list >= AVERAGE);
      }
    }
  }
}
