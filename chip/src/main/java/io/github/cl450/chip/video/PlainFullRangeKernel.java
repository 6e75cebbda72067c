package io.github.cl450.chip.video;

/** A host's pixels, one at a time. */
public final class PlainFullRangeKernel implements FullRangeKernel {
  /** By the low bits of a level, which lies within -256 to 511 before it is clamped. */
  private static final int[] LEVELS = new int[1024];

  static {
    for (int level = -512; level < 512; level++) {
      LEVELS[level & 1023] = Math.max(0, Math.min((GAIN * level + BIAS) >> 16, 255));
    }
  }

  @Override
  public void xrgb8888(byte[] luminance, int[] redBlue, int[] green, int count, int[] out, int at) {
    xrgb8888(luminance, redBlue, green, 0, count, out, at);
  }

  @Override
  public void rgb565(byte[] luminance, int[] redBlue, int[] green, int count, short[] out, int at) {
    rgb565(luminance, redBlue, green, 0, count, out, at);
  }

  @Override
  public void rgbaBytes(
      byte[] luminance, int[] redBlue, int[] green, int count, byte[] out, int at) {
    rgbaBytes(luminance, redBlue, green, 0, count, out, at);
  }

  static void xrgb8888(
      byte[] luminance, int[] redBlue, int[] green, int from, int to, int[] out, int at) {
    for (int x = from; x < to; x++) {
      int y = luminance[x] & 0xFF;
      out[at + x] = xrgb8888(y + redBlue[x], y + green[x], y + (redBlue[x] >> 16));
    }
  }

  static void rgb565(
      byte[] luminance, int[] redBlue, int[] green, int from, int to, short[] out, int at) {
    for (int x = from; x < to; x++) {
      int y = luminance[x] & 0xFF;
      out[at + x] = rgb565(y + redBlue[x], y + green[x], y + (redBlue[x] >> 16));
    }
  }

  static void rgbaBytes(
      byte[] luminance, int[] redBlue, int[] green, int from, int to, byte[] out, int at) {
    for (int x = from; x < to; x++) {
      int y = luminance[x] & 0xFF;
      rgbaBytes(y + redBlue[x], y + green[x], y + (redBlue[x] >> 16), out, at + 4 * x);
    }
  }

  static int xrgb8888(int red, int green, int blue) {
    return 0xFF000000 | (full(red) << 16) | (full(green) << 8) | full(blue);
  }

  static short rgb565(int red, int green, int blue) {
    return (short) ((full(red) >> 3 << 11) | (full(green) >> 2 << 5) | (full(blue) >> 3));
  }

  static void rgbaBytes(int red, int green, int blue, byte[] out, int at) {
    out[at] = (byte) full(red);
    out[at + 1] = (byte) full(green);
    out[at + 2] = (byte) full(blue);
    out[at + 3] = (byte) 0xFF;
  }

  private static int full(int level) {
    return LEVELS[level & 1023];
  }
}
