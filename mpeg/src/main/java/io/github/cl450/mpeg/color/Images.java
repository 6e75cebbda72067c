package io.github.cl450.mpeg.color;

import io.github.cl450.mpeg.video.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** Pictures as AWT images. The only class of the library that needs {@code java.desktop}. */
public final class Images {
  private Images() {}

  /**
   * Converts a picture as {@link Rgb} does.
   *
   * @param picture the picture
   * @return a new image of its size, which stays valid
   */
  public static BufferedImage of(Picture picture) {
    BufferedImage image =
        new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
    Rgb.convert(picture, ((DataBufferInt) image.getRaster().getDataBuffer()).getData());
    return image;
  }
}
