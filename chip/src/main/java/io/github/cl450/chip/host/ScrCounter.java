package io.github.cl450.chip.host;

import io.github.cl450.chip.RegisterField;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;

/** The 33-bit system clock with its prescaler, and its three registers (section 8.3.4). */
public final class ScrCounter implements Stateful {
  private static final long MASK = (1L << 33) - 1;

  /** What the microapplication divides GCLK by. */
  public static final int DIVISOR = 444;

  private static final int CS = RegisterField.CS.mask();
  private static final int CLOCK_BITS = RegisterField.CS.mask() | RegisterField.Div.mask();
  private static final int FROM_GCLK = CS | (DIVISOR << 3);

  private long counter;

  /** Periods not yet counted: dividing waits until someone looks. */
  private long periods;

  private int clock;

  /** Bits 32:15, as latched by a read of HOST_scr0 or written ahead of it. */
  private int upper;

  void reset() {
    clock = 0;
    load(0);
  }

  /** What the microapplication does at its start. */
  public void initialize() {
    clock = FROM_GCLK;
    load(0);
  }

  public void gclk(long ticks) {
    if ((clock & CS) != 0) {
      count(ticks);
    }
  }

  public void sclk(long pulses) {
    if ((clock & CS) == 0) {
      count(pulses);
    }
  }

  public long value() {
    return (counter + periods / divisor()) & MASK;
  }

  public void load(long value) {
    counter = value & MASK;
    periods = 0;
    upper = (int) (counter >> 15);
  }

  int low() {
    return (int) value() & 0x7FFF;
  }

  int middle() {
    return upper & 0x7FFF;
  }

  int high() {
    return clock | (upper >> 15);
  }

  void latch() {
    upper = (int) (value() >> 15);
  }

  void setLow(int value) {
    load(((long) upper << 15) | (value & 0x7FFF));
  }

  void setMiddle(int value) {
    upper = (upper & ~0x7FFF) | (value & 0x7FFF);
  }

  /** A running microapplication keeps CS and Div as it set them. */
  void setHigh(int value, boolean running) {
    upper = ((value & 7) << 15) | middle();
    if (!running && (value & CLOCK_BITS) != clock) {
      counter = value();
      periods = 0;
      clock = value & CLOCK_BITS;
    }
  }

  private void count(long more) {
    periods += more;
    if (periods > Integer.MAX_VALUE) {
      counter = value();
      periods %= divisor();
    }
  }

  /** Nine bits that count down: 0 lasts for 512. */
  private int divisor() {
    return (((clock >> 3) - 1) & 0x1FF) + 1;
  }

  @Override
  public void transfer(State state) {
    clock = state.word(clock, CLOCK_BITS);
    counter = state.range(value(), 0, MASK);
    periods = state.range(periods % divisor(), 0, 511);
    upper = state.range(upper, 0, (1 << 18) - 1);
  }
}
