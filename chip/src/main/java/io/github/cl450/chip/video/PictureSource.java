package io.github.cl450.chip.video;

import io.github.cl450.mpeg.video.core.Frame;

/** A decoded picture, as the display unit reads it. */
public interface PictureSource {
  Frame frame();

  int width();

  /** Differs between any two contents that a chip's pictures have had. */
  long serial();
}
