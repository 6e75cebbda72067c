package io.github.cl450.chip.l64111;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;

/**
 * Both masks, both status registers and the interrupt. An event is its bit in mask 1 above mask 2.
 */
final class Events implements Stateful {
  static final int ANCILLARY_DATA = 0x8000;
  static final int ANCILLARY_OVERFLOW = 0x4000;
  static final int ANCILLARY_HALF_FULL = 0x2000;
  static final int BUFFER_OVERFLOW = 0x0800;
  static final int SYNTAX_ERROR = 0x80;
  static final int PTS = 0x40;
  static final int AUDIO_SYNC = 0x20;
  static final int SYSTEM_SYNC = 0x10;
  static final int FRAME_IN = 0x08;
  static final int CRC_ERROR = 0x04;
  static final int FRAME_OUT = 0x02;
  static final int ONE_FRAME_LEFT = 0x01;

  private static final int LEVELS = AUDIO_SYNC | SYSTEM_SYNC;

  private int mask;
  private int status;
  private boolean asserted;

  void reset() {
    mask = 0;
    status = 0;
    asserted = false;
  }

  void raise(int event) {
    status |= event;
    asserted |= (event & mask) != 0;
  }

  /** A sync bit interrupts as it rises. Losing sync is a syntax error. */
  void setLevel(int level, boolean high) {
    boolean wasHigh = (status & level) != 0;
    if (high && !wasHigh) {
      raise(level);
    } else if (wasHigh && !high) {
      status &= ~level;
      raise(SYNTAX_ERROR);
    }
  }

  boolean isAsserted() {
    return asserted;
  }

  void setMask1(int value) {
    mask = (value << 8) | (mask & 0xFF);
  }

  void setMask2(int value) {
    mask = (mask & 0xFF00) | value;
  }

  int status1() {
    return status >> 8;
  }

  /** One bit lower than the mask, so its last two events share bit 0. */
  int status2() {
    return ((status & 0xFF) >> 1) | (status & ONE_FRAME_LEFT);
  }

  void acknowledge1() {
    status &= 0xFF;
    asserted = false;
  }

  void acknowledge2() {
    status &= 0xFF00 | LEVELS;
    asserted = false;
  }

  @Override
  public void transfer(State state) {
    mask = state.word(mask, 0xFFFF);
    status = state.word(status, 0xE8FF);
    asserted = state.flag(asserted);
  }
}
