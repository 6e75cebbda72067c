package io.github.cl450.chip.debug;

import io.github.cl450.chip.ChipListener;
import io.github.cl450.chip.Rule;
import org.jspecify.annotations.Nullable;

/** Where the units report to the listener, if there is one. */
public final class Monitor {
  private static final ChipListener NOBODY = new ChipListener() {};

  private ChipListener listener = NOBODY;

  public void setListener(@Nullable ChipListener listener) {
    this.listener = listener == null ? NOBODY : listener;
  }

  public ChipListener listener() {
    return listener;
  }

  /** Reports the rule unless the host kept it, and tells which. */
  public boolean check(boolean kept, Rule rule) {
    if (!kept) {
      listener.ruleBroken(rule);
    }
    return kept;
  }

  public void broken(Rule rule) {
    listener.ruleBroken(rule);
  }
}
