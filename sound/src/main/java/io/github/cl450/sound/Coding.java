package io.github.cl450.sound;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.audio.frame.AudioFramer;
import io.github.cl450.mpeg.audio.frame.BitRates;
import io.github.cl450.mpeg.audio.frame.EncoderTag;
import java.util.ArrayList;
import java.util.List;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat.Encoding;

/**
 * What an input holds, in Java Sound's terms.
 *
 * @param header that of its first sound frame
 * @param multiplexed whether the audio lies in the packets of a film
 * @param rate as far as its start tells
 * @param statedSamples its length as a header states it; else not specified
 * @param headerWord the bits of that first frame's header; 0 in a film
 */
record Coding(
    AudioHeader header, boolean multiplexed, SoundRate rate, long statedSamples, int headerWord) {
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

  /** The sound of a film, of which only one header has been seen. */
  static Coding ofFilm(AudioHeader header) {
    return new Coding(header, true, new SoundRate(header.bitRate(), false), NOT_SPECIFIED, 0);
  }

  /** Bare sound, by the first bytes of it. */
  static Coding ofAudio(AudioHeader header, byte[] start) {
    AudioFramer framer = new AudioFramer();
    framer.write(start, 0, start.length);
    framer.end();
    BitRates rates = new BitRates();
    EncoderTag tag = null;
    int word = 0;
    while (framer.next()) {
      tag = word == 0 ? framer.encoderTag() : tag;
      word = word == 0 ? framer.headerWord() : word;
      rates.add(framer);
    }
    long stated = tag == null ? 0 : tag.samples(header.samplesPerFrame());
    return new Coding(
        header,
        false,
        SoundRate.stated(rates, tag, header),
        stated > 0 ? stated : NOT_SPECIFIED,
        word);
  }

  /** 0 for MPEG-1, 1 for MPEG-2 and 2 for MPEG-2.5. */
  int version() {
    return header.sampleRate() >= 32_000 ? 0 : header.sampleRate() >= 16_000 ? 1 : 2;
  }

  Encoding encoding() {
    return multiplexed ? MULTIPLEX : encoding(version(), header.layer());
  }

  float frameRate() {
    return (float) header.sampleRate() / header.samplesPerFrame();
  }

  AudioFileFormat.Type type() {
    return multiplexed
        ? new AudioFileFormat.Type("MPEG", "mpg")
        : new AudioFileFormat.Type("MP" + header.layer(), "mp" + header.layer());
  }
}
