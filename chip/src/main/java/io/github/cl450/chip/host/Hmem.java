package io.github.cl450.chip.host;

import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.debug.Monitor;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import java.util.Arrays;

/** The 16 words through which commands and status pass, with their registers (section 8.3.3). */
public final class Hmem implements Stateful {
  private static final int LAST_ARGUMENT = 4;

  private final Monitor monitor;
  private final int[] words = new int[16];
  private int address;
  private boolean wasRead;
  private boolean newCommand;

  public Hmem(Monitor monitor) {
    this.monitor = monitor;
  }

  void reset() {
    setAddress(0);
    newCommand = false;
  }

  /** What the microapplication does at its start and on Reset(). */
  public void initialize() {
    Arrays.fill(words, 0);
    newCommand = false;
  }

  public int get(int index) {
    return words[index];
  }

  public void set(int index, int value) {
    words[index] = value;
  }

  int address() {
    return address;
  }

  void setAddress(int value) {
    address = value & 15;
    wasRead = false;
  }

  void noteRead() {
    monitor.check(!wasRead, Rule.HMEM_READ_TWICE);
    wasRead = true;
  }

  void write(int value, boolean running) {
    if (address <= LAST_ARGUMENT) {
      monitor.check(!newCommand, Rule.COMMAND_PENDING);
    } else if (running && address == HostBus.INTERRUPT_STATUS) {
      monitor.check(words[address] != 0, Rule.INTERRUPT_STATUS_IS_ZERO);
    } else if (running && address != 15) {
      // A host may mark HMEM[15] to see Reset() complete (section 10.2.2).
      monitor.broken(Rule.HMEM_RESERVED);
    }
    words[address] = value;
    setAddress(address + 1);
  }

  boolean hasNewCommand() {
    return newCommand;
  }

  void setNewCommand(boolean value) {
    newCommand = value;
  }

  @Override
  public void transfer(State state) {
    state.words(words, 0xFFFF);
    address = state.range(address, 0, 15);
    wasRead = state.flag(wasRead);
    newCommand = state.flag(newCommand);
  }
}
