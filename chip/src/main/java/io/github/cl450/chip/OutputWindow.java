package io.github.cl450.chip;

import io.github.cl450.chip.video.Centring;

/**
 * Where the picture lies in a field.
 *
 * @param left VCLK periods from HSYNC to its first pixel
 * @param top lines from VSYNC to its first line
 * @param width in output pixels, two for each of the picture's
 * @param height in lines
 */
public record OutputWindow(int left, int top, int width, int height) {
  /**
   * Works out the window that the chip chooses by itself, before any SetWindow or SetBorder.
   *
   * @param pictureWidth the stream's horizontal_size
   * @param pictureHeight the stream's vertical_size
   * @param tv the video format
   * @return the window
   * @throws IllegalArgumentException if a size is not 1 to 4095
   */
  public static OutputWindow automatic(int pictureWidth, int pictureHeight, TvStandard tv) {
    if (Math.min(pictureWidth, pictureHeight) < 1
        || Math.max(pictureWidth, pictureHeight) > 0xFFF) {
      throw new IllegalArgumentException(
          "a picture cannot be " + pictureWidth + "x" + pictureHeight);
    }
    int width = Centring.width(pictureWidth, 0);
    int height = Centring.height(pictureWidth, pictureHeight, 0, tv);
    return new OutputWindow(Centring.left(width), Centring.top(height, tv), width, height);
  }
}
