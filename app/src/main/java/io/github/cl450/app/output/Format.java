package io.github.cl450.app.output;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What {@code decode} and {@code render} can write. Each name is also the file's extension. */
public enum Format {
  Y4M,
  YUV,
  PNG,
  MD5,
  NULL,
  WAV,
  PCM,
  MP4,
  MKV,
  MOV,
  WEBM;

  public boolean isAudio() {
    return this == WAV || this == PCM;
  }

  /** Whether it holds pictures and sound together, and is made by FFmpeg. */
  public boolean isFilm() {
    return this == MP4 || this == MKV || this == MOV || this == WEBM;
  }

  public static @Nullable Format ofFile(String name) {
    for (Format format : values()) {
      if (name.toLowerCase(Locale.ROOT).endsWith("." + format)) {
        return format;
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
