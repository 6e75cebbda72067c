package io.github.cl450.chip;

/** The eight states of the microapplication (section 11.2). Snapshots rely on their order. */
public enum CommandState {
  /** Blank, and takes no data. */
  IDLE,
  /** The short passage from IDLE to PLAY. */
  PLAY_SETUP,
  /** Decoding at the stream's rate. */
  PLAY,
  /** Showing the last picture. */
  PAUSE,
  /** Decoding in slow motion. */
  SLOW,
  /** Looking for an I-picture. */
  SCAN,
  /** Decoding one picture. */
  STEP,
  /** Decoding the two fields of a still. */
  STILL;

  /** {@return the name as the manual spells it} */
  @Override
  public String toString() {
    return name().replace('_', '-');
  }
}
