package io.github.cl450.chip;

import io.github.cl450.chip.debug.Snapshot;
import io.github.cl450.chip.memory.DramLayout;
import io.github.cl450.chip.micro.Microapplication;
import io.github.cl450.mpeg.MpegException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The C-Cube CL450 MPEG video decoder, at its pins.
 *
 * <p>The host side is bus transactions ({@link HostBus}); the video side is scan lines. Time is an
 * input: for each line the owner calls {@link #hsync} and {@link #advance}, and before the first
 * line of a field {@link #vsync}. The same calls always give the same results. One thread at a time
 * may use a chip; any number of chips can run side by side.
 *
 * <p>The microapplication is written in Java from its specification. A loaded image lands in DRAM
 * and IMEM but is not executed, so any image will do. No bus cycle or sync pulse throws or hangs;
 * where the real chip would be indeterminate, a {@link ChipListener} is told.
 */
public final class Cl450 implements HostBus {
  /** The frequency of GCLK, whose periods {@link #advance} counts. */
  public static final int GCLK_HZ = 40_000_000;

  /** The size of the bitstream buffer. */
  public static final int BUFFER_BYTES = DramLayout.BITSTREAM_BYTES;

  /** What {@link #interruptAcknowledge} gives when the chip does not answer. */
  public static final int NO_VECTOR = -1;

  private final DramSize dramSize;
  private final Units units;

  /** A chip just reset, with 512 KiB of DRAM. */
  public Cl450() {
    this(DramSize.ONE_BANK);
  }

  /**
   * A chip just reset.
   *
   * @param dramSize how much DRAM it has
   */
  public Cl450(DramSize dramSize) {
    this.dramSize = dramSize;
    units = new Units(dramSize);
  }

  @Override
  public int read(int address) {
    return units.host.read(address);
  }

  @Override
  public void write(int address, int value) {
    units.host.write(address, value & 0xFFFF);
  }

  /**
   * A read with one data strobe, which only DRAM supports. A register is read whole, with a {@link
   * Rule} broken, and gives the half that is addressed.
   *
   * @param address even for the upper byte of a word, odd for the lower
   * @return the byte; 0 for CMEM
   */
  public int readByte(int address) {
    return units.host.readByte(address);
  }

  /**
   * A write with one data strobe, which only DRAM supports.
   *
   * @param address even for the upper byte of a word, odd for the lower
   * @param value its low 8 bits are written
   */
  public void writeByte(int address, int value) {
    units.host.writeByte(address, value);
  }

  /**
   * A burst of writes to CMEM, which stops before a word would be lost.
   *
   * @param bytes holds the words, high byte first
   * @param offset the index of the first byte
   * @param length how many bytes are offered
   * @return how many were taken, which is even
   * @throws IndexOutOfBoundsException if they are not within the array
   */
  @Override
  public int writeCmem(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    return units.host.writeCmem(bytes, offset, length);
  }

  @Override
  public boolean interruptRequest() {
    return units.interruptPins.isAsserted();
  }

  /**
   * An interrupt acknowledge cycle, with INTACK.
   *
   * @param priority the level on A[3:1]
   * @return the vector, or {@link #NO_VECTOR} unless VIE is set and the priority is the chip's
   */
  public int interruptAcknowledge(int priority) {
    return units.interruptPins.acknowledge(priority);
  }

  /**
   * Looks ahead at an acknowledge cycle, which gives its vector as it begins but has its effect as
   * it ends. Nothing changes, and no rule is broken.
   *
   * @param priority the level on A[3:1]
   * @return what {@link #interruptAcknowledge} would give
   */
  public int peekVector(int priority) {
    return units.interruptPins.peekVector(priority);
  }

  @Override
  public boolean cflevel() {
    return units.cmem.cflevel();
  }

  @Override
  public boolean dmaRequest() {
    return units.cmem.dmaRequest();
  }

  @Override
  public void dmaWrite(int value) {
    units.host.dmaWrite(value & 0xFFFF);
  }

  @Override
  public void dmaDone() {
    units.cmem.dmaDone();
  }

  /** A pulse on RESET. DRAM and the border's colour outlast it. */
  public void reset() {
    units.registers.reset();
  }

  /**
   * Lets time pass. How it is cut into calls changes nothing.
   *
   * @param ticks periods of GCLK, 0 to 2^60
   * @throws IllegalArgumentException if it is outside that range
   */
  public void advance(long ticks) {
    units.micro.advance(checkCount(ticks));
  }

  /**
   * Spares an owner that counts single clocks from asking at each of them.
   *
   * @return a number of GCLK periods, at least 1. Unless a pin is used meanwhile, INT, CFLEVEL and
   *     DMAREQ stay as they are until {@link #advance} has been given that many.
   */
  public int quietTicks() {
    return units.micro.quietTicks();
  }

  /**
   * Pulses SCLK, which drives the SCR counter while the CS bit of HOST_scr2 is 0.
   *
   * @param pulses how many, 0 to 2^60
   * @throws IllegalArgumentException if it is outside that range
   */
  public void sclk(long pulses) {
    units.scr.sclk(checkCount(pulses));
  }

  /** The rising edge of VSYNC. Fields are even and odd by turns, the first being even. */
  public void vsync() {
    units.cpu.vsync();
    units.micro.vsync(units.display.vsync());
  }

  /** {@return whether the field that the last VSYNC started is odd} */
  public boolean isOddField() {
    return units.display.isOddField();
  }

  /**
   * Sets the parity of the field that the last VSYNC started; the next has the other. No pin tells
   * it, so an owner that knows it says so after each VSYNC. It matters only to a still, whose first
   * picture is in the even fields.
   *
   * @param odd whether the field is odd
   */
  public void setOddField(boolean odd) {
    units.display.setOddField(odd);
  }

  /** A pulse on HSYNC, which starts a line. The first after VSYNC starts line 0. */
  public void hsync() {
    units.micro.hsync(units.display.nextLine());
    units.display.output();
  }

  /**
   * Sets VOE, which is asserted to begin with. Without it, no pixel is written to any buffer.
   *
   * @param asserted whether the chip drives the pixel bus
   */
  public void setVideoOutputEnable(boolean asserted) {
    units.display.setEnabled(asserted);
  }

  /**
   * Takes the line that the last HSYNC started. Each int is PD[23:0] for a period of VCLK, the
   * first being that from which leftBorder counts. In RGB mode that is AWT's {@code TYPE_INT_BGR}.
   *
   * @param pixels where the line goes
   * @param offset the index for the first pixel
   * @param count how many pixels to take
   * @throws IndexOutOfBoundsException if they do not fit the array
   */
  public void readLine(int[] pixels, int offset, int count) {
    Objects.checkFromIndexSize(offset, count, pixels.length);
    units.display.readLine(pixels, offset, count);
  }

  /**
   * Has every line written, as {@link #readLine} would, to its row of a buffer, which then holds a
   * whole field at each VSYNC. A row that would stay the same is not written again: after changing
   * the buffer yourself, set it again.
   *
   * @param pixels as many rows as are wanted, from line 0 on; null for none. The chip keeps the
   *     array until the next call.
   * @param width the pixels in a row
   * @throws IllegalArgumentException if there is a buffer and the width is below 1
   */
  public void setFieldBuffer(int @Nullable [] pixels, int width) {
    if (pixels != null && width < 1) {
      throw new IllegalArgumentException("a row cannot be " + width + " pixels wide");
    }
    units.display.field().setBus(pixels, width);
  }

  /**
   * Takes the field buffer's place with one of 0xFFRRGGBB pixels, which is AWT's {@code
   * TYPE_INT_RGB}. Black is 0 and white 255, in either colour mode. All else is as for {@link
   * #setFieldBuffer}, which also removes it.
   *
   * @param xrgb8888 the rows, from line 0 on
   * @param width the pixels in a row
   * @param rows how many lines are wanted
   * @param stride the array's elements from one row to the next; those between are left alone
   * @throws IllegalArgumentException if a size is below 1, the stride is shorter than a row, or the
   *     rows do not fit the array; the chip then keeps the buffer that it had
   */
  public void setFieldOutput(int[] xrgb8888, int width, int rows, int stride) {
    units.display.field().setXrgb8888(xrgb8888, width, rows, stride);
  }

  /**
   * As {@link #setFieldOutput(int[], int, int, int)}, with five bits of red at the top, six of
   * green and five of blue.
   *
   * @param rgb565 the rows, from line 0 on
   * @param width the pixels in a row
   * @param rows how many lines are wanted
   * @param stride the array's elements from one row to the next
   */
  public void setFieldOutput(short[] rgb565, int width, int rows, int stride) {
    units.display.field().setRgb565(rgb565, width, rows, stride);
  }

  /**
   * As {@link #setFieldOutput(int[], int, int, int)}, with four bytes a pixel: red, green, blue and
   * 255.
   *
   * @param rgbaBytes the rows, from line 0 on
   * @param width the pixels in a row
   * @param rows how many lines are wanted
   * @param stride the bytes from one row to the next
   */
  public void setFieldOutput(byte[] rgbaBytes, int width, int rows, int stride) {
    units.display.field().setRgbaBytes(rgbaBytes, width, rows, stride);
  }

  /** {@return the picture in the output window, for an owner that scales it; null if blank} */
  public @Nullable ShownPicture shownPicture() {
    return units.micro.shownPicture();
  }

  /** {@return the colour around that picture and of a blank window, as 0xFFRRGGBB at full range} */
  public int borderColor() {
    return units.display.borderColor();
  }

  /**
   * Sets who hears of the chip's inner workings.
   *
   * @param listener null for nobody
   */
  public void setListener(@Nullable ChipListener listener) {
    units.monitor.setListener(listener);
  }

  /** {@return a debugger's view of the chip, which stays valid across resets and restores} */
  public Probe probe() {
    return units.probe;
  }

  /**
   * {@return a copy of the chip's whole state, DRAM and pictures included, which every later
   * release can restore}
   */
  public byte[] saveSnapshot() {
    byte[] snapshot = new byte[Snapshot.CHIP.size(units)];
    saveSnapshot(snapshot);
    return snapshot;
  }

  /**
   * Saves into the caller's array.
   *
   * @param into gets the snapshot from index 0 on, if it fits; otherwise it is left alone
   * @return the snapshot's size, which is at most {@link #maxSnapshotSize}
   */
  public int saveSnapshot(byte[] into) {
    return saveSnapshot(into, 0);
  }

  /**
   * Saves into part of a larger save state.
   *
   * @param into gets the snapshot, if it fits; otherwise it is left alone
   * @param offset the index for its first byte
   * @return the snapshot's size
   * @throws IndexOutOfBoundsException if the offset is negative or past the array's end
   */
  public int saveSnapshot(byte[] into, int offset) {
    Objects.checkFromIndexSize(offset, 0, into.length);
    return Snapshot.CHIP.save(units, into, offset);
  }

  /** {@return a size that no snapshot of this chip exceeds, whatever it has been fed} */
  public int maxSnapshotSize() {
    return dramSize.bytes() + Microapplication.MAX_STATE_BYTES + Units.MAX_REGISTER_BYTES;
  }

  /**
   * Returns to a saved state. The listener and the field buffer stay as they are.
   *
   * @param snapshot what {@link #saveSnapshot} gave
   * @throws MpegException if it is damaged, from a later release, or from a chip with another size
   *     of DRAM; the chip is then untouched
   */
  public void restoreSnapshot(byte[] snapshot) throws MpegException {
    restoreSnapshot(snapshot, 0, snapshot.length);
  }

  /**
   * As {@link #restoreSnapshot(byte[])}, from part of a larger save state.
   *
   * @param from holds the snapshot
   * @param offset the index of its first byte
   * @param length its size
   * @throws MpegException if it is refused; the chip is then untouched
   * @throws IndexOutOfBoundsException if those bytes are not within the array
   */
  public void restoreSnapshot(byte[] from, int offset, int length) throws MpegException {
    Objects.checkFromIndexSize(offset, length, from.length);
    Snapshot.CHIP.check(from, offset, length, new Units(dramSize));
    Snapshot.CHIP.restore(from, offset, length, units);
  }

  private static long checkCount(long count) {
    if (count < 0 || count > 1L << 60) {
      throw new IllegalArgumentException("a clock cannot run for " + count + " periods");
    }
    return count;
  }
}
