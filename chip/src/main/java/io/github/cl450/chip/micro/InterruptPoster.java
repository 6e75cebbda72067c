package io.github.cl450.chip.micro;

import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;

/** The microapplication's half of the interrupt handshake (Figure 12-4). */
final class InterruptPoster implements Stateful {
  private final Hardware hardware;
  private final HostSettings settings;
  private int pending;

  InterruptPoster(Hardware hardware, HostSettings settings) {
    this.hardware = hardware;
    this.settings = settings;
  }

  void initialize() {
    pending = 0;
  }

  void post(Interrupt event) {
    post(event.mask());
  }

  /** An occasion for interrupts, with the events that it brings, if any. */
  void post(int events) {
    pending |= events & settings.interruptMask;
    if (pending != 0 && hardware.hmem().get(HostBus.INTERRUPT_STATUS) == 0) {
      int status = pending;
      pending = 0;
      hardware.hmem().set(HostBus.INTERRUPT_STATUS, status);
      hardware.pins().assertInt();
      hardware.monitor().listener().interruptIssued(status);
    }
  }

  @Override
  public void transfer(State state) {
    pending = state.word(pending, HostSettings.INTERRUPTS);
  }
}
