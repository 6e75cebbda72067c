package io.github.cl450.chip.board;

import io.github.cl450.chip.ColorMode;
import io.github.cl450.chip.Command;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.Register;
import io.github.cl450.chip.RegisterField;
import io.github.cl450.chip.TvStandard;

/**
 * A host's driver, with a method for each macro command. It uses only the host bus. For the
 * bitstream see {@link Feeder}. A command throws {@link IllegalStateException} if the chip does not
 * take it, which means that it has not been booted.
 *
 * <p>Arguments are not checked: their low 16 bits go to the chip, which tells its listener of any
 * that break a rule. A method returns once its command is accepted, which for one of low priority
 * may be before it takes effect. A driver keeps no state, so several may share a chip.
 */
public final class Driver {
  /** In place of a time stamp: there is none. */
  public static final long NO_PTS = -1;

  /** Where decoding resumes after a flush (Table 11-3), in the order of the codes. */
  public enum Resume {
    /** With the next I-picture. */
    I_PICTURE,
    /** With the first I-picture after a group header. */
    GROUP,
    /** After a sequence header. */
    SEQUENCE,
    /** With the first picture that can be decoded. */
    EARLIEST
  }

  private static final int START_MARK = 15;
  private static final int MODE_BITS = 0xC001;
  private static final int INT_INACTIVE = RegisterField.Int.mask();
  private static final int FLAG = 0x8000;

  private final HostBus bus;

  /**
   * A driver for a chip, or for anything with its pins.
   *
   * @param bus the pins
   */
  public Driver(HostBus bus) {
    this.bus = bus;
  }

  /**
   * Boots with the project's own image.
   *
   * @throws IllegalStateException if the chip does not start, as while it is held in reset
   */
  public void boot() {
    boot(MicroapplicationImage.builtIn());
  }

  /**
   * Carries out the loading sequence of section 10.2.2, after halting the CPU.
   *
   * @param image what to load
   * @throws IllegalStateException if the chip does not start, as while it is held in reset
   */
  public void boot(MicroapplicationImage image) {
    write(Register.CPU_control, 0);
    image.load(bus);
    write(Register.CPU_pc, image.initialPc());
    writeHmem(START_MARK, 0xFFFF);
    write(Register.CPU_control, 1);
    if (readHmem(START_MARK) != 0) {
      throw new IllegalStateException(
          "the chip did not start; is the Rst bit of CMEM_control set?");
    }
  }

  /**
   * Issues a macro command as it is given (Figure 11-1).
   *
   * @param code for HMEM[0]
   * @param argument1 for HMEM[1]
   * @param argument2 for HMEM[2]
   * @param argument3 for HMEM[3]
   * @param argument4 for HMEM[4]
   */
  public void issue(int code, int argument1, int argument2, int argument3, int argument4) {
    writeHmem(0, code);
    write(Register.HOST_rdata, argument1);
    write(Register.HOST_rdata, argument2);
    write(Register.HOST_rdata, argument3);
    write(Register.HOST_rdata, argument4);
    write(Register.HOST_newcmd, 1);
    if ((read(Register.HOST_newcmd) & 1) != 0) {
      throw new IllegalStateException("the chip does not take commands; boot it first");
    }
  }

  /**
   * AccessSCR, to write.
   *
   * @param scr its low 33 bits go into the counter
   */
  public void writeScr(long scr) {
    issue(Command.AccessSCR.code(), part(scr, 2), part(scr, 1), part(scr, 0), 0);
  }

  /** {@return the SCR counter, by AccessSCR} */
  public long readScr() {
    issue(Command.AccessSCR, FLAG);
    return ((long) (readHmem(1) & 7) << 30)
        | ((long) (readHmem(2) & 0x7FFF) << 15)
        | (readHmem(3) & 0x7FFF);
  }

  /** Decodes the next two I-pictures as the fields of a still. */
  public void displayStill() {
    issue(Command.DisplayStill, 0);
  }

  /**
   * Empties the bitstream buffer.
   *
   * @param resume where decoding goes on
   * @param restoreDefaults whether the sequence parameters return to their defaults
   */
  @SuppressWarnings("EnumOrdinal")
  public void flushBitstream(Resume resume, boolean restoreDefaults) {
    issue(Command.FlushBitstream, resume.ordinal() | (restoreDefaults ? 4 : 0));
  }

  /** {@return the bytes in the bitstream buffer} */
  public int inquireBufferFullness() {
    issue(Command.InquireBufferFullness, 0);
    return readHmem(HostBus.BUFFER_FULLNESS);
  }

  /**
   * Announces data.
   *
   * @param length an even number of bytes, below 65536
   * @param pts the 33-bit stamp of the first picture that starts in them, or {@link #NO_PTS}
   */
  public void newPacket(int length, long pts) {
    long stamp = Math.max(pts, 0);
    issue(
        Command.NewPacket.code(),
        length,
        (pts < 0 ? 0 : FLAG) | part(stamp, 2),
        part(stamp, 1),
        part(stamp, 0));
  }

  /** Stops decoding and keeps the picture. */
  public void pause() {
    issue(Command.Pause, 0);
  }

  /** Decodes and displays at the stream's rate. */
  public void play() {
    issue(Command.Play, 0);
  }

  /** Returns to IDLE. */
  public void reset() {
    issue(Command.Reset, 0);
  }

  /** Shows the next I-picture, and pauses. */
  public void scan() {
    issue(Command.Scan, 0);
  }

  /**
   * Blanks or unblanks the output window.
   *
   * @param blank whether it shows the border's colour
   */
  public void setBlank(boolean blank) {
    issue(Command.SetBlank, blank ? 1 : 0);
  }

  /**
   * Places the output window, and colours the border.
   *
   * @param left 10 to 1023 VCLK periods, or 0 to centre
   * @param top 6 or more lines, or 0 to centre
   * @param color 0xRRGGBB; in YCbCr mode, Cr, Y and Cb in that order
   */
  public void setBorder(int left, int top, int color) {
    issue(Command.SetBorder.code(), left, top, (color >> 16) & 0xFF, color & 0xFFFF);
  }

  /**
   * Chooses what the pixel bus carries.
   *
   * @param mode RGB or YCbCr
   */
  public void setColorMode(ColorMode mode) {
    issue(Command.SetColorMode, mode == ColorMode.RGB ? 1 : 0);
  }

  /**
   * Enables some interrupts and disables the rest.
   *
   * @param enabled those to enable
   */
  public void setInterruptMask(Interrupt... enabled) {
    int mask = 0;
    for (Interrupt interrupt : enabled) {
      mask |= interrupt.mask();
    }
    issue(Command.SetInterruptMask, mask);
  }

  /**
   * Sets when RDY fires.
   *
   * @param bytes the room that the bitstream buffer must have
   */
  public void setThreshold(int bytes) {
    issue(Command.SetThreshold, bytes);
  }

  /**
   * Tells the chip the sync generator's timing.
   *
   * @param tv NTSC or PAL
   */
  public void setVideoFormat(TvStandard tv) {
    issue(Command.SetVideoFormat, tv.format());
  }

  /**
   * Chooses the part of the picture to show.
   *
   * @param xOffset in the picture's pixels
   * @param yOffset in lines
   * @param width in output pixels, two for each of the picture's; 0 for all
   * @param height in lines; 0 for all
   */
  public void setWindow(int xOffset, int yOffset, int width, int height) {
    issue(Command.SetWindow.code(), xOffset, yOffset, width, height);
  }

  /** Decodes one picture, and pauses. */
  public void singleStep() {
    issue(Command.SingleStep, 0);
  }

  /**
   * Plays slowly.
   *
   * @param speed 2 to 8: how many times slower
   */
  public void slowMotion(int speed) {
    issue(Command.SlowMotion, speed);
  }

  /**
   * Serves an interrupt by the handshake of section 12.2.2.
   *
   * @return the Interrupt Status, which is now cleared; 0 if INT is not asserted
   */
  public int acknowledgeInterrupt() {
    if (!bus.interruptRequest()) {
      return 0;
    }
    write(Register.HOST_control, (read(Register.HOST_control) & MODE_BITS) | INT_INACTIVE);
    int status = readHmem(HostBus.INTERRUPT_STATUS);
    if (status != 0) {
      writeHmem(HostBus.INTERRUPT_STATUS, 0);
    }
    return status;
  }

  /**
   * Reads HMEM.
   *
   * @param index 0 to 15
   * @return the word
   */
  public int readHmem(int index) {
    write(Register.HOST_raddr, index);
    return read(Register.HOST_rdata);
  }

  /**
   * Writes HMEM.
   *
   * @param index 0 to 15
   * @param value the word
   */
  public void writeHmem(int index, int value) {
    write(Register.HOST_raddr, index);
    write(Register.HOST_rdata, value);
  }

  private void issue(Command command, int argument) {
    issue(command.code(), argument, 0, 0, 0);
  }

  private static int part(long stamp, int index) {
    return (int) (stamp >> (15 * index)) & (index == 2 ? 7 : 0x7FFF);
  }

  private int read(Register register) {
    return bus.read(register.address());
  }

  private void write(Register register, int value) {
    bus.write(register.address(), value);
  }
}
