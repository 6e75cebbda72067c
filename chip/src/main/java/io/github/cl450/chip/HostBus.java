package io.github.cl450.chip;

/**
 * The pins that a driver sees. {@link Cl450} has them; so may anything that stands between a driver
 * and the chip, such as a recorder. Addresses are byte addresses in the chip's 2 MiB space; higher
 * bits are not connected.
 */
public interface HostBus {
  /** Where local DRAM begins: A[20] = 0. */
  int DRAM = 0;

  /** Where the registers begin: A[20:19] = 10. */
  int REGISTERS = 0x100000;

  /** Where CMEM begins: A[20:19] = 11. Any address from here on writes to it. */
  int CMEM = 0x180000;

  /** The index in HMEM of Interrupt Status. */
  int INTERRUPT_STATUS = 10;

  /** The index in HMEM of Buffer Fullness Status, in bytes. */
  int BUFFER_FULLNESS = 11;

  /**
   * A read with both data strobes.
   *
   * @param address its lowest bit is ignored
   * @return the 16 bits of the data bus; 0 for CMEM and for a reserved or write-only register
   */
  int read(int address);

  /**
   * A write with both data strobes. Whatever needs no emulated time is done when it returns:
   * start-up, the acceptance of a command, Reset, and the drain of CMEM into a buffer with room.
   *
   * @param address its lowest bit is ignored
   * @param value its low 16 bits go on the data bus
   */
  void write(int address, int value);

  /**
   * A burst of writes to CMEM, which stops before a word would be lost. A bus that has no bursts,
   * as this default, takes nothing.
   *
   * @param bytes holds the words, high byte first
   * @param offset the index of the first byte
   * @param length how many bytes are offered
   * @return how many were taken, which is even
   */
  default int writeCmem(byte[] bytes, int offset, int length) {
    return 0;
  }

  /** {@return whether INT is asserted} */
  boolean interruptRequest();

  /** {@return whether CFLEVEL is asserted: CMEM has the room chosen in CMEM_dmactrl} */
  boolean cflevel();

  /** {@return whether DMAREQ is asserted: DMA is enabled and CMEM has room for a word} */
  boolean dmaRequest();

  /**
   * A DMA cycle, with DMAACK and DTC.
   *
   * @param value its low 16 bits go to CMEM
   */
  void dmaWrite(int value);

  /**
   * A pulse on DONE, which ends DMA unless CMEM is full. On the bus it comes during the last word's
   * cycle: call {@link #dmaWrite} for that word first, since one that follows DONE is lost.
   */
  void dmaDone();
}
