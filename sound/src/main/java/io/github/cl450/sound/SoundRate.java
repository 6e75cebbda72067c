package io.github.cl450.sound;

import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.audio.frame.BitRates;
import io.github.cl450.mpeg.audio.frame.EncoderTag;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The bit rate of some sound.
 *
 * @param bitRate the average, in bits a second
 * @param variable whether its frames differ in it, or its header says that they may
 */
record SoundRate(int bitRate, boolean variable) {
  /** Of the frames that have been counted; {@code tag} is the one before them, if any. */
  static SoundRate of(BitRates counted, @Nullable EncoderTag tag) {
    return new SoundRate(counted.mean(), counted.isVariable() || (tag != null && tag.variable()));
  }

  /** Of all the frames, if the tag states enough; else of those counted. */
  static SoundRate stated(BitRates counted, @Nullable EncoderTag tag, AudioHeader header) {
    SoundRate rate = of(counted, tag);
    if (tag == null || !rate.variable || tag.frames() == 0 || tag.bytes() == 0) {
      return rate;
    }
    double seconds = (double) tag.frames() * header.samplesPerFrame() / header.sampleRate();
    return new SoundRate(
        (int) Math.min(Integer.MAX_VALUE, Math.round(8 * (double) tag.bytes() / seconds)), true);
  }

  Map<String, Object> properties() {
    return Map.of("bitrate", bitRate, "vbr", variable);
  }
}
