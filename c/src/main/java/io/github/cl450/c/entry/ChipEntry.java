package io.github.cl450.c.entry;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.DramSize;
import io.github.cl450.chip.OutputWindow;
import io.github.cl450.chip.ShownPicture;
import io.github.cl450.mpeg.MpegException;
import org.jspecify.annotations.Nullable;

/** What {@code cl450.c} calls, each method as {@code ChipEntry_name}. */
public final class ChipEntry {
  private ChipEntry() {}

  public static Cl450 create(boolean twoBanks) {
    Cl450 chip = new Cl450(twoBanks ? DramSize.TWO_BANKS : DramSize.ONE_BANK);
    chip.setListener(new RuleRelay());
    return chip;
  }

  public static int read(Cl450 chip, int address) {
    return chip.read(address);
  }

  public static void write(Cl450 chip, int address, int value) {
    chip.write(address, value);
  }

  public static int readByte(Cl450 chip, int address) {
    return chip.readByte(address);
  }

  public static void writeByte(Cl450 chip, int address, int value) {
    chip.writeByte(address, value);
  }

  public static int writeCmem(Cl450 chip, byte[] bytes) {
    return chip.writeCmem(bytes, 0, bytes.length);
  }

  public static boolean interruptRequest(Cl450 chip) {
    return chip.interruptRequest();
  }

  public static int interruptAcknowledge(Cl450 chip, int priority) {
    return chip.interruptAcknowledge(priority);
  }

  public static int peekVector(Cl450 chip, int priority) {
    return chip.peekVector(priority);
  }

  public static int quietTicks(Cl450 chip) {
    return chip.quietTicks();
  }

  public static boolean cflevel(Cl450 chip) {
    return chip.cflevel();
  }

  public static boolean dmaRequest(Cl450 chip) {
    return chip.dmaRequest();
  }

  public static void dmaWrite(Cl450 chip, int value) {
    chip.dmaWrite(value);
  }

  public static void dmaDone(Cl450 chip) {
    chip.dmaDone();
  }

  public static void reset(Cl450 chip) {
    chip.reset();
  }

  public static void advance(Cl450 chip, long ticks) {
    chip.advance(ticks);
  }

  public static void sclk(Cl450 chip, long pulses) {
    chip.sclk(pulses);
  }

  public static void vsync(Cl450 chip) {
    chip.vsync();
  }

  public static boolean isOddField(Cl450 chip) {
    return chip.isOddField();
  }

  public static void setOddField(Cl450 chip, boolean odd) {
    chip.setOddField(odd);
  }

  public static int borderColor(Cl450 chip) {
    return chip.borderColor();
  }

  public static void hsync(Cl450 chip) {
    chip.hsync();
  }

  public static void setVideoOutputEnable(Cl450 chip, boolean asserted) {
    chip.setVideoOutputEnable(asserted);
  }

  public static void readLine(Cl450 chip, int[] pixels) {
    chip.readLine(pixels, 0, pixels.length);
  }

  public static void setXrgb8888(Cl450 chip, int[] pixels, int width, int rows, int stride) {
    chip.setFieldOutput(pixels, width, rows, stride);
  }

  public static void setRgb565(Cl450 chip, short[] pixels, int width, int rows, int stride) {
    chip.setFieldOutput(pixels, width, rows, stride);
  }

  public static void setRgbaBytes(Cl450 chip, byte[] pixels, int width, int rows, int stride) {
    chip.setFieldOutput(pixels, width, rows, stride);
  }

  public static void setFieldBuffer(Cl450 chip, int @Nullable [] pixels, int width) {
    chip.setFieldBuffer(pixels, width);
  }

  public static int peek(Cl450 chip, int address) {
    return chip.probe().peek(address);
  }

  public static int peekHmem(Cl450 chip, int index) {
    return chip.probe().hmem(index);
  }

  public static void outputWindow(Cl450 chip, int[] into) {
    describe(chip.probe().outputWindow(), into);
  }

  static void describe(OutputWindow window, int[] into) {
    into[0] = window.left();
    into[1] = window.top();
    into[2] = window.width();
    into[3] = window.height();
  }

  public static byte @Nullable [] shownPicture(Cl450 chip, int[] into) {
    return describe(chip.shownPicture(), into);
  }

  /** Gives the array that holds all three planes, or null. */
  static byte @Nullable [] describe(@Nullable ShownPicture picture, int[] into) {
    if (picture == null) {
      return null;
    }
    into[0] = picture.y().offset();
    into[1] = picture.cb().offset();
    into[2] = picture.cr().offset();
    into[3] = picture.y().stride();
    into[4] = picture.y().width();
    into[5] = picture.y().height();
    into[6] = picture.xOffset();
    into[7] = picture.yOffset();
    return picture.y().data();
  }

  public static int saveSnapshot(Cl450 chip, byte[] into) {
    return chip.saveSnapshot(into);
  }

  public static int maxSnapshotSize(Cl450 chip) {
    return chip.maxSnapshotSize();
  }

  public static void restoreSnapshot(Cl450 chip, byte[] snapshot) throws MpegException {
    chip.restoreSnapshot(snapshot);
  }
}
