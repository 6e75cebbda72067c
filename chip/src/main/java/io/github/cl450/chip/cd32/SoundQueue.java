package io.github.cl450.chip.cd32;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.l64111.PcmSink;
import java.util.Arrays;

/** The board's converter: what it has played, until the emulator collects it. */
final class SoundQueue implements PcmSink, Stateful {
  private static final int PAIRS = Cd32Module.MAX_WAITING_PAIRS;

  /** Samples with the high byte first, so that a snapshot can copy them as they lie. */
  private final byte[] ring = new byte[4 * PAIRS];

  /** In pairs. */
  private int first;

  private int count;
  private long dropped;
  private boolean boardMuted;

  void setMuted(boolean muted) {
    boardMuted = muted;
  }

  void clear() {
    remove(count);
  }

  int waiting() {
    return count;
  }

  long dropped() {
    return dropped;
  }

  @Override
  public void play(short[] stereo, int from, int pairs, boolean muted) {
    boolean silent = muted || boardMuted;
    for (int i = 0; i < 2 * pairs; i++) {
      set(2 * count + i, silent ? 0 : stereo[2 * from + i]);
    }
    count += pairs;
    int excess = Math.max(count - PAIRS, 0);
    dropped += excess;
    remove(excess);
  }

  int read(short[] stereo, int offset, int wanted) {
    int pairs = Math.min(wanted, count);
    for (int i = 0; i < 2 * pairs; i++) {
      int at = index(i);
      stereo[offset + i] = (short) ((ring[at] << 8) | (ring[at + 1] & 0xFF));
    }
    remove(pairs);
    return pairs;
  }

  private void remove(int pairs) {
    first = (first + pairs) & (PAIRS - 1);
    count -= pairs;
  }

  private void set(int sample, int value) {
    int at = index(sample);
    ring[at] = (byte) (value >> 8);
    ring[at + 1] = (byte) value;
  }

  private int index(int sample) {
    return (4 * first + 2 * sample) & (4 * PAIRS - 1);
  }

  @Override
  public void transfer(State state) {
    count = state.range(count, 0, PAIRS);
    dropped = state.range(dropped, 0, 1L << 62);
    if (state.format() < 2) {
      first = 0;
      Arrays.fill(ring, (byte) 0);
      state.bulk(ring, 4 * count);
    } else {
      first = state.range(first, 0, PAIRS - 1);
      state.bulk(ring, ring.length);
    }
  }
}
