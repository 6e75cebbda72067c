package io.github.cl450.chip.video;

import io.github.cl450.chip.RegisterField;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.VideoRegister;
import io.github.cl450.chip.debug.Monitor;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;

/** VID_control, VID_regdata and the eight registers behind them (section 8.6). */
public final class VideoRegisters implements Stateful {
  private static final int VRID_BITS = RegisterField.VRID.mask();

  /** By VRID; 0 where there is no register. */
  private static final int[] MASKS = {
    0xFFFF, 0xFFFF, 0, 0, 0, 0, 0, 0x1, 0x7FF, 0x3FF, 0xFF, 0xFFFF, 0xFF
  };

  private final Monitor monitor;
  private final int[] values = new int[MASKS.length];
  private int control;
  private long changes;

  public VideoRegisters(Monitor monitor) {
    this.monitor = monitor;
  }

  /** Table 10-1. */
  public void initialize() {
    set(VideoRegister.VID_sela, 0xA8C6);
    set(VideoRegister.VID_selb, 0x4967);
    set(VideoRegister.VID_selmode, 1);
    setActiveWidth(704);
    set(VideoRegister.VID_selbor, 60);
    set(VideoRegister.VID_selR, 0);
    set(VideoRegister.VID_selGB, 0);
  }

  public int get(VideoRegister register) {
    return values[register.id()];
  }

  public void set(VideoRegister register, int value) {
    store(register.id(), value);
  }

  /** The register counts in eights, so the width is rounded up. */
  public void setActiveWidth(int pixels) {
    set(VideoRegister.VID_selactive, ((pixels - 1) / 8) << 4 | 0xF);
  }

  int activeWidth() {
    return 8 * ((get(VideoRegister.VID_selactive) >> 4) + 1);
  }

  /** Goes up whenever a register changes. */
  long changes() {
    return changes;
  }

  public int control() {
    return control;
  }

  public void setControl(int value) {
    control = value & VRID_BITS;
  }

  public int data() {
    return isSelected() ? values[control >> 1] : 0;
  }

  public void setData(int value) {
    if (checkSelection()) {
      store(control >> 1, value);
    }
  }

  public boolean checkSelection() {
    return monitor.check(isSelected(), Rule.RESERVED_VIDEO_REGISTER);
  }

  private boolean isSelected() {
    return control >> 1 < MASKS.length && MASKS[control >> 1] != 0;
  }

  private void store(int id, int value) {
    changes += values[id] == (value & MASKS[id]) ? 0 : 1;
    values[id] = value & MASKS[id];
  }

  @Override
  public void transfer(State state) {
    for (int id = 0; id < values.length; id++) {
      store(id, state.word(values[id], MASKS[id]));
    }
    control = state.word(control, VRID_BITS);
  }
}
