package io.github.cl450.chip.l64111;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;

/** The bytes that frames carry after their samples. */
final class AncillaryFifo implements Stateful {
  private final Events events;
  private final byte[] bytes = new byte[16];
  private int count;

  AncillaryFifo(Events events) {
    this.events = events;
  }

  void clear() {
    count = 0;
  }

  void put(byte[] frame, int from, int to) {
    if (from >= to) {
      return;
    }
    int taken = Math.min(to - from, bytes.length - count);
    System.arraycopy(frame, from, bytes, count, taken);
    count += taken;
    events.raise(
        Events.ANCILLARY_DATA
            | (count >= bytes.length / 2 ? Events.ANCILLARY_HALF_FULL : 0)
            | (taken < to - from ? Events.ANCILLARY_OVERFLOW : 0));
  }

  int front() {
    return count == 0 ? 0 : bytes[0] & 0xFF;
  }

  void remove() {
    count = Math.max(count - 1, 0);
    System.arraycopy(bytes, 1, bytes, 0, count);
  }

  @Override
  public void transfer(State state) {
    count = state.range(count, 0, bytes.length);
    Frames.transfer(state, bytes, count);
  }
}
