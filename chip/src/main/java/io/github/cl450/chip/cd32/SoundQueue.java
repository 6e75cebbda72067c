package io.github.cl450.chip.cd32;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.l64111.PcmSink;

/** The board's converter: what it has played, until the emulator collects it. */
final class SoundQueue implements PcmSink, Stateful {
  private static final int PAIRS = Cd32Module.MAX_WAITING_PAIRS;

  private final short[] ring = new short[2 * PAIRS];
  private int first;
  private int count;
  private long dropped;
  private boolean boardMuted;

  void setMuted(boolean muted) {
    boardMuted = muted;
  }

  long dropped() {
    return dropped;
  }

  @Override
  public void play(short[] stereo, int from, int pairs, boolean muted) {
    boolean silent = muted || boardMuted;
    for (int i = 0; i < 2 * pairs; i++) {
      ring[index(2 * count + i)] = silent ? 0 : stereo[2 * from + i];
    }
    count += pairs;
    int excess = Math.max(count - PAIRS, 0);
    dropped += excess;
    remove(excess);
  }

  int read(short[] stereo, int offset, int wanted) {
    int pairs = Math.min(wanted, count);
    for (int i = 0; i < 2 * pairs; i++) {
      stereo[offset + i] = ring[index(i)];
    }
    remove(pairs);
    return pairs;
  }

  private void remove(int pairs) {
    first = index(2 * pairs);
    count -= pairs;
  }

  private int index(int sample) {
    return (first + sample) & (ring.length - 1);
  }

  @Override
  public void transfer(State state) {
    count = state.range(count, 0, PAIRS);
    dropped = state.range(dropped, 0, 1L << 62);
    for (int i = 0; i < 2 * count; i++) {
      ring[index(i)] = (short) state.word(ring[index(i)] & 0xFFFF, 0xFFFF);
    }
  }
}
