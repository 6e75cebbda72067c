package io.github.cl450.app.player.engine.menu;

import io.github.cl450.mpeg.menu.MenuList;

/** A wait that runs only while it is let, and that the viewer can hold. */
final class Countdown {
  private long leftUs;
  private long lookedAtUs;
  private boolean held;

  /** {@code durationUs} may be {@link MenuList#FOREVER}. */
  Countdown(long durationUs, long nowUs) {
    leftUs = durationUs;
    lookedAtUs = nowUs;
  }

  /** Takes off the time since the last call if it may run, and tells whether it is over. */
  boolean advance(long nowUs, boolean mayRun) {
    if (mayRun && isRunning()) {
      leftUs = Math.max(0, leftUs - (nowUs - lookedAtUs));
    }
    lookedAtUs = nowUs;
    return leftUs == 0;
  }

  long leftUs() {
    return leftUs;
  }

  boolean isEndless() {
    return leftUs == MenuList.FOREVER;
  }

  boolean isRunning() {
    return !held && !isEndless();
  }

  /** Holds it, or lets it run on. */
  void toggle(long nowUs) {
    advance(nowUs, true);
    held = !held;
  }
}
