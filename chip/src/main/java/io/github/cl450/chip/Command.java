package io.github.cl450.chip;

import org.jspecify.annotations.Nullable;

/** The 18 macro commands (chapter 11). */
public enum Command {
  /** Reads or writes the SCR counter. */
  AccessSCR(0x8312),
  /** Decodes two I-pictures as the fields of one still, and pauses. */
  DisplayStill(0x000C),
  /** Empties the bitstream buffer, and says where decoding resumes. */
  FlushBitstream(0x8102),
  /** Puts the bitstream buffer's fullness into HMEM[11]. */
  InquireBufferFullness(0x8001),
  /** Announces bitstream data, and its time stamp. */
  NewPacket(0x0408),
  /** Stops decoding and keeps the picture. */
  Pause(0x000E),
  /** Decodes and displays at the stream's rate. */
  Play(0x000D),
  /** Returns to IDLE. */
  Reset(0x8000),
  /** Decodes and displays the next I-picture, and pauses. */
  Scan(0x000A),
  /** Blanks or unblanks the output window. */
  SetBlank(0x030F),
  /** Sets the output window's place and the border's colour. */
  SetBorder(0x0407),
  /** Chooses RGB or YCbCr output. */
  SetColorMode(0x0111),
  /** Enables interrupts. */
  SetInterruptMask(0x0104),
  /** Sets how much room in the bitstream buffer raises RDY. */
  SetThreshold(0x0103),
  /** Chooses NTSC or PAL. */
  SetVideoFormat(0x0105),
  /** Chooses the part of the picture to show. */
  SetWindow(0x0406),
  /** Decodes one picture, and pauses. */
  SingleStep(0x000B),
  /** Decodes and displays 2 to 8 times slower. */
  SlowMotion(0x0109);

  private static final Command[] ALL = values();

  private final int code;

  Command(int code) {
    this.code = code;
  }

  /** {@return the function code, which goes into HMEM[0]} */
  public int code() {
    return code;
  }

  /** {@return whether it is executed at once, rather than through the command FIFO} */
  public boolean isHighPriority() {
    return code >= 0x8000;
  }

  /**
   * Finds a command.
   *
   * @param code a function code
   * @return the command, or null if there is none with that code
   */
  public static @Nullable Command of(int code) {
    for (Command command : ALL) {
      if (command.code == code) {
        return command;
      }
    }
    return null;
  }
}
