package io.github.cl450.chip.host;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.RegisterField;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.debug.Monitor;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;

/** INT and INTACK, with HOST_control and the vector (sections 4.8 and 8.3.2). */
public final class InterruptPins implements Stateful {
  private static final int AIC = RegisterField.AIC.mask();
  private static final int VIE = RegisterField.VIE.mask();
  private static final int INACTIVE = RegisterField.Int.mask();
  private static final int VECTOR_BITS = RegisterField.IPID.mask() | RegisterField.IVect.mask();
  private static final int RESET_VECTOR = 0x000F;

  private final Monitor monitor;
  private int control = INACTIVE;
  private int vector = RESET_VECTOR;

  public InterruptPins(Monitor monitor) {
    this.monitor = monitor;
  }

  void reset() {
    initialize();
    vector = RESET_VECTOR;
  }

  /** What the microapplication does at its start and on Reset(). */
  public void initialize() {
    control = INACTIVE;
  }

  public boolean isAsserted() {
    return (control & INACTIVE) == 0;
  }

  public void assertInt() {
    control &= ~INACTIVE;
  }

  public int acknowledge(int priority) {
    if (!isAddressed(priority) || !monitor.check(isAsserted(), Rule.INTACK_WITHOUT_INT)) {
      return Cl450.NO_VECTOR;
    }
    if ((control & AIC) != 0) {
      control |= INACTIVE;
    }
    return vector & 0xFF;
  }

  /** What {@link #acknowledge} would give. */
  public int peekVector(int priority) {
    return isAddressed(priority) && isAsserted() ? vector & 0xFF : Cl450.NO_VECTOR;
  }

  private boolean isAddressed(int priority) {
    return (control & VIE) != 0 && (priority & 7) == vector >> 8;
  }

  int control() {
    return control | 1;
  }

  void setControl(int value) {
    control = value & (AIC | VIE | INACTIVE);
  }

  int vector() {
    return vector;
  }

  void setVector(int value) {
    vector = value & VECTOR_BITS;
  }

  @Override
  public void transfer(State state) {
    control = state.word(control, AIC | VIE | INACTIVE);
    vector = state.word(vector, VECTOR_BITS);
  }
}
