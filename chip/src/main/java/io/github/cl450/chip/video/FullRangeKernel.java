package io.github.cl450.chip.video;

/**
 * Does what {@link LineKernel#rgb} does, in a host's format. A level of the bus becomes (level -
 * 16) x 255 / 219, rounded and clamped.
 */
public interface FullRangeKernel {
  /** 255 / 219 with 16 fractional bits, which is enough to round every level rightly. */
  int GAIN = 76309;

  /** Takes off black's 16, and rounds. */
  int BIAS = (1 << 15) - 16 * GAIN;

  void xrgb8888(byte[] luminance, int[] redBlue, int[] green, int count, int[] out, int at);

  /** The low bits of each level are dropped. */
  void rgb565(byte[] luminance, int[] redBlue, int[] green, int count, short[] out, int at);

  void rgbaBytes(byte[] luminance, int[] redBlue, int[] green, int count, byte[] out, int at);
}
