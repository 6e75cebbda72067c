package io.github.cl450.chip.micro;

import io.github.cl450.chip.debug.State;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the two I-pictures of a still (Figure 11-5). A still that loses either is dropped whole, so
 * that no field is ever paired with one of the next.
 */
final class StillPair {
  private @Nullable PictureBuffer upperField;

  /** Whether the next picture is the lower field of a still that has lost its upper. */
  private boolean orphanFollows;

  /** Whether an error has put the count in doubt, so that the next header begins a new still. */
  private boolean doubtful;

  @Nullable PictureBuffer upperField() {
    return upperField;
  }

  void clear() {
    upperField = null;
    orphanFollows = false;
    doubtful = false;
  }

  void begin(PictureBuffer upper) {
    clear();
    upperField = upper;
  }

  /** An error may have cost pictures, though none is known to be lost. */
  void doubt() {
    doubtful = true;
  }

  void pictureLost() {
    orphanFollows = upperField == null && !orphanFollows;
    upperField = null;
    doubtful = true;
  }

  void headerFound() {
    if (doubtful) {
      clear();
    }
  }

  /** Tells whether the I-picture just found is to be passed over. */
  boolean takeOrphan() {
    boolean orphan = orphanFollows;
    orphanFollows = false;
    return orphan;
  }

  void transfer(State state, PictureBuffer[] all) {
    upperField = state.optional(upperField, all);
    orphanFollows = state.format() >= 2 && state.flag(orphanFollows);
    doubtful = state.format() >= 2 && state.flag(doubtful);
  }
}
