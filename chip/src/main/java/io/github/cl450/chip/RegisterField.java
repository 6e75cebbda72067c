package io.github.cl450.chip;

/**
 * The named bits and fields of the registers (chapter 8). The manual's 1Q is Q1 here, and so on.
 */
public enum RegisterField {
  /** Resets the whole chip. */
  Rst(Register.CMEM_control, 0x0040),
  /** Swaps the bytes of each word that enters CMEM. */
  BS(Register.CMEM_control, 0x0020),
  /** CMEM asks the DRAM controller to take words; read only. */
  CR(Register.CMEM_control, 0x0004),
  /** Lets CMEM drain into the bitstream buffer. */
  CRE(Register.CMEM_control, 0x0002),
  /** Empties CMEM. */
  CRst(Register.CMEM_control, 0x0001),
  /** The words in CMEM. */
  CDCtr(Register.CMEM_status, 0x1F00),
  /** CMEM's write counter. */
  CWCtr(Register.CMEM_status, 0x00F0),
  /** CMEM's read counter. */
  CRCtr(Register.CMEM_status, 0x000F),
  /** CMEM has room for 4 words; read only. */
  Q1(Register.CMEM_dmactrl, 0x0100),
  /** CMEM has room for 8 words; read only. */
  Q2(Register.CMEM_dmactrl, 0x0080),
  /** CMEM has room for 12 words; read only. */
  Q3(Register.CMEM_dmactrl, 0x0040),
  /** CMEM is empty; read only. */
  Q4(Register.CMEM_dmactrl, 0x0020),
  /** CFLEVEL follows {@link #Q1}. */
  Q1E(Register.CMEM_dmactrl, 0x0010),
  /** CFLEVEL follows {@link #Q2}. */
  Q2E(Register.CMEM_dmactrl, 0x0008),
  /** CFLEVEL follows {@link #Q3}. */
  Q3E(Register.CMEM_dmactrl, 0x0004),
  /** CFLEVEL follows {@link #Q4}. */
  Q4E(Register.CMEM_dmactrl, 0x0002),
  /** Enables DMA. */
  DE(Register.CMEM_dmactrl, 0x0001),
  /** An acknowledge cycle releases INT. */
  AIC(Register.HOST_control, 0x8000),
  /** The chip answers an acknowledge cycle with its vector. */
  VIE(Register.HOST_control, 0x4000),
  /** 0 while INT is asserted. The host writes 1 to release it. */
  Int(Register.HOST_control, 0x0080),
  /** The interrupt's priority. HOST_intvecr has it in the same place. */
  IPID(Register.HOST_intvecw, 0x0700),
  /** The interrupt's vector. HOST_intvecr has it in the same place. */
  IVect(Register.HOST_intvecw, 0x00FF),
  /** A macro command waits in HMEM. */
  Cmd(Register.HOST_newcmd, 0x0001),
  /** The SCR counter runs on GCLK, and not on SCLK. */
  CS(Register.HOST_scr2, 0x1000),
  /** What that clock is divided by. */
  Div(Register.HOST_scr2, 0x0FF8),
  /** Runs the internal CPU. */
  CEn(Register.CPU_control, 0x0001),
  /** Enables the internal CPU's interrupts. */
  IE(Register.CPU_pc, 0x0200),
  /** The program counter. */
  PC(Register.CPU_pc, 0x01FF),
  /** The internal interrupt for a new command is pending; read only. */
  NCS(Register.CPU_int, 0x0010),
  /** The internal interrupt for VSYNC is pending. */
  VSS(Register.CPU_int, 0x0002),
  /** Enables the internal interrupt for a new command. */
  NCE(Register.CPU_intenb, 0x0010),
  /** Enables the internal interrupt for VSYNC. */
  VSE(Register.CPU_intenb, 0x0002),
  /** GCLK periods between refresh cycles. */
  RefCnt(Register.DRAM_refcnt, 0x0FFF),
  /** Selects a {@link VideoRegister}. */
  VRID(Register.VID_control, 0x003E);

  private final Register register;
  private final int mask;

  RegisterField(Register register, int mask) {
    this.register = register;
    this.mask = mask;
  }

  /** {@return the register that has it} */
  public Register register() {
    return register;
  }

  /** {@return its bits in that register} */
  public int mask() {
    return mask;
  }
}
