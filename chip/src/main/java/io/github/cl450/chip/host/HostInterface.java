package io.github.cl450.chip.host;

import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Register;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.debug.Monitor;
import io.github.cl450.chip.memory.Dram;
import io.github.cl450.chip.memory.DramVariables;
import org.jspecify.annotations.Nullable;

/** Decodes A[20:19] into DRAM, the registers and CMEM (section 4.1). */
public final class HostInterface {
  private static final int ADDRESS_BITS = 0x1FFFFF;

  private final Monitor monitor;
  private final Dram dram;
  private final DramVariables variables;
  private final RegisterFile registers;
  private final Cmem cmem;
  private final Firmware firmware;

  public HostInterface(
      Monitor monitor,
      Dram dram,
      DramVariables variables,
      RegisterFile registers,
      Cmem cmem,
      Firmware firmware) {
    this.monitor = monitor;
    this.dram = dram;
    this.variables = variables;
    this.registers = registers;
    this.cmem = cmem;
    this.firmware = firmware;
  }

  public int read(int address) {
    int at = address & ADDRESS_BITS;
    if (at < HostBus.REGISTERS) {
      if (firmware.isRunning()) {
        variables.checkHostAccess(at >> 1);
      }
      return dramWord(at >> 1);
    }
    Register register = monitor.check(at < HostBus.CMEM, Rule.CMEM_READ) ? register(at) : null;
    return register == null ? 0 : registers.read(register);
  }

  public void write(int address, int value) {
    int at = address & ADDRESS_BITS;
    if (at >= HostBus.CMEM) {
      writeCmem(value);
    } else if (at >= HostBus.REGISTERS) {
      Register register = register(at);
      if (register != null) {
        registers.write(register, value);
      }
    } else {
      if (firmware.isRunning()) {
        variables.checkHostWrite(at >> 1, value);
      }
      dram.setWord(at >> 1, value);
      firmware.setPictureWord(at >> 1, value);
    }
  }

  public int readByte(int address) {
    boolean readable = isDram(address) || (address & ADDRESS_BITS) < HostBus.CMEM;
    return readable ? (read(address) >> byteShift(address)) & 0xFF : 0;
  }

  /** Pictures are not copied to DRAM as they are decoded: a word is worked out when it is read. */
  public int dramWord(int word) {
    int ofPicture = firmware.pictureWord(word);
    return ofPicture >= 0 ? ofPicture : dram.word(word);
  }

  public void writeByte(int address, int value) {
    if (isDram(address)) {
      int kept = dramWord((address & ADDRESS_BITS) >> 1) & ~(0xFF << byteShift(address));
      write(address, kept | ((value & 0xFF) << byteShift(address)));
    }
  }

  /** What a read would give, without its side effects. */
  public int peek(int address) {
    int at = address & ADDRESS_BITS;
    if (at < HostBus.REGISTERS) {
      return dramWord(at >> 1);
    }
    Register register = at < HostBus.CMEM ? Register.at(at) : null;
    return register == null ? 0 : registers.peek(register);
  }

  /** Writes whole words for as long as CMEM takes them, and gives the number of bytes. */
  public int writeCmem(byte[] bytes, int offset, int length) {
    int taken = 0;
    if (cmem.isTransparent()) {
      taken = firmware.receiveBurst(bytes, offset, length);
      int waiting = firmware.receiveWaiting(Math.min(length - taken, 2 * Cmem.WORDS));
      cmem.noteBurst(bytes, offset, taken, waiting);
      taken += waiting;
    }
    for (; taken < length - 1 && cmem.hasRoom(); taken += 2) {
      writeCmem(Cmem.wordAt(bytes, offset + taken));
    }
    return taken;
  }

  public void dmaWrite(int value) {
    if (monitor.check(cmem.isDmaEnabled(), Rule.DMA_NOT_REQUESTED)) {
      writeCmem(value);
    }
  }

  private void writeCmem(int value) {
    if (cmem.put(value)) {
      firmware.wordReceived();
    }
  }

  private @Nullable Register register(int address) {
    Register register = Register.at(address);
    monitor.check(register != null, Rule.RESERVED_REGISTER);
    return register;
  }

  private boolean isDram(int address) {
    return monitor.check((address & ADDRESS_BITS) < HostBus.REGISTERS, Rule.BYTE_ACCESS);
  }

  private static int byteShift(int address) {
    return (address & 1) == 0 ? 8 : 0;
  }
}
