package io.github.cl450.mpeg.audio.pcm;

import io.github.cl450.mpeg.audio.AudioBlock;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Brings a run of blocks of one rate to the output's rate and channels, with no delay. At the same
 * rate the samples pass unchanged. Beyond the ends of a run, its first and last samples are held.
 */
public final class Resampler {
  /** Further down than this the filter is not widened, which bounds the work for one sample. */
  private static final int MAX_DECIMATION = 64;

  private final int sampleRate;
  private final int channels;
  private short[] input = new short[4 * 1152];

  /** Made on demand, which takes a millisecond. */
  private @Nullable Lowpass lowpass;

  private int inputRate;
  private int held;
  private boolean ending;

  // The next output lies at input frame at + phase / sampleRate.
  private int at;
  private long phase;

  public Resampler(int sampleRate, int channels) {
    this.sampleRate = sampleRate;
    this.channels = channels;
    inputRate = sampleRate;
  }

  public int sampleRate() {
    return sampleRate;
  }

  public int channels() {
    return channels;
  }

  /** Whether a block can go on with the run. If not, {@link #end} that and read it all first. */
  public boolean continuesWith(AudioBlock block) {
    return block.sampleRate() == inputRate;
  }

  /** Takes a block's frames from {@code from} up to {@code to}, once {@link #read} has given 0. */
  public void write(AudioBlock block, int from, int to) {
    int passed = ending ? held : Math.max(0, Math.min(at - reach(), held));
    System.arraycopy(input, passed * channels, input, 0, (held - passed) * channels);
    held -= passed;
    at -= passed;
    if (!continuesWith(block)) {
      inputRate = block.sampleRate();
      at = 0;
      phase = 0;
    }
    ending = false;
    int end = (held + to - from) * channels;
    input = end > input.length ? Arrays.copyOf(input, 2 * end) : input;
    short[] samples = block.samples();
    if (block.channels() == channels) {
      System.arraycopy(samples, from * channels, input, held * channels, (to - from) * channels);
    } else if (channels == 1) {
      for (int i = from, place = held; i < to; i++) {
        input[place++] = (short) ((samples[2 * i] + samples[2 * i + 1]) / 2);
      }
    } else {
      for (int i = from, place = 2 * held; i < to; i++) {
        input[place++] = samples[i];
        input[place++] = samples[i];
      }
    }
    held += to - from;
  }

  /** Says that the run ends, which lets its last samples out. */
  public void end() {
    ending = true;
  }

  /** Forgets the run. */
  public void clear() {
    held = 0;
    at = 0;
    phase = 0;
  }

  /** How many frames are still to come of what was written. */
  public long pending() {
    return Math.max(0, ((long) (held - at) * sampleRate - phase + inputRate - 1) / inputRate);
  }

  /** Gives up to so many frames, from an index on, and tells their number. */
  public int read(short[] into, int offset, int frames) {
    if (inputRate == sampleRate) {
      int count = Math.min(frames, held - at);
      System.arraycopy(input, at * channels, into, offset, count * channels);
      at += count;
      return count;
    }
    int count = 0;
    for (int last = ending ? held : held - reach(); count < frames && at < last; count++) {
      interpolate(into, offset + count * channels);
      phase += inputRate;
      at += (int) (phase / sampleRate);
      phase %= sampleRate;
    }
    return count;
  }

  /** From one input frame to the next, in the filter's units. */
  private long stride() {
    return Math.max(
        Lowpass.ONE / MAX_DECIMATION,
        (long) Lowpass.ONE * Math.min(sampleRate, inputRate) / inputRate);
  }

  /** How many input frames to each side an output needs. */
  private int reach() {
    return inputRate == sampleRate ? 0 : (int) ((long) Lowpass.REACH * Lowpass.ONE / stride()) + 1;
  }

  private void interpolate(short[] into, int offset) {
    lowpass = lowpass == null ? new Lowpass() : lowpass;
    Lowpass filter = lowpass;
    long stride = stride();
    int reach = reach();
    long place = -reach * stride - stride * phase / sampleRate;
    long total = 0;
    long left = 0;
    long right = 0;
    for (int i = at - reach; i <= at + reach; i++, place += stride) {
      long weight = filter.weight(Math.abs(place));
      int frame = Math.max(0, Math.min(i, held - 1)) * channels;
      total += weight;
      left += weight * input[frame];
      right += weight * input[frame + channels - 1];
    }
    into[offset] = toSample(left, total);
    into[offset + channels - 1] = toSample(right, total);
  }

  private static short toSample(long sum, long total) {
    long sample = Math.floorDiv(sum + total / 2, total);
    return (short) Math.max(Short.MIN_VALUE, Math.min(sample, Short.MAX_VALUE));
  }
}
