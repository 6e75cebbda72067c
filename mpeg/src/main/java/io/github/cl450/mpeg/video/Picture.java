package io.github.cl450.mpeg.video;

import org.jspecify.annotations.Nullable;

/**
 * A decoded picture: 4:2:0 YCbCr in the studio range of BT.601 (black is 16, white 235). For RGB
 * see {@link io.github.cl450.mpeg.color.Rgb}.
 *
 * <p>The object and its planes are reused. They are valid until whatever gave them is asked for the
 * next picture, seeks or is closed; {@link #copy} what must live longer.
 */
public interface Picture {
  /** {@return the size, rate and aspect ratio, which may change from one picture to the next} */
  VideoFormat format();

  /** {@return the width in pixels} */
  default int width() {
    return format().width();
  }

  /** {@return the height in pixels} */
  default int height() {
    return format().height();
  }

  /** {@return the luminance} */
  Plane y();

  /** {@return the blue chrominance, at half the width and height, rounded up} */
  Plane cb();

  /** {@return the red chrominance, at half the width and height, rounded up} */
  Plane cr();

  /** {@return how the picture was coded} */
  PictureType type();

  /** {@return the picture's place in its group's display order, as the stream gives it} */
  int temporalReference();

  /** {@return when to show the picture, in microseconds; always later than the one before} */
  long timeUs();

  /** {@return one period of the picture rate, in microseconds} */
  long durationUs();

  /** {@return whether part of this picture could not be decoded and was filled in} */
  default boolean concealed() {
    return damage() != null;
  }

  /** {@return the first reason why part of it could not be decoded, or null if all of it was} */
  @Nullable String damage();

  /** {@return a picture with the same content, which stays valid for good} */
  default Picture copy() {
    return new PictureCopy(
        format(),
        PlaneCopy.of(y()),
        PlaneCopy.of(cb()),
        PlaneCopy.of(cr()),
        type(),
        temporalReference(),
        timeUs(),
        durationUs(),
        damage());
  }
}
