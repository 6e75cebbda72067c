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
  PCM;

  public boolean isAudio() {
    return this == WAV || this == PCM;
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
