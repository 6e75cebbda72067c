package io.github.cl450.mpeg.video;

/**
 * One component of a {@link Picture}: unsigned bytes, the one at column x of row y being {@code
 * data()[offset() + y * stride() + x]}. It is valid as long as its picture is. Do not write to it:
 * later pictures are predicted from it.
 */
public interface Plane {
  /** {@return the array that holds the samples, among other things} */
  byte[] data();

  /** {@return the index of the top left sample} */
  int offset();

  /** {@return the distance from one row to the next} */
  int stride();

  /** {@return the samples in a row} */
  int width();

  /** {@return the number of rows} */
  int height();

  /**
   * Copies the samples, row after row with no gaps.
   *
   * @param into has room for {@code width() * height()} bytes from {@code at} on
   * @param at where the first goes
   * @return the index after the last
   */
  default int copyTo(byte[] into, int at) {
    int width = width();
    for (int y = 0; y < height(); y++) {
      System.arraycopy(data(), offset() + y * stride(), into, at + y * width, width);
    }
    return at + width * height();
  }
}
