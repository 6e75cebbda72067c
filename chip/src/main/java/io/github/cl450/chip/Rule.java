package io.github.cl450.chip;

/**
 * The rules of the manual that a host can break. Each says what the manual asks, and what the model
 * does where the real chip would be indeterminate. Later releases may add rules, and reword the
 * descriptions.
 */
public enum Rule {
  /** Only DRAM takes byte accesses. */
  BYTE_ACCESS(
      "4.1", "only DRAM takes byte accesses; a read gives half the word, a write is ignored"),
  /** CMEM is write-only. */
  CMEM_READ("4.1", "CMEM is write-only; reads 0"),
  /** No register has this address. */
  RESERVED_REGISTER("8.1.1", "no register has this address; ignored"),
  /** The register is write-only. */
  READ_OF_WRITE_ONLY("8.1.1", "the register is write-only; reads 0"),
  /** The register is read-only. */
  WRITE_OF_READ_ONLY("8.1.1", "the register is read-only; ignored"),
  /** No video register has this VRID. */
  RESERVED_VIDEO_REGISTER("8.6.1", "no video register has this VRID; ignored"),
  /** An internal register is off limits while the microapplication runs. */
  INTERNAL_REGISTER("8.1", "an internal register is off limits while the microapplication runs"),
  /** The indirect video registers are off limits while the microapplication runs. */
  VIDEO_REGISTER_WHILE_RUNNING(
      "10.1.2", "the indirect video registers are off limits while the microapplication runs"),
  /** IMEM and TMEM are off limits while the microapplication runs. */
  CPU_MEMORY_WHILE_RUNNING(
      "10.1.2", "IMEM and TMEM are off limits while the microapplication runs"),
  /** The CPU's registers must not be written while the microapplication runs. */
  CPU_REGISTER_WHILE_RUNNING(
      "10.1.2", "the CPU's registers must not be written while the microapplication runs"),
  /** Rst must be cleared before another reset or a start. */
  RESET_NOT_CLEARED("8.3.1", "Rst must be cleared before another reset or a start; ignored"),
  /** The CPU was started without the loading sequence. */
  START_WITHOUT_LOADING(
      "10.2.3", "the CPU was started without the loading sequence; it starts afresh"),
  /** The IE bit of CPU_pc must be 0 at the start. */
  START_WITH_IE("10.2.2", "the IE bit of CPU_pc must be 0 at the start"),
  /** Writes to CPU_imem must come in pairs. */
  IMEM_HALF_WRITTEN("8.4.2", "writes to CPU_imem must come in pairs"),
  /** The last IMEM word written must not be the one at the initial CPU_pc. */
  IMEM_LAST_WRITE_AT_PC(
      "10.2.2", "the last IMEM word written must not be the one at the initial CPU_pc"),
  /** CMEM is full. */
  CMEM_OVERFLOW("9.1.2", "CMEM is full; the word is lost"),
  /** CMEM takes no data while CRst or Rst is set. */
  CMEM_IN_RESET("8.3.1", "CMEM takes no data while CRst or Rst is set; the word is lost"),
  /** Setting DE while CMEM is full does not enable DMA. */
  DMA_ENABLED_WHEN_FULL("8.3.1", "setting DE while CMEM is full does not enable DMA"),
  /** A DMA cycle came while DMA is not enabled. */
  DMA_NOT_REQUESTED("4.5", "a DMA cycle came while DMA is not enabled; the word is lost"),
  /** DONE does not end DMA while CMEM is full. */
  DONE_WHEN_FULL("4.5", "DONE does not end DMA while CMEM is full"),
  /** INTACK came while INT is inactive. */
  INTACK_WITHOUT_INT("4.1.5", "INTACK came while INT is inactive; no vector is given"),
  /** HOST_raddr must be written before each read of HOST_rdata. */
  HMEM_READ_TWICE(
      "11.1", "HOST_raddr must be written before each read of HOST_rdata; the same word is read"),
  /** This HMEM location is not the host's to write. */
  HMEM_RESERVED("11.1", "this HMEM location is not the host's to write"),
  /** Interrupt Status must not be written while it is 0. */
  INTERRUPT_STATUS_IS_ZERO("12.2", "Interrupt Status must not be written while it is 0"),
  /** HMEM[0] to HMEM[4] and HOST_newcmd must not be written while HOST_newcmd is 1. */
  COMMAND_PENDING(
      "11.1", "HMEM[0] to HMEM[4] and HOST_newcmd must not be written while HOST_newcmd is 1"),
  /** A macro command came while the CPU is halted. */
  COMMAND_WHILE_HALTED(
      "10.2.2", "a macro command came while the CPU is halted; it is never executed"),
  /** No macro command has this function code. */
  UNKNOWN_COMMAND("11.5.3", "no macro command has this function code; acknowledged and ignored"),
  /** The command FIFO holds only 126 commands. */
  COMMAND_FIFO_OVERFLOW(
      "11.3",
      "the command FIFO holds only 126 commands; executed ones make room, or else the oldest"
          + " time stamp or command is lost"),
  /** Play should not be executed in the PLAY state. */
  PLAY_WHILE_PLAYING("11.6", "Play should not be executed in the PLAY state; playing goes on"),
  /** Reset must not be issued while the host holds a semaphore. */
  RESET_WITH_SEMAPHORE(
      "11.6", "Reset must not be issued while the host holds a semaphore; it is freed"),
  /** Bits 7 and 12 to 15 of the interrupt mask must be 0. */
  MASK_RESERVED_BITS("11.6", "bits 7 and 12 to 15 of the interrupt mask must be 0; ignored"),
  /** The threshold must be above 255 and below 47104. */
  THRESHOLD_RANGE("11.6", "the threshold must be above 255 and below 47104; used as it is"),
  /** The video format must be 3 (PAL) or 4 (NTSC). */
  VIDEO_FORMAT_RANGE(
      "11.6", "the video format must be 3 (PAL) or 4 (NTSC); the command is ignored"),
  /** The colour mode must be 0 or 1. */
  COLOR_MODE_RANGE("11.6", "the colour mode must be 0 or 1; bit 0 is used"),
  /** The speed of SlowMotion must be 2 to 8. */
  SLOW_MOTION_RANGE("11.6", "the speed of SlowMotion must be 2 to 8; the nearest is used"),
  /** LeftBorder must be 0 or 10 to 1023, and topBorder 0 or 6 to 32767. */
  BORDER_RANGE(
      "11.6",
      "leftBorder must be 0 or 10 to 1023, and topBorder 0 or 6 to 32767; the nearest is used"),
  /** The border's Cb and Cr must be equal in YCbCr mode. */
  BORDER_CHROMINANCE("11.6", "the border's Cb and Cr must be equal in YCbCr mode; they alternate"),
  /** The window must lie within the picture and the video format. */
  WINDOW_RANGE(
      "11.6",
      "the window must lie within the picture and the video format; the rest shows the border"),
  /** No data may be sent in the IDLE state. */
  DATA_IN_IDLE("11.2.1", "no data may be sent in the IDLE state; it waits in CMEM"),
  /** The length of a packet must be even. */
  PACKET_ODD_LENGTH("11.6.1", "the length of a packet must be even; rounded up"),
  /** NewPacket must precede the first data or not be used at all. */
  PACKET_AFTER_DATA(
      "11.6",
      "NewPacket must precede the first data or not be used at all; packets count from here"),
  /** Once NewPacket is in use it must precede all data. */
  DATA_NOT_ANNOUNCED(
      "11.6.1", "once NewPacket is in use it must precede all data; the data is decoded"),
  /** The SCR counter must be set before the first time stamp. */
  PTS_BEFORE_SCR(
      "11.6", "the SCR counter must be set before the first time stamp; it counts from the start"),
  /** Only the DRAM locations of appendix A may be used while the microapplication runs. */
  DRAM_WHILE_RUNNING(
      "14.3", "only the DRAM locations of appendix A may be used while the microapplication runs"),
  /** A DRAM variable must not be used without its semaphore. */
  VARIABLE_WITHOUT_SEMAPHORE("14.2", "a DRAM variable must not be used without its semaphore"),
  /** The unused bits of a DRAM variable must be 0. */
  VARIABLE_RANGE("14.1.1", "the unused bits of a DRAM variable must be 0; ignored"),
  /** The host must never clear NewSeq. */
  NEW_SEQ_CLEARED("14.1.1", "the host must never clear NewSeq"),
  /** The host may write only 0 or 0x4242 to a semaphore. */
  SEMAPHORE_VALUE("14.2", "the host may write only 0 or 0x4242 to a semaphore; it is not taken"),
  /** The host should hold only one semaphore at a time. */
  BOTH_SEMAPHORES("14.2", "the host should hold only one semaphore at a time"),
  /** A semaphore must be freed within 100 microseconds. */
  SEMAPHORE_HELD_TOO_LONG(
      "14.2", "a semaphore must be freed within 100 microseconds; decoding waits"),
  /** VSYNC must not come before the bottom border's count has run out. */
  FIELD_TOO_SHORT("12.1.1", "VSYNC must not come before the bottom border's count has run out"),
  /** The window must not show a row of a B-picture before it can have been decoded. */
  WINDOW_AHEAD_OF_DECODER(
      "15.3.2",
      "the window shows rows of a B-picture before they can be decoded; they are shown whole");

  private final String section;
  private final String text;

  Rule(String section, String text) {
    this.section = section;
    this.text = text;
  }

  /** {@return the rule in words, with the manual's section} */
  public String description() {
    return text + " (section " + section + ")";
  }
}
