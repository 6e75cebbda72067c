package io.github.cl450.chip.video;

/** The arithmetic of the display unit. */
public interface LineKernel {
  /** How many elements past its count a kernel may read and write, but in the final output. */
  int OVERRUN = 32;

  // Indexes of the coefficients, which have eight fractional bits. Those for green are -256 to -1,
  // and the others 256 to 511.
  int CB_GREEN = 0;
  int CB_BLUE = 1;
  int CR_GREEN = 2;
  int CR_RED = 3;

  /** Follows each of {@code count} samples with the rounded mean of it and the next. */
  void interpolate(byte[] samples, int from, int count, byte[] out);

  /**
   * Works out, for {@code count} pairs of Cb and Cr, what each adds to Y, and writes that twice:
   * for red and blue in the low and high half of one int, for green in another.
   */
  void colorDifferences(
      byte[] cb, byte[] cr, int from, int count, int[] coefficients, int[] redBlue, int[] green);

  /** Adds the differences to Y, clamps, and packs the pixels as PD[23:0]. */
  void rgb(byte[] luminance, int[] redBlue, int[] green, int count, int[] out, int at);
}
