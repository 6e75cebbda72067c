package io.github.cl450.app.output;

import io.github.cl450.mpeg.color.Images;
import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.Plane;
import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes decoded pictures in any of the picture formats. */
public final class PictureWriter {
  /** Enlarging by more than this, to a huge size, would fill a disk from a tiny file. */
  private static final int MAX_ENLARGEMENT = 64;

  private static final int HUGE_PIXELS = 1 << 20;

  private final Destination destination;
  private final FrameSink raw;
  private @Nullable VideoFormat first;
  private byte[] bytes = new byte[0];
  private int length;
  private boolean scaled;
  private boolean retimed;

  public PictureWriter(Destination destination) {
    this(destination, new RawVideo(destination));
  }

  PictureWriter(Destination destination, FrameSink raw) {
    this.destination = destination;
    this.raw = raw;
  }

  /** Whether pictures had to be scaled to the first one's size, since the format has only one. */
  public boolean hasScaled() {
    return scaled;
  }

  /** Whether the picture rate changed, though y4m has only one. */
  public boolean hasRetimed() {
    return retimed;
  }

  /** Writes the picture that was loaded last, as often as it is called. */
  public void write() throws IOException {
    if (destination.format() == Format.PNG) {
      destination.writePng(bytes);
    } else if (destination.format() != Format.NULL) {
      raw.frame(bytes, length);
    }
  }

  /** Takes a copy of a picture, in the output's form. */
  public void load(Picture picture) throws IOException {
    if (destination.format() == Format.NULL) {
      return;
    }
    if (destination.format() == Format.PNG) {
      bytes = Png.encode(Images.of(picture), picture.format().pixelAspectRatio());
      return;
    }
    if (first == null) {
      first = picture.format();
      raw.begin(first);
    }
    boolean oneSize = destination.format() == Format.Y4M || destination.format().isFilm();
    VideoFormat size = oneSize ? first : picture.format();
    checkEnlargement(picture, size);
    retimed |= size.pictureRate() != picture.format().pictureRate();
    int chromaWidth = (size.width() + 1) / 2;
    int chromaHeight = (size.height() + 1) / 2;
    length = size.width() * size.height() + 2 * chromaWidth * chromaHeight;
    bytes = bytes.length < length ? new byte[length] : bytes;
    int at = put(picture.y(), size.width(), size.height(), 0);
    at = put(picture.cb(), chromaWidth, chromaHeight, at);
    put(picture.cr(), chromaWidth, chromaHeight, at);
  }

  private void checkEnlargement(Picture picture, VideoFormat size) throws IOException {
    int pixels = size.width() * size.height();
    if (pixels > HUGE_PIXELS && pixels > MAX_ENLARGEMENT * picture.width() * picture.height()) {
      throw new IOException(
          "the picture size falls from "
              + size.width()
              + "x"
              + size.height()
              + " to "
              + picture.width()
              + "x"
              + picture.height()
              + ", too far to scale for "
              + destination.format()
              + "; write yuv or png, which keep each size");
    }
  }

  private int put(Plane plane, int width, int height, int at) {
    if (plane.width() == width && plane.height() == height) {
      return plane.copyTo(bytes, at);
    }
    scaled = true;
    for (int y = 0; y < height; y++) {
      int row = plane.offset() + (2 * y + 1) * plane.height() / (2 * height) * plane.stride();
      for (int x = 0; x < width; x++) {
        bytes[at + y * width + x] = plane.data()[row + (2 * x + 1) * plane.width() / (2 * width)];
      }
    }
    return at + width * height;
  }
}
