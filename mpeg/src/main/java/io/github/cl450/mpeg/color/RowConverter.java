package io.github.cl450.mpeg.color;

/** Converts a row of studio-range YCbCr to full-range 0xFFRRGGBB. */
interface RowConverter {
  // BT.601 with 16 fractional bits: 255/219 for luminance, 255/224 times the matrix for the rest.
  int Y = 76309;
  int CR_RED = 104597;
  int CB_GREEN = -25675;
  int CR_GREEN = -53279;
  int CB_BLUE = 132201;

  /** Takes off black's 16, and rounds. */
  int BIAS = (1 << 15) - 16 * Y;

  int OPAQUE = 0xFF000000;

  void convert(
      byte[] y, int yAt, byte[] cb, int cbAt, byte[] cr, int crAt, int[] pixels, int at, int width);
}
