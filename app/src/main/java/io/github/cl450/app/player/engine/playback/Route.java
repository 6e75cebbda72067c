package io.github.cl450.app.player.engine.playback;

/** Which way the pictures take. */
public enum Route {
  /** Through the chip, unless the stream is beyond it. */
  AUTOMATIC,
  CHIP,
  DIRECT
}
