package io.github.cl450.chip.l64111;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;

/** Holds a sync bit high from the third good header in a row. */
final class SyncCounter implements Stateful {
  private static final int HEADERS_FOR_SYNC = 3;

  private final Events events;
  private final int level;
  private int goodHeaders;

  SyncCounter(Events events, int level) {
    this.events = events;
    this.level = level;
  }

  void reset() {
    goodHeaders = 0;
  }

  void countHeader() {
    goodHeaders = Math.min(goodHeaders + 1, HEADERS_FOR_SYNC);
    events.setLevel(level, goodHeaders == HEADERS_FOR_SYNC);
  }

  void lose() {
    goodHeaders = 0;
    events.setLevel(level, false);
  }

  @Override
  public void transfer(State state) {
    goodHeaders = state.range(goodHeaders, 0, HEADERS_FOR_SYNC);
  }
}
