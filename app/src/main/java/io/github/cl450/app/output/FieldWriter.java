package io.github.cl450.app.output;

import io.github.cl450.chip.ColorMode;
import io.github.cl450.chip.OutputWindow;
import io.github.cl450.chip.TvStandard;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;

/**
 * Writes a part of each field of the chip's pixel bus. {@code md5} digests what {@code y4m} holds
 * in YCbCr mode, and red, green and blue bytes in RGB mode.
 */
public final class FieldWriter {
  private final Destination destination;
  private final RawVideo raw;
  private final ColorMode mode;
  private final OutputWindow part;
  private final int stride;
  private final int pairs;
  private final boolean crFirst;
  private final byte[] planes;
  private final double pixelAspectRatio;

  /**
   * With {@code crFirst}, the part's lines begin with Cr, as a raster's do whose left border is
   * odd.
   */
  public FieldWriter(
      Destination destination,
      TvStandard tv,
      ColorMode mode,
      OutputWindow part,
      double pixelAspectRatio,
      boolean crFirst)
      throws IOException {
    this.crFirst = crFirst && mode == ColorMode.YCBCR;
    this.destination = destination;
    this.mode = mode;
    this.part = part;
    this.pixelAspectRatio = pixelAspectRatio;
    raw = new RawVideo(destination);
    stride = tv.lineVclks();
    pairs = part.width() / 2;
    planes = new byte[3 * part.width() * part.height()];
    boolean pal = tv == TvStandard.PAL;
    raw.header(
        part.width(), part.height(), pal ? 50 : 60_000, pal ? 1 : 1001, pixelAspectRatio, "422");
  }

  /**
   * The pixels of a part of a field, with PD[7:0] as red, PD[15:8] as green and PD[23:16] as blue.
   */
  public static BufferedImage image(int[] field, int stride, OutputWindow part) {
    BufferedImage image =
        new BufferedImage(part.width(), part.height(), BufferedImage.TYPE_INT_BGR);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    for (int y = 0; y < part.height(); y++) {
      System.arraycopy(
          field, (part.top() + y) * stride + part.left(), pixels, y * part.width(), part.width());
    }
    return image;
  }

  /** The same, as three bytes a pixel; gives their number. */
  public static int bytes(int[] field, int stride, OutputWindow part, byte[] into) {
    int at = 0;
    for (int y = 0; y < part.height(); y++) {
      int row = (part.top() + y) * stride + part.left();
      for (int x = 0; x < part.width(); x++) {
        into[at++] = (byte) field[row + x];
        into[at++] = (byte) (field[row + x] >> 8);
        into[at++] = (byte) (field[row + x] >> 16);
      }
    }
    return at;
  }

  public void write(int[] field) throws IOException {
    Format format = destination.format();
    if (format == Format.PNG) {
      destination.writePng(Png.encode(image(field, stride, part), pixelAspectRatio));
    } else if (format == Format.MD5 && mode == ColorMode.RGB) {
      raw.frame(planes, bytes(field, stride, part, planes));
    } else if (format != Format.NULL) {
      raw.frame(planes, planar(field, format == Format.YUV ? 1 : 0));
    }
  }

  /** 4:2:2, or with a shift of 1, 4:2:0: the chip repeats each line of chrominance anyway. */
  private int planar(int[] field, int chromaShift) {
    int area = part.width() * part.height();
    int chromaArea = pairs * ((part.height() + chromaShift) >> chromaShift);
    for (int y = part.height() - 1; y >= 0; y--) {
      int from = (part.top() + y) * stride + part.left();
      int luminance = y * part.width();
      int cb = area + (y >> chromaShift) * pairs;
      for (int pair = 0; pair < pairs; pair++) {
        int even = field[from + 2 * pair];
        int odd = field[from + 2 * pair + 1];
        if (mode == ColorMode.RGB) {
          odd = (luminance(odd) << 8) | chrominance(even, 0, 183);
          even = (luminance(even) << 8) | chrominance(even, 16, 144);
        }
        planes[luminance + 2 * pair] = (byte) (even >> 8);
        planes[luminance + 2 * pair + 1] = (byte) (odd >> 8);
        planes[cb + pair] = (byte) (crFirst ? odd : even);
        planes[cb + chromaArea + pair] = (byte) (crFirst ? even : odd);
      }
    }
    return area + 2 * chromaArea;
  }

  /** The inverse of the chip's matrix, which keeps black at 16. */
  private static int luminance(int pixel) {
    return (77 * (pixel & 0xFF) + 150 * ((pixel >> 8) & 0xFF) + 29 * ((pixel >> 16) & 0xFF) + 128)
        >> 8;
  }

  private static int chrominance(int pixel, int shift, int gain) {
    return Math.max(
        0,
        Math.min(128 + ((gain * (((pixel >> shift) & 0xFF) - luminance(pixel)) + 128) >> 8), 255));
  }
}
