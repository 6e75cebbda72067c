package io.github.cl450.chip.micro;

import io.github.cl450.chip.DramVariable;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.memory.DramVariables;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import io.github.cl450.mpeg.video.syntax.StartCode;

/** The sequence parameters in force, and their way through the DRAM variables. */
final class SequenceParameters implements Stateful {
  private final DramVariables variables;
  private final HostSettings settings;
  private final SequenceHeader defaults = new SequenceHeader();
  private final SequenceHeader scratch = new SequenceHeader();
  private final SequenceHeader sequence = new SequenceHeader();
  private boolean defaultsPending;

  /** Whether the next picture cannot count on a group header to bring the variables into force. */
  private boolean unread;

  SequenceParameters(DramVariables variables, HostSettings settings) {
    this.variables = variables;
    this.settings = settings;
    // Table 10-4.
    defaults.horizontalSize = 352;
    defaults.verticalSize = 240;
    defaults.pictureRate = 4;
    initialize();
  }

  void initialize() {
    sequence.copyFrom(defaults);
    defaultsPending = false;
  }

  SequenceHeader sequence() {
    return sequence;
  }

  /** Has the variables read anew and, if asked, restores Table 10-4 when the semaphore allows. */
  void restart(boolean sequenceDefaults) {
    unread = true;
    defaultsPending |= sequenceDefaults;
    settle();
  }

  /** Tells whether no defaults are waiting for the host to free the semaphore. */
  boolean settle() {
    if (defaultsPending && variables.acquire(DramVariable.SEQ_SEM)) {
      variables.storeDefaults(defaults);
      defaultsPending = false;
    }
    return !defaultsPending;
  }

  /** Parses a sequence header from the window: the index after it, or -1 if more must come. */
  int parseSequence(byte[] window, int length) {
    return scratch.parse(window, StartCode.LENGTH, length);
  }

  /** Stores the header just parsed, if it has a size, and tells whether it is legal. */
  boolean storeSequence() {
    boolean sized = scratch.horizontalSize > 0 && scratch.verticalSize > 0;
    if (sized) {
      variables.storeSequence(scratch);
      unread = true;
    }
    return sized
        && scratch.markerBit
        && scratch.bitRate != 0
        && scratch.pelAspectRatio >= 1
        && scratch.pelAspectRatio <= 14
        && scratch.pictureRate >= 1
        && scratch.pictureRate <= 8
        && !scratch.hasZeroInMatrix();
  }

  boolean isUnread() {
    return unread;
  }

  /** Brings the variables into force if NewSeq is set, and tells whether they can be used. */
  boolean read() {
    unread = false;
    if (!variables.loadNewSequence(scratch)) {
      return true;
    }
    if (scratch.horizontalSize == 0 || scratch.verticalSize == 0) {
      return false;
    }
    sequence.copyFrom(scratch);
    settings.layoutTv = settings.tv;
    return true;
  }

  @Override
  public void transfer(State state) {
    sequence.horizontalSize = state.range(sequence.horizontalSize, 1, 0xFFF);
    sequence.verticalSize = state.range(sequence.verticalSize, 1, 0xFFF);
    sequence.pictureRate = state.range(sequence.pictureRate, 0, 15);
    state.bytes(sequence.intraMatrix, 64);
    state.bytes(sequence.nonIntraMatrix, 64);
    defaultsPending = state.flag(defaultsPending);
    unread = state.flag(unread);
  }
}
