package io.github.cl450.chip.video;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The owner's memory for a whole field, and what each of its rows holds. */
public final class FieldBuffer {
  /** Rows past this many are written every time. */
  private static final int MAX_REMEMBERED_ROWS = 1024;

  private final Canvas canvas = new Canvas();
  private int width;
  private int rows;
  private int stride;

  /** For each row, three numbers that tell what it holds. */
  private final long[] written = new long[3 * MAX_REMEMBERED_ROWS];

  public void setBus(int @Nullable [] pixels, int pixelsInRow) {
    if (pixels == null) {
      canvas.release();
      lay(0, 0, 0);
    } else {
      canvas.useBus(pixels);
      lay(pixelsInRow, pixels.length / pixelsInRow, pixelsInRow);
    }
  }

  public void setXrgb8888(int[] pixels, int newWidth, int newRows, int newStride) {
    checkFit(pixels.length, newWidth, newRows, newStride);
    canvas.useXrgb8888(pixels);
    lay(newWidth, newRows, newStride);
  }

  public void setRgb565(short[] pixels, int newWidth, int newRows, int newStride) {
    checkFit(pixels.length, newWidth, newRows, newStride);
    canvas.useRgb565(pixels);
    lay(newWidth, newRows, newStride);
  }

  public void setRgbaBytes(byte[] pixels, int newWidth, int newRows, int newStride) {
    checkFit(pixels.length, 4L * newWidth, newRows, newStride);
    canvas.useRgbaBytes(pixels);
    lay(newWidth, newRows, newStride);
  }

  private static void checkFit(int length, long rowLength, int rows, int stride) {
    if (rowLength < 1 || rows < 1) {
      throw new IllegalArgumentException("a field needs at least one row of one pixel");
    }
    if (stride < rowLength) {
      throw new IllegalArgumentException("the stride is shorter than a row");
    }
    if ((rows - 1L) * stride + rowLength > length) {
      throw new IllegalArgumentException("the array is too short for so many rows");
    }
  }

  private void lay(int newWidth, int newRows, int newStride) {
    width = newWidth;
    rows = newRows;
    stride = newStride;
    Arrays.fill(written, 0, 3 * Math.min(rows, MAX_REMEMBERED_ROWS), -1);
  }

  /** Has the composer write a line, unless its row would stay the same. */
  void write(int line, LineComposer composer, @Nullable PictureSource picture, int row, int x) {
    if (line >= rows) {
      return;
    }
    boolean borderStands = false;
    if (line < MAX_REMEMBERED_ROWS) {
      long serial = picture == null ? 0 : picture.serial();
      long place = picture == null ? 0 : ((long) x << 32) | row;
      int at = 3 * line;
      borderStands = written[at] == composer.changes();
      if (borderStands && written[at + 1] == serial && written[at + 2] == place) {
        return;
      }
      written[at] = composer.changes();
      written[at + 1] = serial;
      written[at + 2] = place;
    }
    composer.compose(picture, row, x, canvas, line * stride, width, borderStands);
  }
}
