package io.github.cl450.mpeg.foreign;

/** What to tell somebody whose file is in another codec. */
public final class Remedies {
  /** FFmpeg's default for this extension is MPEG-1, with Layer II sound. */
  public static final String CONVERT = "convert it with: ffmpeg -i FILE -q:v 2 out.mpg";

  /** The same for sound, which leaves the pictures as they are. */
  public static final String CONVERT_SOUND =
      "convert it with: ffmpeg -i FILE -c:v copy -c:a mp2 out.mpg";

  /** Goes before either, where the stream may be mere junk. */
  public static final String IF_OTHER = "if it is in a codec that FFmpeg knows, ";

  private Remedies() {}

  /** The refusal of video in a codec; its size is 0 by 0 if unknown. */
  public static String forVideo(String codec, int width, int height) {
    return (codec.endsWith(" video") ? "this is " : "the video is ")
        + sized(codec, width, height)
        + ", and only MPEG-1 video can be decoded; "
        + CONVERT;
  }

  /** A name, with the size if that is known. */
  public static String sized(String name, int width, int height) {
    return width == 0 ? name : name + " (" + width + "x" + height + ")";
  }
}
