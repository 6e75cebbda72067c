package io.github.cl450.sound;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.PcmReader;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.audio.frame.AudioFramer;
import io.github.cl450.mpeg.audio.frame.BitRates;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * The exact length and bit rate of the sound in an input that can be opened again. It is measured
 * when it is first asked for, since that reads the whole input, and a film is long.
 */
final class Length {
  /** Times are rounded to the 90 kHz clock, which is about half a sample. */
  private static final int ROUNDING_SAMPLES = 2;

  private final Origin origin;
  private final Coding coding;
  private boolean tried;
  private long samples = NOT_SPECIFIED;
  private SoundRate rate;

  Length(Origin origin, Coding coding) {
    this.origin = origin;
    rate = coding.rate();
    this.coding = coding;
  }

  /**
   * In each channel, at the first frame's rate; not specified if the input cannot be read again.
   */
  synchronized long samples() {
    if (!tried) {
      tried = true;
      try {
        samples = coding.multiplexed() ? measureFilm() : measureAudio();
      } catch (IOException e) {
        SoundLog.warn("the length of the MPEG audio is unknown: " + e.getMessage());
      }
    }
    return samples;
  }

  /** In frames like the first, so that dividing by the frame rate gives the duration. */
  long frames() {
    long count = samples();
    return count < 0 ? count : Math.round((double) count / coding.header().samplesPerFrame());
  }

  synchronized SoundRate rate() {
    samples();
    return rate;
  }

  /** With the framer that the decoder has, over the same bytes. */
  private long measureAudio() throws IOException {
    AudioFramer framer = new AudioFramer();
    BitRates rates = new BitRates();
    long count = 0;
    boolean converted = false;
    try (InputStream in = origin.open()) {
      byte[] bytes = new byte[1 << 16];
      for (int read = 0; read >= 0; ) {
        read = in.read(bytes);
        if (read < 0) {
          framer.end();
        } else {
          framer.write(bytes, 0, read);
        }
        while (framer.next()) {
          rates.add(framer);
          count += framer.samples();
          converted |= framer.header().sampleRate() != coding.header().sampleRate();
        }
      }
    }
    rate = rates.mean() > 0 ? SoundRate.of(rates, framer.encoderTag()) : rate;
    return converted ? decodeAndCount() : count;
  }

  private long measureFilm() throws IOException {
    AudioHeader header = coding.header();
    try (MpegFile file = MpegFile.open(origin.open())) {
      List<StreamSummary> audio =
          file.tracks().get(0).summary().streams().stream()
              .filter(stream -> stream.info().audio() != null)
              .toList();
      if (audio.size() == 1) {
        StreamSummary stream = audio.get(0);
        rate = new SoundRate((int) stream.meanBitRate(), stream.meanBitRate() != header.bitRate());
        long counted = stream.frames() * header.samplesPerFrame();
        double timed = (double) (stream.endUs() - stream.startUs()) * header.sampleRate() / 1e6;
        if (Math.abs(timed - (double) counted) < ROUNDING_SAMPLES) {
          return counted;
        }
      }
    } catch (MpegException mostlyJunk) {
      // Its start was enough for us. Decoding goes on from there, or fails in its turn.
    }
    // The format changes, the times have gaps, or there are several streams.
    return decodeAndCount();
  }

  private long decodeAndCount() throws IOException {
    AudioHeader first = coding.header();
    try (CodedBlocks blocks = CodedBlocks.of(origin.open(), coding.encoding())) {
      PcmReader reader = new PcmReader(blocks, first.sampleRate(), 1);
      short[] samples = new short[4096];
      long frames = 0;
      for (int count; (count = reader.read(samples, 0, samples.length)) > 0; ) {
        frames += count;
      }
      return frames;
    }
  }
}
