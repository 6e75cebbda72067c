package io.github.cl450.sound;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import java.util.Map;
import java.util.function.Supplier;
import javax.sound.sampled.AudioFormat;
import org.jspecify.annotations.Nullable;

/** The format of coded sound. Its bit rate may take a pass over the file, so it is found late. */
final class CodedFormat extends AudioFormat {
  private final Supplier<SoundRate> rate;

  CodedFormat(Coding coding, Supplier<SoundRate> rate) {
    super(
        coding.encoding(),
        (float) coding.header().sampleRate(),
        NOT_SPECIFIED,
        coding.header().channels(),
        NOT_SPECIFIED,
        coding.frameRate(),
        false);
    this.rate = rate;
  }

  @Override
  public Map<String, Object> properties() {
    return rate.get().properties();
  }

  @Override
  public @Nullable Object getProperty(String key) {
    return "bitrate".equals(key) || "vbr".equals(key) ? properties().get(key) : null;
  }
}
