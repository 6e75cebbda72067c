package io.github.cl450.c.entry;

import io.github.cl450.chip.cd32.Cd32Module;
import io.github.cl450.mpeg.MpegException;
import org.jspecify.annotations.Nullable;

/** What {@code cd32.h} calls, each method as {@code Cd32Entry_name}. */
public final class Cd32Entry {
  private Cd32Entry() {}

  /** The glue gives every kind of device an argument; this one has no use for it. */
  public static Cd32Module create(int unused) {
    Cd32Module module = new Cd32Module();
    module.setListener(new RuleRelay());
    return module;
  }

  public static void reset(Cd32Module module) {
    module.reset();
  }

  public static int read(Cd32Module module, int offset) {
    return module.read(offset);
  }

  public static void write(Cd32Module module, int offset, int value) {
    module.write(offset, value);
  }

  public static int readByte(Cd32Module module, int offset) {
    return module.readByte(offset);
  }

  public static void writeByte(Cd32Module module, int offset, int value) {
    module.writeByte(offset, value);
  }

  public static int peek(Cd32Module module, int offset) {
    return module.peek(offset);
  }

  public static int peekHmem(Cd32Module module, int index) {
    return module.probe().hmem(index);
  }

  public static boolean interruptRequest(Cd32Module module) {
    return module.interruptRequest();
  }

  public static void advance(Cd32Module module, long ticks) {
    module.advance(ticks);
  }

  public static void vsync(Cd32Module module) {
    module.vsync();
  }

  public static boolean isOddField(Cd32Module module) {
    return module.isOddField();
  }

  public static void setOddField(Cd32Module module, boolean odd) {
    module.setOddField(odd);
  }

  public static int borderColor(Cd32Module module) {
    return module.borderColor();
  }

  public static void hsync(Cd32Module module) {
    module.hsync();
  }

  public static boolean showsVideo(Cd32Module module) {
    return module.showsVideo();
  }

  public static void setXrgb8888(Cd32Module module, int[] pixels, int width, int rows, int stride) {
    module.setFieldOutput(pixels, width, rows, stride);
  }

  public static void setRgb565(Cd32Module module, short[] pixels, int width, int rows, int stride) {
    module.setFieldOutput(pixels, width, rows, stride);
  }

  public static void setRgbaBytes(
      Cd32Module module, byte[] pixels, int width, int rows, int stride) {
    module.setFieldOutput(pixels, width, rows, stride);
  }

  public static void setFieldBuffer(Cd32Module module, int @Nullable [] pixels, int width) {
    module.setFieldBuffer(pixels, width);
  }

  public static void readLine(Cd32Module module, int[] pixels) {
    module.readLine(pixels, 0, pixels.length);
  }

  public static void outputWindow(Cd32Module module, int[] into) {
    ChipEntry.describe(module.probe().outputWindow(), into);
  }

  public static byte @Nullable [] shownPicture(Cd32Module module, int[] into) {
    return ChipEntry.describe(module.shownPicture(), into);
  }

  public static int sampleRate(Cd32Module module) {
    return module.sampleRate();
  }

  public static int readAudio(Cd32Module module, short[] stereo) {
    return module.readAudio(stereo, 0, stereo.length / 2);
  }

  public static int waitingAudio(Cd32Module module) {
    return module.waitingAudio();
  }

  public static long droppedAudio(Cd32Module module) {
    return module.droppedAudio();
  }

  public static int saveSnapshot(Cd32Module module, byte[] into) {
    return module.saveSnapshot(into);
  }

  public static int maxSnapshotSize(Cd32Module module) {
    return module.maxSnapshotSize();
  }

  public static void restoreSnapshot(Cd32Module module, byte[] snapshot) throws MpegException {
    module.restoreSnapshot(snapshot);
  }
}
