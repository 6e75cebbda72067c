package io.github.cl450.chip.memory;

import io.github.cl450.chip.Command;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;

/**
 * The ring of low-priority commands in DRAM (section 11.3). One read pointer serves NewPacket and
 * the other all the rest; each steps over what is not its own, and an entry is free once both have
 * passed.
 */
public final class CommandFifo implements Stateful {
  private static final int ENTRIES = 126;
  private static final int ENTRY_WORDS = 5;

  private final Dram dram;
  private int write;

  // Each read pointer is kept as its distance behind the write pointer.
  private int commandsBehind;
  private int packetsBehind;

  public CommandFifo(Dram dram) {
    this.dram = dram;
  }

  public void clear() {
    write = 0;
    commandsBehind = 0;
    packetsBehind = 0;
  }

  public int entries() {
    return Math.max(commandsBehind, packetsBehind);
  }

  public boolean isFull() {
    return entries() == ENTRIES;
  }

  /** Frees the entries that are done with, though one that is not lies behind them. */
  public void closeUp() {
    int kept = 0;
    int commands = 0;
    int packets = 0;
    for (int behind = 1; behind <= entries(); behind++) {
      boolean packet = dram.word(address(behind)) == Command.NewPacket.code();
      if (behind <= (packet ? packetsBehind : commandsBehind)) {
        kept++;
        for (int word = 0; word < ENTRY_WORDS; word++) {
          dram.setWord(address(kept) + word, dram.word(address(behind) + word));
        }
        commands = packet ? commands : kept;
        packets = packet ? kept : packets;
      }
    }
    commandsBehind = commands;
    packetsBehind = packets;
  }

  /** Only when it is not full. */
  public void add(int code, int argument1, int argument2, int argument3, int argument4) {
    int at = address(0);
    dram.setWord(at, code);
    dram.setWord(at + 1, argument1);
    dram.setWord(at + 2, argument2);
    dram.setWord(at + 3, argument3);
    dram.setWord(at + 4, argument4);
    write = (write + 1) % ENTRIES;
    commandsBehind++;
    packetsBehind++;
    skipOthers();
  }

  public boolean hasCommand() {
    return commandsBehind > 0;
  }

  /** A word of the oldest command: 0 for its code, 1 to 4 for its arguments. */
  public int command(int word) {
    return dram.word(address(commandsBehind) + word);
  }

  public void removeCommand() {
    commandsBehind--;
    skipOthers();
  }

  public boolean hasPacket() {
    return packetsBehind > 0;
  }

  /** A word of the oldest NewPacket. */
  public int packet(int word) {
    return dram.word(address(packetsBehind) + word);
  }

  public void removePacket() {
    packetsBehind--;
    skipOthers();
  }

  public void discardPackets() {
    packetsBehind = 0;
  }

  private void skipOthers() {
    int newPacket = Command.NewPacket.code();
    while (commandsBehind > 0 && command(0) == newPacket) {
      commandsBehind--;
    }
    while (packetsBehind > 0 && packet(0) != newPacket) {
      packetsBehind--;
    }
  }

  private int address(int behind) {
    return DramLayout.COMMAND_FIFO + ENTRY_WORDS * ((write - behind + ENTRIES) % ENTRIES);
  }

  @Override
  public void transfer(State state) {
    write = state.range(write, 0, ENTRIES - 1);
    commandsBehind = state.range(commandsBehind, 0, ENTRIES);
    packetsBehind = state.range(packetsBehind, 0, ENTRIES);
  }
}
