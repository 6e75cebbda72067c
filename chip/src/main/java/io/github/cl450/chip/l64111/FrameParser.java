package io.github.cl450.chip.l64111;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.mpeg.audio.frame.HeaderWord;

/** Finds the frames in an audio stream, and stores each one when it is whole. */
final class FrameParser implements Stateful {

  private final SyncCounter sync;
  private final FrameBuffer buffer;
  private final byte[] pending = new byte[Frames.MAX_BYTES + Frames.HEADER_BYTES];
  private int filled;

  private int latestHeader;

  /** After bytes were passed over, a header may be chance: the next one has to bear it out. */
  private boolean searching;

  /** Nothing can be decided with fewer bytes. It only saves work. */
  private int needed;

  FrameParser(Events events, FrameBuffer buffer) {
    sync = new SyncCounter(events, Events.AUDIO_SYNC);
    this.buffer = buffer;
  }

  void reset() {
    filled = 0;
    sync.reset();
    latestHeader = 0;
    searching = false;
    needed = 0;
  }

  int latestHeader() {
    return latestHeader;
  }

  void put(int value) {
    pending[filled++] = (byte) value;
    while (filled >= Math.max(needed, Frames.HEADER_BYTES)) {
      int header = Frames.header(pending, 0);
      if (!Frames.isPlayable(header)) {
        passOver();
        continue;
      }
      int length = HeaderWord.length(header);
      needed = searching ? length + Frames.HEADER_BYTES : length;
      if (filled < needed) {
        return;
      }
      if (searching && !HeaderWord.sameStream(header, Frames.header(pending, length))) {
        passOver();
      } else {
        accept(header, length);
      }
    }
  }

  private void accept(int header, int length) {
    searching = false;
    latestHeader = header;
    sync.countHeader();
    buffer.store(pending);
    drop(length);
  }

  private void passOver() {
    searching = true;
    sync.lose();
    drop(1);
  }

  private void drop(int count) {
    filled -= count;
    needed = 0;
    System.arraycopy(pending, count, pending, 0, filled);
  }

  @Override
  public void transfer(State state) {
    filled = state.range(filled, 0, pending.length - 1);
    Frames.transfer(state, pending, filled);
    sync.transfer(state);
    latestHeader = state.range(latestHeader, Integer.MIN_VALUE, 0);
    searching = state.flag(searching);
    needed = 0;
  }
}
