package io.github.cl450.mpeg.color;

import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.Plane;
import io.github.cl450.mpeg.video.VideoFormat;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Converts pictures to RGB by BT.601, in the full range: black is 0 and white 255. Each chrominance
 * sample colours its four pixels. For the shape of a pixel see {@link
 * VideoFormat#pixelAspectRatio}.
 */
public final class Rgb {
  private Rgb() {}

  /**
   * Writes opaque 0xAARRGGBB pixels, row after row with no gaps.
   *
   * @param picture the picture
   * @param pixels has room for its width times its height
   */
  public static void convert(Picture picture, int[] pixels) {
    convert(picture, pixels, 0, picture.width());
  }

  /**
   * Writes opaque 0xAARRGGBB pixels into part of a larger image.
   *
   * @param picture the picture
   * @param pixels the image
   * @param offset the index of the top left pixel
   * @param stride the distance from one row to the next, at least the picture's width
   * @throws IllegalArgumentException if the picture does not fit; nothing is written then
   */
  public static void convert(Picture picture, int[] pixels, int offset, int stride) {
    int width = picture.width();
    long end = offset + (long) stride * (picture.height() - 1) + width;
    if (offset < 0 || stride < width || end > pixels.length) {
      throw new IllegalArgumentException(
          "a picture of "
              + width
              + "x"
              + picture.height()
              + " does not fit "
              + pixels.length
              + " pixels at offset "
              + offset
              + " and stride "
              + stride);
    }
    RowConverter converter = ColorKernels.forPixels(width * picture.height());
    for (int y = 0; y < picture.height(); y++) {
      convertRow(converter, picture, y, width, pixels, offset + y * stride);
    }
  }

  /**
   * Writes four bytes a pixel, red, green, blue and 255, whatever the buffer's byte order, and
   * moves its position past them. This is OpenGL's {@code GL_RGBA}.
   *
   * @param picture the picture
   * @param buffer has four bytes remaining for each pixel
   * @throws BufferOverflowException if it has not; nothing is written then
   */
  public static void convert(Picture picture, ByteBuffer buffer) {
    int width = picture.width();
    if (buffer.remaining() / 4 < width * picture.height()) {
      throw new BufferOverflowException();
    }
    boolean bigEndian = buffer.order() == ByteOrder.BIG_ENDIAN;
    RowConverter converter = ColorKernels.forPixels(width * picture.height());
    int[] row = Scratch.ROW.get();
    for (int y = 0; y < picture.height(); y++) {
      convertRow(converter, picture, y, width, row, 0);
      for (int x = 0; x < width; x++) {
        int rgba = Integer.rotateLeft(row[x], 8);
        buffer.putInt(bigEndian ? rgba : Integer.reverseBytes(rgba));
      }
    }
  }

  private static void convertRow(
      RowConverter converter, Picture picture, int y, int width, int[] pixels, int at) {
    Plane luminance = picture.y();
    Plane cb = picture.cb();
    Plane cr = picture.cr();
    converter.convert(
        luminance.data(),
        luminance.offset() + y * luminance.stride(),
        cb.data(),
        cb.offset() + y / 2 * cb.stride(),
        cr.data(),
        cr.offset() + y / 2 * cr.stride(),
        pixels,
        at,
        width);
  }

  private static final class Scratch {
    static final ThreadLocal<int[]> ROW = ThreadLocal.withInitial(() -> new int[4096]);
  }
}
