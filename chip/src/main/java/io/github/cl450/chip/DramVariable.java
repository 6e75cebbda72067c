package io.github.cl450.chip;

/** The variables that host and microapplication share in DRAM (chapter 14, appendix A). */
public enum DramVariable {
  /** The first of 16 words that belong to the host. */
  HOST_WORD_0(0x00),
  /** The semaphore of the sequence group. */
  SEQ_SEM(0x10),
  /** Bit 0 is NewSeq, bit 1 SeqWP, bit 2 SeqNoDef. */
  SEQ_CONTROL(0x11),
  /** The picture's width. */
  HORIZONTAL_SIZE(0x12),
  /** The picture's height. */
  VERTICAL_SIZE(0x13),
  /** The picture_rate code. */
  PICTURE_RATE(0x14),
  /** Bit 0 says that INTRA_Q is loaded, bit 1 that NON_INTRA_Q is. */
  FLAGS(0x15),
  /** The semaphore of the picture group. */
  PIC_SEM(0x16),
  /** The drop frame flag, hours and minutes of the latest group header. */
  TIME_CODE_0(0x17),
  /** Its seconds and pictures. */
  TIME_CODE_1(0x18),
  /** That of the latest picture header. */
  TEMPORAL_REFERENCE(0x19),
  /** The first of the 64 words of the intra matrix, row by row. */
  INTRA_Q(0x20),
  /** The first of the 64 words of the non-intra matrix. */
  NON_INTRA_Q(0x60),
  /** The first of the four words that describe the microapplication. */
  VERSION(0xA0);

  /** What the host writes into a semaphore to take it. */
  public static final int HOST_CODE = 0x4242;

  private final int word;

  DramVariable(int word) {
    this.word = word;
  }

  /** {@return the word address, as the manual gives it} */
  public int word() {
    return word;
  }

  /** {@return the byte address, as the host bus takes it} */
  public int address() {
    return 2 * word;
  }
}
