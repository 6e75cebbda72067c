package io.github.cl450.c.differential;

/** A program's steps, in the order of {@code enum op} in {@code replay.c}. */
enum Op {
  NEW,
  READ,
  WRITE,
  READ_BYTE,
  WRITE_BYTE,
  WRITE_CMEM,
  DMA_WRITE,
  DMA_DONE,
  INTACK,
  RESET,
  ADVANCE,
  SCLK,
  VSYNC,
  HSYNC,
  VOE,
  READ_LINE,
  FIELD_BUFFER,
  FIELD,
  PICTURE,
  PEEK,
  PEEK_HMEM,
  /** The result is the snapshot's digest. */
  SAVE,
  /** Restores the last snapshot that was saved, with a byte changed and a new checksum. */
  RESTORE_SAVED,
  RESTORE,
  NEW_MODULE,
  /**
   * Reads up to so many pairs. The result is a digest of them, the rate, and the counts dropped and
   * waiting.
   */
  AUDIO,
  /** The first argument has, from the top byte down, the format, the gap after a row, the width. */
  FIELD_OUTPUT,
  /** Sets the parity. The result has the border's colour above the parity before. */
  ODD_FIELD,
  /** The result has the quiet ticks above 16 bits of the vector for this priority. */
  LOOK_AHEAD
}
