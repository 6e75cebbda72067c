package io.github.cl450.chip.l64111;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.mpeg.audio.frame.HeaderWord;

/** The ring of coded frames: 64 slots, or 128 if the frame that found it empty was of Layer I. */
final class FrameBuffer implements Stateful {
  static final int MAX_SLOTS = 128;

  private final Events events;
  private final byte[][] frames = new byte[MAX_SLOTS][];
  private int slots = MAX_SLOTS / 2;
  private int readSlot;
  private int count;
  private boolean heldEmpty;

  FrameBuffer(Events events) {
    this.events = events;
    for (int slot = 0; slot < MAX_SLOTS; slot++) {
      frames[slot] = new byte[Frames.MAX_BYTES];
    }
  }

  void reset() {
    slots = MAX_SLOTS / 2;
    clear();
  }

  void holdEmpty(boolean held) {
    heldEmpty = held;
    if (held) {
      clear();
    }
  }

  private void clear() {
    readSlot = 0;
    count = 0;
    for (byte[] frame : frames) {
      frame[0] = 0;
    }
  }

  void store(byte[] frame) {
    if (heldEmpty) {
      return;
    }
    if (count == 0) {
      slots = HeaderWord.layer(Frames.header(frame, 0)) == 1 ? MAX_SLOTS : MAX_SLOTS / 2;
      readSlot %= slots;
    }
    if (count == slots) {
      events.raise(Events.BUFFER_OVERFLOW);
      return;
    }
    Frames.copy(frame, frames[writeSlot()]);
    count++;
    events.raise(Events.FRAME_IN);
  }

  /** What the read slot holds. */
  byte[] next() {
    return frames[readSlot];
  }

  void step() {
    readSlot = (readSlot + 1) % slots;
    count--;
    events.raise(Events.FRAME_OUT | (count == 1 ? Events.ONE_FRAME_LEFT : 0));
  }

  int count() {
    return count;
  }

  int readSlot() {
    return readSlot;
  }

  int writeSlot() {
    return (readSlot + count) % slots;
  }

  void setReadSlot(int slot) {
    setSlots(slot, writeSlot());
  }

  void setWriteSlot(int slot) {
    setSlots(readSlot, slot);
  }

  private void setSlots(int read, int write) {
    if (!heldEmpty) {
      readSlot = read % slots;
      count = (write - read) & (slots - 1);
    }
  }

  @Override
  public void transfer(State state) {
    slots = state.flag(slots == MAX_SLOTS) ? MAX_SLOTS : MAX_SLOTS / 2;
    readSlot = state.range(readSlot, 0, slots - 1);
    count = state.range(count, 0, slots);
    heldEmpty = state.flag(heldEmpty);
    for (byte[] frame : frames) {
      Frames.transfer(state, frame);
    }
  }
}
