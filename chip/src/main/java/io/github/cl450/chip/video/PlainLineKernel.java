package io.github.cl450.chip.video;

/** The display unit's arithmetic, a sample at a time. */
public final class PlainLineKernel implements LineKernel {
  @Override
  public void interpolate(byte[] samples, int from, int count, byte[] out) {
    for (int i = 0; i < count; i++) {
      out[2 * i] = samples[from + i];
      out[2 * i + 1] =
          (byte) (((samples[from + i] & 0xFF) + (samples[from + i + 1] & 0xFF) + 1) >> 1);
    }
  }

  @Override
  public void colorDifferences(
      byte[] cb, byte[] cr, int from, int count, int[] coefficients, int[] redBlue, int[] green) {
    for (int i = 0; i < count; i++) {
      int u = (cb[from + i] & 0xFF) - 128;
      int v = (cr[from + i] & 0xFF) - 128;
      redBlue[2 * i] = (blue(coefficients, u) << 16) | (red(coefficients, v) & 0xFFFF);
      redBlue[2 * i + 1] = redBlue[2 * i];
      green[2 * i] = green(coefficients, u, v);
      green[2 * i + 1] = green[2 * i];
    }
  }

  static int red(int[] coefficients, int v) {
    return (coefficients[CR_RED] * v + 128) >> 8;
  }

  static int green(int[] coefficients, int u, int v) {
    return (coefficients[CB_GREEN] * u + coefficients[CR_GREEN] * v + 128) >> 8;
  }

  static int blue(int[] coefficients, int u) {
    return (coefficients[CB_BLUE] * u + 128) >> 8;
  }

  @Override
  public void rgb(byte[] luminance, int[] redBlue, int[] green, int count, int[] out, int at) {
    rgb(luminance, redBlue, green, 0, count, out, at);
  }

  static void rgb(
      byte[] luminance, int[] redBlue, int[] green, int from, int to, int[] out, int at) {
    for (int x = from; x < to; x++) {
      int y = luminance[x] & 0xFF;
      out[at + x] =
          (clamp(y + (redBlue[x] >> 16)) << 16)
              | (clamp(y + green[x]) << 8)
              | clamp(y + (short) redBlue[x]);
    }
  }

  private static int clamp(int value) {
    return Math.max(0, Math.min(value, 255));
  }
}
