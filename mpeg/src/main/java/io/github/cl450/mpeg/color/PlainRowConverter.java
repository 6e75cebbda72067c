package io.github.cl450.mpeg.color;

/** Colour conversion in scalar arithmetic. */
final class PlainRowConverter implements RowConverter {
  private static final RowConverter ONLY = new PlainRowConverter();

  /** What the C library takes in place of {@link ColorKernels#forPixels}. */
  static RowConverter forPixels(int count) {
    return ONLY;
  }

  @Override
  public void convert(
      byte[] y,
      int yAt,
      byte[] cb,
      int cbAt,
      byte[] cr,
      int crAt,
      int[] pixels,
      int at,
      int width) {
    for (int x = 0; x < width; x += 2) {
      int u = (cb[cbAt + (x >> 1)] & 0xFF) - 128;
      int v = (cr[crAt + (x >> 1)] & 0xFF) - 128;
      int red = CR_RED * v + BIAS;
      int green = CB_GREEN * u + CR_GREEN * v + BIAS;
      int blue = CB_BLUE * u + BIAS;
      pixels[at + x] = pixel(y[yAt + x], red, green, blue);
      if (x + 1 < width) {
        pixels[at + x + 1] = pixel(y[yAt + x + 1], red, green, blue);
      }
    }
  }

  private static int pixel(byte y, int red, int green, int blue) {
    int luminance = Y * (y & 0xFF);
    return OPAQUE
        | (clamp(luminance + red) << 16)
        | (clamp(luminance + green) << 8)
        | clamp(luminance + blue);
  }

  private static int clamp(int value) {
    return Math.max(0, Math.min(value >> 16, 255));
  }
}
