package io.github.cl450.mpeg.foreign;

import io.github.cl450.mpeg.MpegException;

/** Words the refusal of video in another codec. Its size is 0 by 0 if it is unknown. */
public final class Refusals {
  private Refusals() {}

  public static MpegException ofVideo(String codec, int width, int height, long offset) {
    return new MpegException(
        MpegException.Kind.OTHER_CODEC,
        "the video is " + sized(codec, width, height) + ", and only MPEG-1 video can be decoded",
        offset);
  }

  /** A name, with the size if that is known. */
  public static String sized(String name, int width, int height) {
    return width == 0 ? name : name + " (" + width + "x" + height + ")";
  }
}
