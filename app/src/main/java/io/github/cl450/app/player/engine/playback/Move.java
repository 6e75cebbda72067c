package io.github.cl450.app.player.engine.playback;

/** A button of the transport. */
public enum Move {
  /** Pauses if it plays, else plays. */
  TOGGLE,
  /** Plays on at the pace that it had, or after the end from the start. */
  RESUME,
  /** Pauses, or if it is paused goes on by a picture. */
  STEP,
  /** Pauses at the picture before. */
  STEP_BACK,
  /** Scans, or plays if it already scans that way. */
  SCAN_FORWARD,
  SCAN_BACK,
  /** Ends where it is. */
  END
}
