package io.github.cl450.mpeg.video.kernel;

/** Motion compensation for one of the four half-sample positions. */
public interface Predictor {
  /**
   * Predicts 16x16 blocks.
   *
   * @param jobs as {@link Predictions#job} makes them, from {@code start} up to {@code end}
   * @param average whether to average with what the target holds, rather than replace it
   */
  void luminance(
      long[] jobs, int start, int end, byte[] source, byte[] target, int stride, boolean average);

  /** The same for 8x8 blocks of Cb, each with the block of Cr half a stride to its right. */
  void chrominance(
      long[] jobs, int start, int end, byte[] source, byte[] target, int stride, boolean average);
}
