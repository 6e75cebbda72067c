package io.github.cl450.chip.board;

import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.PcmReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;

/**
 * The audio decoder of Figure 1-2, as the master clock (section 13.4.2): the time is the stamp of
 * the sound that the converter has just taken. Gaps, and the time before and after the audio, are
 * silence; so a track without audio has a clock too. The output keeps one rate and two channels
 * throughout.
 */
public final class AudioClock {
  private final MpegReader reader;
  private final PcmReader pcm;
  private final int sampleRate;

  /** The frames of silence that are still to come before time 0. */
  private long lead;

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
    pcm = reader.openPcm(sampleRate, 2, PcmReader.Timing.CLOCK);
    lead = Playback.LEAD_US * sampleRate / 1_000_000;
  }

  /** {@return the time on the track of the next sound that {@link #read} gives} */
  public long timeUs() {
    return pcm.timeUs() - lead * 1_000_000 / sampleRate;
  }

  /** {@return whether all the audio has been given} */
  public boolean isFinished() {
    return pcm.isFinished();
  }

  /**
   * Moves the clock, and the audio with it.
   *
   * @param timeUs the time on the track; it may be negative
   * @throws IOException if the track cannot be read, or is a pipe that would have to go back
   */
  public void seek(long timeUs) throws IOException {
    reader.seek(timeUs);
    lead = 0;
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
    int silent = (int) Math.min(lead, count);
    Arrays.fill(samples, 0, 2 * silent, (short) 0);
    lead -= silent;
    pcm.read(samples, 2 * silent, count - silent);
  }
}
