package io.github.cl450.app.player.panel;

/** A tab of the chip panel. */
interface Page {
  /** Reads the trace again. */
  void refresh();
}
