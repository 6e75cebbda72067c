package io.github.cl450.sound;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import io.github.cl450.mpeg.audio.AudioHeader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;

/**
 * What an input holds, in Java Sound's terms.
 *
 * @param header that of its first sound frame
 * @param multiplexed whether the audio lies in the packets of a film
 * @param wave whether it lies in a WAV file
 */
record Coding(AudioHeader header, boolean multiplexed, boolean wave) {
  /** A film's bytes are no audio frames, and another provider must not take them for such. */
  static final Encoding MULTIPLEX = new Encoding("MPEG_SYSTEM");

  /** Each with L1, L2 or L3 after it, these are the names that other providers use. */
  private static final List<String> VERSIONS = List.of("MPEG1", "MPEG2", "MPEG2DOT5");

  static final List<Encoding> ENCODINGS = encodings();

  private static List<Encoding> encodings() {
    List<Encoding> all = new ArrayList<>();
    for (int layer = 1; layer <= 3; layer++) {
      // MPEG-2.5 has only Layer III.
      for (int version = 0; version < (layer == 3 ? 3 : 2); version++) {
        all.add(encoding(version, layer));
      }
    }
    all.add(MULTIPLEX);
    return List.copyOf(all);
  }

  private static Encoding encoding(int version, int layer) {
    return new Encoding(VERSIONS.get(version) + "L" + layer);
  }

  AudioFormat format() {
    int rate = header.sampleRate();
    int version = rate >= 32_000 ? 0 : rate >= 16_000 ? 1 : 2;
    return new AudioFormat(
        multiplexed ? MULTIPLEX : encoding(version, header.layer()),
        (float) rate,
        NOT_SPECIFIED,
        header.channels(),
        NOT_SPECIFIED,
        (float) rate / header.samplesPerFrame(),
        false,
        Map.of("bitrate", header.bitRate()));
  }

  AudioFileFormat.Type type() {
    return multiplexed
        ? new AudioFileFormat.Type("MPEG", "mpg")
        : new AudioFileFormat.Type("MP" + header.layer(), "mp" + header.layer());
  }
}
