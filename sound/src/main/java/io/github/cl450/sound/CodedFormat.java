package io.github.cl450.sound;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import java.util.Map;
import java.util.function.Supplier;
import javax.sound.sampled.AudioFormat;
import org.jspecify.annotations.Nullable;

/** The format of coded sound. Its bit rate may take a pass over the file, so it is found late. */
final class CodedFormat extends AudioFormat {
  private final Supplier<Pace> pace;

  CodedFormat(Coding coding, Supplier<Pace> pace) {
    super(
        coding.encoding(),
        (float) coding.header().sampleRate(),
        NOT_SPECIFIED,
        coding.header().channels(),
        NOT_SPECIFIED,
        coding.frameRate(),
        false);
    this.pace = pace;
  }

  @Override
  public Map<String, Object> properties() {
    return pace.get().properties();
  }

  @Override
  public @Nullable Object getProperty(String key) {
    return "bitrate".equals(key) || "vbr".equals(key) ? properties().get(key) : null;
  }
}
