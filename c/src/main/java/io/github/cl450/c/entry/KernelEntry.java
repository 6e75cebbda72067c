package io.github.cl450.c.entry;

import io.github.cl450.mpeg.video.kernel.Predictor;
import io.github.cl450.mpeg.video.kernel.Residuals;

/**
 * How the test {@code twins.c} reaches the kernels in use. A compiler drops it from the library.
 */
public final class KernelEntry {
  private KernelEntry() {}

  public static void predict(
      int position,
      boolean chrominance,
      boolean average,
      long[] jobs,
      byte[] source,
      byte[] target,
      int stride) {
    Predictor predictor = Twins.prediction(0)[position];
    if (chrominance) {
      predictor.chrominance(jobs, 0, jobs.length, source, target, stride, average);
    } else {
      predictor.luminance(jobs, 0, jobs.length, source, target, stride, average);
    }
  }

  public static Residuals newResiduals(int unused) {
    return new Residuals();
  }

  public static void clear(Residuals residuals) {
    residuals.clear();
  }

  public static void addBlock(Residuals residuals, int[] block, int destination) {
    residuals.addBlock(block, destination);
  }

  public static void transform(Residuals residuals, byte[] target, int stride) {
    Twins.transform(0).apply(residuals, target, stride);
  }

  public static void interpolate(byte[] samples, int from, int count, byte[] out) {
    LineTwins.line(0).interpolate(samples, from, count, out);
  }

  public static void colorDifferences(
      byte[] cb, byte[] cr, int from, int count, int[] coefficients, int[] redBlue, int[] green) {
    LineTwins.line(0).colorDifferences(cb, cr, from, count, coefficients, redBlue, green);
  }

  public static void rgb(
      byte[] luminance, int[] redBlue, int[] green, int count, int[] out, int at) {
    LineTwins.line(0).rgb(luminance, redBlue, green, count, out, at);
  }

  public static void xrgb8888(
      byte[] luminance, int[] redBlue, int[] green, int count, int[] out, int at) {
    LineTwins.fullRange(0).xrgb8888(luminance, redBlue, green, count, out, at);
  }

  public static void rgb565(
      byte[] luminance, int[] redBlue, int[] green, int count, short[] out, int at) {
    LineTwins.fullRange(0).rgb565(luminance, redBlue, green, count, out, at);
  }

  public static void rgbaBytes(
      byte[] luminance, int[] redBlue, int[] green, int count, byte[] out, int at) {
    LineTwins.fullRange(0).rgbaBytes(luminance, redBlue, green, count, out, at);
  }
}
