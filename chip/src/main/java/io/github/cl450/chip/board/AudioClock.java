package io.github.cl450.chip.board;

import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.audio.AudioBlock;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The audio decoder of Figure 1-2, as the master clock (section 13.4.2): the time is the stamp of
 * the sound that the converter has just taken. Gaps, and the time before and after the audio, are
 * silence; so a track without audio has a clock too. The output keeps one rate and two channels
 * throughout.
 */
public final class AudioClock {
  /**
   * Stamps that are off by no more than this are jitter: the sound runs on, and the clock moves.
   */
  private static final long JITTER_US = 30_000;

  private static final long US_PER_SECOND = 1_000_000;

  private final MpegReader reader;
  private final int sampleRate;
  private @Nullable AudioBlock block;
  private boolean exhausted;

  // The time is originUs plus so many output frames.
  private long originUs;
  private long frames;

  /** The place in the block, in its frames times the output rate; negative while it lies ahead. */
  private long phase;

  /**
   * A clock at {@link Playback#LEAD_US} before the start.
   *
   * @param reader gives the audio; it is at its start, and stays the caller's to close
   * @param sampleRate the rate of the output, to which other rates are converted
   * @throws IllegalArgumentException if the rate is below 1
   */
  public AudioClock(MpegReader reader, int sampleRate) {
    if (sampleRate < 1) {
      throw new IllegalArgumentException("a sample rate cannot be " + sampleRate);
    }
    this.reader = reader;
    this.sampleRate = sampleRate;
    originUs = -Playback.LEAD_US;
  }

  /** {@return the time on the track of the next sound that {@link #read} gives} */
  public long timeUs() {
    return originUs + frames * US_PER_SECOND / sampleRate;
  }

  /** {@return whether all the audio has been given} */
  public boolean isFinished() {
    return exhausted;
  }

  /**
   * Moves the clock, and the audio with it.
   *
   * @param timeUs the time on the track; it may be negative
   * @throws IOException if the track cannot be read, or is a pipe that would have to go back
   */
  public void seek(long timeUs) throws IOException {
    reader.seek(Math.max(timeUs, 0));
    originUs = timeUs;
    frames = 0;
    block = null;
    exhausted = false;
  }

  /**
   * Takes sound for the converter, and so advances the clock.
   *
   * @param samples gets left and right by turns, from index 0
   * @param count how many pairs
   * @throws IndexOutOfBoundsException if they do not fit the array; the clock then stands
   * @throws IOException if the track cannot be read
   */
  public void read(short[] samples, int count) throws IOException {
    Objects.checkFromIndexSize(0, count, samples.length / 2);
    for (int i = 0; i < count; i++, frames++) {
      AudioBlock current = currentBlock();
      if (current == null || phase < 0) {
        samples[2 * i] = 0;
        samples[2 * i + 1] = 0;
      } else {
        samples[2 * i] = sample(current, 0);
        samples[2 * i + 1] = sample(current, current.channels() - 1);
      }
      phase += current == null ? 0 : current.sampleRate();
    }
  }

  private @Nullable AudioBlock currentBlock() throws IOException {
    while (!exhausted
        && (block == null || phase >= (long) block.samplesPerChannel() * sampleRate)) {
      boolean running = block != null;
      long over = block == null ? 0 : phase - (long) block.samplesPerChannel() * sampleRate;
      block = reader.nextAudio();
      exhausted = block == null;
      if (block != null) {
        long lateUs = timeUs() - block.timeUs();
        if (running && Math.abs(lateUs) <= JITTER_US) {
          originUs -= lateUs;
          phase = over;
        } else {
          phase = Math.round(lateUs * 1e-6 * block.sampleRate()) * sampleRate;
        }
      }
    }
    return block;
  }

  private short sample(AudioBlock from, int channel) {
    int frame = (int) (phase / sampleRate);
    int next = Math.min(frame + 1, from.samplesPerChannel() - 1);
    int here = from.samples()[frame * from.channels() + channel];
    int there = from.samples()[next * from.channels() + channel];
    return (short) (here + (there - here) * (phase % sampleRate) / sampleRate);
  }
}
