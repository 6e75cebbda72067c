package io.github.cl450.c.entry;

import io.github.cl450.mpeg.video.kernel.Predictor;

/** Motion compensation by {@code kernels/predict.h}. */
final class TwinPredictor implements Predictor {
  // Added to the half-sample position, as in that file.
  private static final int CHROMINANCE = 4;
  private static final int AVERAGE = 8;

  private final int position;

  /** Within one frame the order of the rows shows in the result, so that is left to this. */
  private final Predictor plain;

  TwinPredictor(int position, Predictor plain) {
    this.position = position;
    this.plain = plain;
  }

  @Override
  public void luminance(
      long[] jobs, int start, int end, byte[] source, byte[] target, int stride, boolean average) {
    if (source == target) {
      plain.luminance(jobs, start, end, source, target, stride, average);
    } else {
      Natives.predict(kind(average), jobs, start, end, source, target, stride);
    }
  }

  @Override
  public void chrominance(
      long[] jobs, int start, int end, byte[] source, byte[] target, int stride, boolean average) {
    if (source == target) {
      plain.chrominance(jobs, start, end, source, target, stride, average);
    } else {
      Natives.predict(kind(average) + CHROMINANCE, jobs, start, end, source, target, stride);
    }
  }

  private int kind(boolean average) {
    return position + (average ? AVERAGE : 0);
  }
}
