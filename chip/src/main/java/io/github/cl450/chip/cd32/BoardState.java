package io.github.cl450.chip.cd32;

import io.github.cl450.chip.debug.Snapshot;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.l64111.L64111;

/** All of the module but the CL450, which a snapshot holds as a snapshot of its own. */
final class BoardState implements Stateful {
  /** With the letters CD32FMVS. */
  static final Snapshot SNAPSHOT = new Snapshot("CD32 FMV module", 0x43443332464D5653L, 2);

  /** More than a snapshot takes besides the CL450's. */
  static final int MAX_BYTES = L64111.MAX_STATE_BYTES + 4 * Cd32Module.MAX_WAITING_PAIRS + 256;

  // The control word.
  static final int SHOW_VIDEO = 0x4000;
  static final int RUN_CL450 = 0x2000;
  private static final int MUTE = 0x0200;

  final SoundQueue sound = new SoundQueue();
  final L64111 audio = new L64111(sound);

  // Where the CL450's snapshot lies within this one. The chip itself writes and reads it.
  int chipOffset;
  int chipLength;

  private int control = RUN_CL450;

  int control() {
    return control;
  }

  void setControl(int value) {
    control = value;
    sound.setMuted((value & MUTE) != 0);
  }

  @Override
  public void transfer(State state) {
    if (state.format() < 2) {
      transferChip(state);
    }
    sound.transfer(state);
    audio.transfer(state);
    setControl(state.word(control, 0xFFFF));
    if (state.format() >= 2) {
      transferChip(state); // last, since only its length varies
    }
  }

  private void transferChip(State state) {
    chipLength = state.range(chipLength, 0, Integer.MAX_VALUE);
    chipOffset = state.skip(chipLength);
  }
}
