package io.github.cl450.app.player.engine.playback;

/** What the transport is doing. */
public enum Motion {
  PLAYING,
  PAUSED,
  SCANNING_FORWARD,
  SCANNING_BACK,
  ENDED
}
