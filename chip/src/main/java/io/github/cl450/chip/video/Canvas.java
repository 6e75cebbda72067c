package io.github.cl450.chip.video;

import java.util.Arrays;

/**
 * The owner's memory for pixels: the bus's own values, or full-range RGB in a host's format. It is
 * pointed at other memory rather than made anew, so that a host may swap buffers without garbage.
 */
final class Canvas {
  private enum PixelKind {
    BUS,
    XRGB8888,
    RGB565,
    RGBA_BYTES
  }

  private static final int[] NO_INTS = new int[0];
  private static final short[] NO_SHORTS = new short[0];
  private static final byte[] NO_BYTES = new byte[0];

  private PixelKind format = PixelKind.BUS;
  private int[] ints = NO_INTS;
  private short[] shorts = NO_SHORTS;
  private byte[] bytes = NO_BYTES;

  void release() {
    useBus(NO_INTS);
  }

  void useBus(int[] pixels) {
    use(PixelKind.BUS, pixels, NO_SHORTS, NO_BYTES);
  }

  void useXrgb8888(int[] pixels) {
    use(PixelKind.XRGB8888, pixels, NO_SHORTS, NO_BYTES);
  }

  void useRgb565(short[] pixels) {
    use(PixelKind.RGB565, NO_INTS, pixels, NO_BYTES);
  }

  void useRgbaBytes(byte[] pixels) {
    use(PixelKind.RGBA_BYTES, NO_INTS, NO_SHORTS, pixels);
  }

  private void use(PixelKind newFormat, int[] newInts, short[] newShorts, byte[] newBytes) {
    format = newFormat;
    ints = newInts;
    shorts = newShorts;
    bytes = newBytes;
  }

  boolean isBus() {
    return format == PixelKind.BUS;
  }

  /** Only if it {@link #isBus}. */
  int[] bus() {
    return ints;
  }

  /**
   * Gives one colour, as the bus has it in RGB mode, to part of the row that begins at {@code at}.
   */
  void fill(int at, int from, int to, int red, int green, int blue) {
    if (format == PixelKind.BUS) {
      Arrays.fill(ints, at + from, at + to, (blue << 16) | (green << 8) | red);
    } else if (format == PixelKind.XRGB8888) {
      Arrays.fill(ints, at + from, at + to, PlainFullRangeKernel.xrgb8888(red, green, blue));
    } else if (format == PixelKind.RGB565) {
      Arrays.fill(shorts, at + from, at + to, PlainFullRangeKernel.rgb565(red, green, blue));
    } else {
      for (int x = from; x < to; x++) {
        PlainFullRangeKernel.rgbaBytes(red, green, blue, bytes, at + 4 * x);
      }
    }
  }

  /** Adds the colour differences to the luminance, for {@code count} pixels from {@code x} on. */
  void draw(
      LineKernel line, int at, int x, byte[] luminance, int[] redBlue, int[] green, int count) {
    if (format == PixelKind.BUS) {
      line.rgb(luminance, redBlue, green, count, ints, at + x);
      return;
    }
    FullRangeKernel kernel = FullRangeKernels.forPixels(count);
    if (format == PixelKind.XRGB8888) {
      kernel.xrgb8888(luminance, redBlue, green, count, ints, at + x);
    } else if (format == PixelKind.RGB565) {
      kernel.rgb565(luminance, redBlue, green, count, shorts, at + x);
    } else {
      kernel.rgbaBytes(luminance, redBlue, green, count, bytes, at + 4 * x);
    }
  }
}
