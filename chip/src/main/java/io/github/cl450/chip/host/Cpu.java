package io.github.cl450.chip.host;

import io.github.cl450.chip.RegisterField;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.debug.Monitor;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import java.util.Objects;

/** The internal CPU as the host sees it: its registers, IMEM and TMEM (section 8.4). */
public final class Cpu implements Stateful {
  private static final int IE = RegisterField.IE.mask();
  private static final int PC_BITS = RegisterField.IE.mask() | RegisterField.PC.mask();
  private static final int NEW_COMMAND = RegisterField.NCS.mask();
  private static final int VSYNC = RegisterField.VSS.mask();
  private static final int HALVES = 1024;
  private static final int NOTHING = -1;

  private final Monitor monitor;
  private final int[] imemHalves = new int[HALVES];

  /** A host reaches only the low 16 of each word's 24 bits. */
  private final int[] tmem = new int[128];

  private boolean running;
  private boolean pcLoaded;
  private int pc;
  private int interrupts;
  private int interruptEnables;

  /** In half-words: bit 0 chooses the half, though it reads 0. */
  private int imemAddress;

  private int lastImemWrite = NOTHING;
  private int tmemAddress;

  public Cpu(Monitor monitor) {
    this.monitor = monitor;
  }

  void reset() {
    running = false;
    pcLoaded = false;
    pc = 0;
    interrupts = 0;
    interruptEnables = 0;
    imemAddress = 0;
    lastImemWrite = NOTHING;
    tmemAddress = 0;
  }

  public boolean isRunning() {
    return running;
  }

  void start() {
    if (monitor.check(pcLoaded, Rule.START_WITHOUT_LOADING)) {
      monitor.check((pc & IE) == 0, Rule.START_WITH_IE);
    }
    if (lastImemWrite != NOTHING) {
      monitor.check(lastImemWrite % 2 == 1, Rule.IMEM_HALF_WRITTEN);
      monitor.check(lastImemWrite / 2 != (pc & ~IE), Rule.IMEM_LAST_WRITE_AT_PC);
    }
    running = true;
    pcLoaded = false;
    lastImemWrite = NOTHING;
    pc |= IE;
    interrupts = 0;
    interruptEnables = NEW_COMMAND | VSYNC;
  }

  void halt() {
    running = false;
  }

  /** A running microapplication serves the interrupt at once. */
  public void vsync() {
    interrupts = running ? 0 : VSYNC;
  }

  int pc() {
    return pc;
  }

  void setPc(int value) {
    pc = value & PC_BITS;
    pcLoaded = !running;
  }

  int interrupts(boolean commandPending) {
    return interrupts | (commandPending ? NEW_COMMAND : 0);
  }

  void setInterrupts(int value) {
    interrupts = value & VSYNC;
  }

  int interruptEnables() {
    return interruptEnables;
  }

  void setInterruptEnables(int value) {
    interruptEnables = value & (NEW_COMMAND | VSYNC);
  }

  int imemAddress() {
    return imemAddress & ~1;
  }

  void setImemAddress(int value) {
    imemAddress = value % HALVES;
  }

  void writeImem(int value) {
    imemHalves[imemAddress] = value;
    lastImemWrite = imemAddress;
    setImemAddress(imemAddress + 1);
  }

  public int imem(int index) {
    Objects.checkIndex(index, HALVES / 2);
    return (imemHalves[2 * index] << 16) | imemHalves[2 * index + 1];
  }

  int tmemAddress() {
    return tmemAddress;
  }

  void setTmemAddress(int value) {
    tmemAddress = value % tmem.length;
  }

  int tmem() {
    return tmem[tmemAddress];
  }

  void writeTmem(int value) {
    tmem[tmemAddress] = value;
    setTmemAddress(tmemAddress + 1);
  }

  @Override
  public void transfer(State state) {
    state.words(imemHalves, 0xFFFF);
    state.words(tmem, 0xFFFF);
    running = state.flag(running);
    pcLoaded = state.flag(pcLoaded);
    pc = state.word(pc, PC_BITS);
    interrupts = state.word(interrupts, VSYNC);
    interruptEnables = state.word(interruptEnables, NEW_COMMAND | VSYNC);
    imemAddress = state.range(imemAddress, 0, HALVES - 1);
    lastImemWrite = state.range(lastImemWrite, NOTHING, HALVES - 1);
    tmemAddress = state.range(tmemAddress, 0, tmem.length - 1);
  }
}
