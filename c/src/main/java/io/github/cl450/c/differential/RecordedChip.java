package io.github.cl450.c.differential;

import static io.github.cl450.c.differential.ProgramFile.NO_BYTES;
import static io.github.cl450.c.differential.ProgramFile.mix;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.DramSize;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.OutputWindow;
import io.github.cl450.chip.Probe;
import io.github.cl450.chip.ShownPicture;
import io.github.cl450.mpeg.video.Plane;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chip whose every call goes into a program, with what it gave. */
final class RecordedChip implements HostBus {
  private static final int AFTER_TMEM = 2400;

  final ProgramFile program = new ProgramFile();

  private final Cl450 chip;
  private final HostField field = new HostField();
  private byte[] saved = NO_BYTES;

  RecordedChip(DramSize dram) {
    chip = new Cl450(dram);
    chip.setListener(program);
    note(Op.NEW, dram.bytes() >> 10, 0, chip.maxSnapshotSize());
  }

  /** Looking is no step. */
  Probe probe() {
    return chip.probe();
  }

  @Override
  public int read(int address) {
    return note(Op.READ, address, 0, chip.read(address));
  }

  @Override
  public void write(int address, int value) {
    chip.write(address, value);
    note(Op.WRITE, address, value, 0);
  }

  @Override
  public boolean interruptRequest() {
    return chip.interruptRequest();
  }

  @Override
  public boolean cflevel() {
    return chip.cflevel();
  }

  @Override
  public boolean dmaRequest() {
    return chip.dmaRequest();
  }

  @Override
  public void dmaWrite(int value) {
    chip.dmaWrite(value);
    note(Op.DMA_WRITE, value, 0, 0);
  }

  @Override
  public void dmaDone() {
    chip.dmaDone();
    note(Op.DMA_DONE, 0, 0, 0);
  }

  int writeCmem(byte[] bytes) {
    int taken = chip.writeCmem(bytes, 0, bytes.length);
    add(Op.WRITE_CMEM, 0, 0, bytes, taken);
    return taken;
  }

  /** One of the steps that take numbers alone. */
  void step(Op op, long first, int second) {
    int address = (int) first;
    long result = 0;
    switch (op) {
      case READ_BYTE -> result = chip.readByte(address);
      case WRITE_BYTE -> chip.writeByte(address, second);
      case INTACK -> result = chip.interruptAcknowledge(address);
      case LOOK_AHEAD ->
          result = ((long) chip.quietTicks() << 16) | (char) chip.peekVector(address);
      case RESET -> chip.reset();
      case ADVANCE -> chip.advance(first);
      case SCLK -> chip.sclk(first);
      case VSYNC -> chip.vsync();
      case ODD_FIELD -> {
        result = 2 * Integer.toUnsignedLong(chip.borderColor()) + (chip.isOddField() ? 1 : 0);
        chip.setOddField(first != 0);
      }
      case HSYNC -> chip.hsync();
      case VOE -> chip.setVideoOutputEnable(first != 0);
      case READ_LINE -> result = line(address);
      case FIELD_BUFFER -> chip.setFieldBuffer(field.newBuffer(address * second), address);
      case FIELD_OUTPUT ->
          field.setOutput(
              address, second, chip::setFieldOutput, chip::setFieldOutput, chip::setFieldOutput);
      case FIELD -> result = field.digest();
      case PICTURE -> result = digest(chip.probe().outputWindow(), chip.shownPicture());
      case PEEK -> result = chip.probe().peek(address);
      case PEEK_HMEM -> result = chip.probe().hmem(address);
      case SAVE -> {
        saved = chip.saveSnapshot();
        result = mix(0, saved, 0, saved.length);
      }
      default -> throw new IllegalArgumentException(op.name());
    }
    add(op, first, second, NO_BYTES, result);
  }

  /** Has C compare its snapshot with Java's, byte for byte, and then restore Java's. */
  void crossSnapshot() {
    saved = chip.saveSnapshot();
    add(Op.SAVE, 0, 0, saved, mix(0, saved, 0, saved.length));
    restore(saved);
  }

  void restore(byte[] snapshot) {
    add(Op.RESTORE, 0, 0, snapshot, ProgramFile.tryRestore(chip::restoreSnapshot, snapshot));
  }

  /** {@code place} counts from the end of TMEM, after which most of the units' fields lie. */
  void restoreSaved(int place, int change) {
    if (saved.length == 0) {
      step(Op.SAVE, 0, 0);
    }
    ProgramFile.Changed changed = ProgramFile.Changed.of(saved, AFTER_TMEM + place, change);
    add(
        Op.RESTORE_SAVED,
        changed.at(),
        changed.argument(),
        NO_BYTES,
        ProgramFile.tryRestore(chip::restoreSnapshot, changed.bytes()));
  }

  private long line(int count) {
    int[] pixels = new int[count];
    chip.readLine(pixels, 0, count);
    return ProgramFile.digest(pixels);
  }

  static long digest(OutputWindow window, @Nullable ShownPicture picture) {
    long digest =
        ProgramFile.digest(
            new int[] {window.left(), window.top(), window.width(), window.height()});
    if (picture == null) {
      return digest;
    }
    digest = mix(mix(digest, picture.xOffset()), picture.yOffset());
    for (Plane plane : List.of(picture.y(), picture.cb(), picture.cr())) {
      for (int row = 0; row < plane.height(); row++) {
        digest = mix(digest, plane.data(), plane.offset() + row * plane.stride(), plane.width());
      }
    }
    return digest;
  }

  private int note(Op op, int first, int second, int result) {
    add(op, first, second, NO_BYTES, result);
    return result;
  }

  private void add(Op op, long first, long second, byte[] bytes, long result) {
    int pins = (interruptRequest() ? 1 : 0) | (cflevel() ? 2 : 0) | (dmaRequest() ? 4 : 0);
    program.add(op, first, second, bytes, result, pins);
  }
}
