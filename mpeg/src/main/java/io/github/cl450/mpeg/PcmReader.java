package io.github.cl450.mpeg;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.audio.pcm.Resampler;
import io.github.cl450.mpeg.audio.pcm.StampPolicy;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives sound as one run of signed 16-bit samples at a fixed rate, whatever the stream changes to.
 *
 * <pre>{@code
 * PcmReader pcm = reader.openPcm(48_000, 2, PcmReader.Timing.TIME_LINE);
 * short[] samples = new short[2 * 1024];
 * for (int frames; (frames = pcm.read(samples, 0, 1024)) > 0; ) {
 *   play(samples, frames);
 * }
 * }</pre>
 *
 * <p>A frame is one sample of each channel, left first. Sound that has the wanted rate and channels
 * passes unchanged. On the time line, a pipe is read only about two seconds past the sound that is
 * asked for, so silence never drains it. One thread at a time may use this and its reader.
 */
public final class PcmReader {
  /** As a rate or a number of channels: that of the first block. */
  public static final int AS_CODED = 0;

  /** Streams seldom end together, and so small a difference is not made up with silence. */
  private static final long MAX_UNEVEN_END_US = 40_000;

  /** What is done where the stamps leave a gap between blocks, or make them overlap. */
  public enum Timing {
    /** Nothing: every sample is given once, and no other. */
    END_TO_END,
    /** Gaps up to the track's end are filled with silence, and overlaps are cut. For recording. */
    TIME_LINE,
    /**
     * The same, but a difference of up to 30 ms moves {@link PcmReader#timeUs} and leaves the sound
     * alone, and silence follows the last block for ever. For a player's master clock.
     */
    CLOCK
  }

  /** Decoded audio from anywhere, such as an {@link io.github.cl450.mpeg.audio.AudioDecoder}. */
  public interface Blocks {
    /**
     * Gives the next block.
     *
     * @return a block that stays valid until the next call; null at the end
     * @throws IOException if the input cannot be read
     */
    @Nullable AudioBlock next() throws IOException;
  }

  /**
   * What has happened to the sound so far.
   *
   * @param blocks how many were taken
   * @param concealed how many of them were damaged
   * @param converted whether any had another rate or other channels than the output
   * @param cutUs how much sound was left out to keep time
   */
  public record Tally(long blocks, long concealed, boolean converted, long cutUs) {}

  private final Blocks blocks;
  private final int wantedRate;
  private final int wantedChannels;
  private final Timing timing;
  private final StampPolicy stamps = new StampPolicy();
  private @Nullable Resampler resampler;

  // The time is originUs plus so many frames.
  private long originUs;
  private long given;
  private long stopUs = Long.MAX_VALUE;

  // What comes next, in this order: what the resampler holds, silence, and a part of a block.
  private long silence;
  private @Nullable AudioBlock waiting;
  private int waitingFrom;

  /** The first block, while it has been looked at only for its format. */
  private @Nullable AudioBlock peeked;

  private boolean ended;
  private long taken;
  private long concealed;
  private boolean converted;
  private long cutUs;

  /**
   * Joins any blocks end to end. For a track, see {@link MpegReader#openPcm}.
   *
   * @param blocks gives them
   * @param sampleRate samples a second in each channel, or {@link #AS_CODED}
   * @param channels 1, 2 or {@link #AS_CODED}
   * @throws IllegalArgumentException if the rate or the channels are none of those
   */
  public PcmReader(Blocks blocks, int sampleRate, int channels) {
    this(blocks, sampleRate, channels, Timing.END_TO_END);
  }

  PcmReader(Blocks blocks, int sampleRate, int channels, Timing timing) {
    if (sampleRate < 0 || channels < 0 || channels > 2) {
      throw new IllegalArgumentException(
          "there is no sound of " + channels + " channels at " + sampleRate + " Hz");
    }
    this.blocks = blocks;
    this.wantedRate = sampleRate;
    this.wantedChannels = channels;
    this.timing = Objects.requireNonNull(timing);
  }

  /**
   * Tells the rate, for which {@link #AS_CODED} has to decode the first block.
   *
   * @return samples a second in each channel; 0 if it is as coded, and there is no audio
   * @throws IOException if the input cannot be read
   */
  public int sampleRate() throws IOException {
    Resampler output = output();
    return output == null ? wantedRate : output.sampleRate();
  }

  /**
   * Tells the channels, for which {@link #AS_CODED} has to decode the first block.
   *
   * @return 1 or 2; 0 if they are as coded, and there is no audio
   * @throws IOException if the input cannot be read
   */
  public int channels() throws IOException {
    Resampler output = output();
    return output == null ? wantedChannels : output.channels();
  }

  /**
   * Leaves out all sound from a time on.
   *
   * @param timeUs the time on the track; sound that was already decoded is not taken back
   */
  public void stopAt(long timeUs) {
    stopUs = timeUs;
  }

  /**
   * {@return the time on the track of the next frame; end to end, that of the start plus all given}
   */
  public long timeUs() {
    return timeAfter(given);
  }

  /** {@return whether the last block has been given} */
  public boolean isFinished() {
    return ended && (resampler == null || resampler.pending() == 0);
  }

  /** {@return what has happened to the sound so far} */
  public Tally tally() {
    return new Tally(taken, concealed, converted, cutUs);
  }

  /**
   * Gives the next frames.
   *
   * @param samples gets them
   * @param offset the index of the first sample
   * @param frames how many are wanted
   * @return their number, which is less only at the end
   * @throws IndexOutOfBoundsException if they do not fit the array; nothing is taken then
   * @throws IOException if the input cannot be read
   */
  public int read(short[] samples, int offset, int frames) throws IOException {
    Resampler output = output();
    if (output == null) {
      return 0;
    }
    int channels = output.channels();
    Objects.checkFromIndexSize(0, frames, (samples.length - offset) / channels);
    Objects.checkFromToIndex(0, offset, samples.length);
    int done = 0;
    while (done < frames) {
      int at = offset + done * channels;
      int count = output.read(samples, at, frames - done);
      if (count == 0 && silence > 0) {
        count = (int) Math.min(silence, frames - done);
        Arrays.fill(samples, at, at + count * channels, (short) 0);
        silence -= count;
      }
      done += count;
      given += count;
      if (count == 0 && !refill(output, frames - done)) {
        break;
      }
    }
    return done;
  }

  /** Follows a seek. */
  void restart(long timeUs) {
    originUs = timeUs;
    given = 0;
    silence = 0;
    waiting = null;
    peeked = null;
    ended = false;
    stamps.interrupt();
    if (resampler != null) {
      resampler.clear();
    }
  }

  private @Nullable Resampler output() throws IOException {
    if (resampler == null && wantedRate != AS_CODED && wantedChannels != AS_CODED) {
      resampler = new Resampler(wantedRate, wantedChannels);
    } else if (resampler == null && (peeked = blocks.next()) != null) {
      resampler =
          new Resampler(
              wantedRate == AS_CODED ? peeked.sampleRate() : wantedRate,
              wantedChannels == AS_CODED ? peeked.channels() : wantedChannels);
    }
    return resampler;
  }

  /** Finds what comes next, now that all before it is given; false at the end. */
  private boolean refill(Resampler output, int wanted) throws IOException {
    if (waiting != null) {
      output.write(waiting, waitingFrom, Math.max(waitingFrom, frameAt(waiting, stopUs)));
      waiting = null;
      return true;
    }
    if (ended) {
      silence = timing == Timing.CLOCK ? wanted : 0;
      return silence > 0;
    }
    long reachedUs = timeAfter(given + output.pending());
    long wantedUs = timeAfter(given + output.pending() + wanted);
    TrackBlocks track =
        timing != Timing.END_TO_END && blocks instanceof TrackBlocks timed ? timed : null;
    AudioBlock block =
        peeked != null ? peeked : track != null ? track.nextBefore(wantedUs) : blocks.next();
    peeked = null;
    if (block != null && block.timeUs() < stopUs) {
      place(block, output, reachedUs);
      return true;
    }
    output.end();
    stamps.interrupt();
    if (track == null) {
      ended = true;
    } else if (block != null || track.isResting()) {
      ended = block != null || wantedUs >= stopUs;
      silence = ended ? frames(output, stopUs - reachedUs) : wanted;
    } else {
      ended = true;
      boolean fills = timing == Timing.TIME_LINE && track.endUs() - reachedUs > MAX_UNEVEN_END_US;
      silence = fills ? frames(output, Math.min(track.endUs(), stopUs) - reachedUs) : 0;
    }
    return true;
  }

  /** Lines a block up behind what the resampler holds, with silence before it or its start cut. */
  private void place(AudioBlock block, Resampler output, long reachedUs) {
    taken++;
    concealed += block.concealed() ? 1 : 0;
    converted |= block.sampleRate() != output.sampleRate() || block.channels() != output.channels();
    waiting = block;
    waitingFrom = 0;
    boolean first = given + output.pending() == 0;
    if (timing == Timing.END_TO_END) {
      waitingFrom = first && originUs > 0 ? frameAt(block, originUs) : 0;
    } else if (stamps.runsOn(block.timeUs(), reachedUs, timing == Timing.CLOCK)) {
      originUs += timing == Timing.CLOCK ? block.timeUs() - reachedUs : 0;
    } else {
      output.end();
      silence = frames(output, block.timeUs() - reachedUs);
      waitingFrom = frameAt(block, reachedUs);
      cutUs += first ? 0 : 1_000_000L * waitingFrom / block.sampleRate();
      if (waitingFrom == block.samplesPerChannel()) {
        stamps.interrupt();
      }
    }
    if (!output.continuesWith(block)) {
      output.end();
    }
  }

  private long timeAfter(long frames) {
    return originUs + (resampler == null ? 0 : frames * 1_000_000 / resampler.sampleRate());
  }

  private static long frames(Resampler output, long durationUs) {
    return Math.max(0, Math.round((double) durationUs * output.sampleRate() / 1e6));
  }

  /** The index of a block's frame that is nearest to a time, from 0 to their number. */
  private static int frameAt(AudioBlock block, long timeUs) {
    double frame = ((double) timeUs - (double) block.timeUs()) * block.sampleRate() / 1e6;
    return (int) Math.max(0, Math.min(Math.round(frame), block.samplesPerChannel()));
  }
}
