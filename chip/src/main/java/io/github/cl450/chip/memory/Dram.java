package io.github.cl450.chip.memory;

import io.github.cl450.chip.DramSize;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;

/** The local DRAM: 16-bit words, high byte first. */
public final class Dram implements Stateful {
  private static final int UNDRIVEN = 0xFFFF;

  private final DramSize size;
  private final byte[] bytes;

  public Dram(DramSize size) {
    this.size = size;
    bytes = new byte[size.bytes()];
  }

  public int word(int address) {
    if (address < 0 || address >= bytes.length / 2) {
      return UNDRIVEN;
    }
    return ((bytes[2 * address] & 0xFF) << 8) | (bytes[2 * address + 1] & 0xFF);
  }

  public void setWord(int address, int value) {
    if (address < bytes.length / 2) {
      store(2 * address, value);
    }
  }

  void store(int byteAddress, int word) {
    bytes[byteAddress] = (byte) (word >> 8);
    bytes[byteAddress + 1] = (byte) word;
  }

  void store(int byteAddress, byte[] from, int at, int length) {
    System.arraycopy(from, at, bytes, byteAddress, length);
  }

  void copy(int byteAddress, byte[] into, int at, int length) {
    System.arraycopy(bytes, byteAddress, into, at, length);
  }

  @Override
  public void transfer(State state) {
    boolean twoBanks = size == DramSize.TWO_BANKS;
    state.require(
        state.flag(twoBanks) == twoBanks, "the snapshot is of a chip with another size of DRAM");
    if (state.format() < 3) {
      transferContents(state);
    }
  }

  public void transferContents(State state) {
    state.bulk(bytes, bytes.length);
  }
}
