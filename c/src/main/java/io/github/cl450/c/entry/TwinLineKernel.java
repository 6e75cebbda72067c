package io.github.cl450.c.entry;

import io.github.cl450.chip.video.FullRangeKernel;
import io.github.cl450.chip.video.LineKernel;

/** The display unit by {@code kernels/line.h}, which has its own order for the differences. */
final class TwinLineKernel implements LineKernel, FullRangeKernel {
  // As enum format in kernels/set.h.
  private static final int XRGB8888 = 0;
  private static final int RGB565 = 1;
  private static final int RGBA_BYTES = 2;
  private static final int BUS = 3;

  @Override
  public void interpolate(byte[] samples, int from, int count, byte[] out) {
    Natives.interpolate(samples, from, count, out);
  }

  @Override
  public void colorDifferences(
      byte[] cb, byte[] cr, int from, int count, int[] coefficients, int[] redBlue, int[] green) {
    Natives.colorDifferences(cb, cr, from, count, coefficients, redBlue, green);
  }

  @Override
  public void rgb(byte[] luminance, int[] redBlue, int[] green, int count, int[] out, int at) {
    Natives.pixels(BUS, luminance, redBlue, green, count, out, at);
  }

  @Override
  public void xrgb8888(byte[] luminance, int[] redBlue, int[] green, int count, int[] out, int at) {
    Natives.pixels(XRGB8888, luminance, redBlue, green, count, out, at);
  }

  @Override
  public void rgb565(byte[] luminance, int[] redBlue, int[] green, int count, short[] out, int at) {
    Natives.pixels(RGB565, luminance, redBlue, green, count, out, at);
  }

  @Override
  public void rgbaBytes(
      byte[] luminance, int[] redBlue, int[] green, int count, byte[] out, int at) {
    Natives.pixels(RGBA_BYTES, luminance, redBlue, green, count, out, at);
  }
}
