package io.github.cl450.chip;

import org.jspecify.annotations.Nullable;

/** The 26 directly addressed registers (chapter 8). All are 16 bits wide. */
public enum Register {
  /** Luminance port of the video FIFO; write only. */
  VID_y(0x00),
  /** Read port of CMEM; read only. */
  CMEM_data(0x02),
  /** Chrominance port of the video FIFO; write only. */
  VID_chroma(0x0A),
  /** Bit 0 runs the internal CPU. */
  CPU_control(0x20),
  /** The internal CPU's program counter and interrupt enable. */
  CPU_pc(0x22),
  /** The internal CPU's interrupt enables. */
  CPU_intenb(0x26),
  /** Address into TMEM. */
  CPU_taddr(0x38),
  /** Address into IMEM, times two. */
  CPU_iaddr(0x3E),
  /** Data port of IMEM; write only. */
  CPU_imem(0x42),
  /** Data port of TMEM. */
  CPU_tmem(0x46),
  /** The internal CPU's pending interrupts. */
  CPU_int(0x54),
  /** Bit 0 hands a macro command to the microapplication. */
  HOST_newcmd(0x56),
  /** Software reset, byte swap, and CMEM's request and reset bits. */
  CMEM_control(0x80),
  /** CMEM's counters; read only. */
  CMEM_status(0x82),
  /** CMEM's level bits, the choice for CFLEVEL, and DMA enable. */
  CMEM_dmactrl(0x84),
  /** Address into HMEM. */
  HOST_raddr(0x88),
  /** Data port of HMEM. */
  HOST_rdata(0x8C),
  /** The interrupt mode and the INT pin. */
  HOST_control(0x90),
  /** Bits 14:0 of the SCR counter. */
  HOST_scr0(0x92),
  /** Bits 29:15 of the SCR counter. */
  HOST_scr1(0x94),
  /** Bits 32:30 of the SCR counter, its clock source and its divisor. */
  HOST_scr2(0x96),
  /** Sets the interrupt vector and priority; write only. */
  HOST_intvecw(0x98),
  /** Gives the interrupt vector and priority; read only. */
  HOST_intvecr(0x9C),
  /** GCLK periods between DRAM refresh cycles. */
  DRAM_refcnt(0xAC),
  /** Bits 5:1 select a {@link VideoRegister}. */
  VID_control(0xEC),
  /** Data port of the selected {@link VideoRegister}. */
  VID_regdata(0xEE);

  private static final @Nullable Register[] BY_OFFSET = new Register[128];

  static {
    for (Register register : values()) {
      BY_OFFSET[register.offset / 2] = register;
    }
  }

  private final int offset;

  Register(int offset) {
    this.offset = offset;
  }

  /** {@return the byte address in the chip's 2 MiB space} */
  public int address() {
    return HostBus.REGISTERS + offset;
  }

  /**
   * Finds the register that an address selects. Only A[7:1] count.
   *
   * @param address a byte address
   * @return the register, or null where the address is reserved
   */
  public static @Nullable Register at(int address) {
    return BY_OFFSET[(address & 0xFF) / 2];
  }
}
