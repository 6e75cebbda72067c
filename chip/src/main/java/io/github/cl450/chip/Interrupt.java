package io.github.cl450.chip;

import java.util.StringJoiner;

/** The 11 interrupts (chapter 12), in the order of their bits. */
public enum Interrupt {
  /** An error in the bitstream. */
  ERR(0),
  /** A new picture is about to be displayed. */
  PIC_V(1),
  /** The first I-picture after a group header is about to be displayed. */
  GOP(2),
  /** The first I-picture after a sequence header is about to be displayed. */
  SEQ_V(3),
  /** The last picture of a sequence is about to be displayed. */
  END_V(4),
  /** A sequence_end_code was decoded. */
  END_D(5),
  /** A picture was decoded without error. */
  PIC_D(6),
  /** The decoder needs data and the bitstream buffer is empty. */
  UND(8),
  /** A sequence_header_code was decoded. */
  SEQ_D(9),
  /** The bitstream buffer has room, and all announced data has come. */
  RDY(10),
  /** The picture that Scan asked for was decoded. */
  SCN(11);

  private final int bit;

  Interrupt(int bit) {
    this.bit = bit;
  }

  /** {@return its bit in Interrupt Status and in the argument of SetInterruptMask} */
  public int mask() {
    return 1 << bit;
  }

  /**
   * Tests for its bit.
   *
   * @param status an Interrupt Status or a mask
   * @return whether the bit is set
   */
  public boolean isIn(int status) {
    return (status & mask()) != 0;
  }

  /**
   * Names the bits of an Interrupt Status.
   *
   * @param status the bits
   * @return their names, such as "PIC-V GOP"
   */
  public static String names(int status) {
    StringJoiner names = new StringJoiner(" ");
    for (Interrupt interrupt : values()) {
      if (interrupt.isIn(status)) {
        names.add(interrupt.toString());
      }
    }
    return names.toString();
  }

  /** {@return the name as the manual spells it} */
  @Override
  public String toString() {
    return name().replace('_', '-');
  }
}
