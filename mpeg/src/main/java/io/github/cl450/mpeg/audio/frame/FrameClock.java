package io.github.cl450.mpeg.audio.frame;

import java.util.Arrays;

/** Times frames: from the stamp that precedes one, else by counting samples since the last. */
final class FrameClock {
  /** A multiple of every sample rate, so that counting is exact across changes of rate. */
  private static final int TICKS_PER_SECOND = 14_112_000;

  /** Further stamps are ignored while this many are waiting for their frames. */
  private static final int MAX_STAMPS = 1 << 16;

  private long[] positions = new long[16];
  private long[] times = new long[16];
  private int first;
  private int end;

  private long originUs;
  private long ticks;
  private boolean fresh;

  void stamp(long position, long timeUs) {
    if (end > first && positions[end - 1] == position) {
      end--;
    } else if (end - first == MAX_STAMPS) {
      return;
    } else if (end == positions.length) {
      makeRoom();
    }
    positions[end] = position;
    times[end++] = timeUs;
  }

  private void makeRoom() {
    int count = end - first;
    if (2 * count > positions.length) {
      positions = Arrays.copyOf(positions, 2 * positions.length);
      times = Arrays.copyOf(times, positions.length);
    }
    System.arraycopy(positions, first, positions, 0, count);
    System.arraycopy(times, first, times, 0, count);
    first = 0;
    end = count;
  }

  /** Takes up the stamps at or before a position, given that the next frame starts no earlier. */
  void reach(long position) {
    for (; first < end && positions[first] <= position; first++) {
      originUs = times[first];
      ticks = 0;
      fresh = true;
    }
  }

  /** Whether {@link #timeUs} comes straight from a stamp. */
  boolean stamped() {
    return fresh;
  }

  long timeUs() {
    return originUs
        + ticks / TICKS_PER_SECOND * 1_000_000
        + ticks % TICKS_PER_SECOND * 1_000_000 / TICKS_PER_SECOND;
  }

  void pass(int samples, int sampleRate) {
    ticks += (long) samples * (TICKS_PER_SECOND / sampleRate);
    fresh &= samples == 0;
  }

  void reset() {
    first = 0;
    end = 0;
    originUs = 0;
    ticks = 0;
    fresh = false;
  }
}
