package io.github.cl450.chip;

import io.github.cl450.chip.micro.PictureBuffer;
import io.github.cl450.mpeg.video.PictureType;
import org.jspecify.annotations.Nullable;

/** Answers a debugger from the units themselves. */
final class UnitsProbe implements Probe {
  private final Units units;

  UnitsProbe(Units units) {
    this.units = units;
  }

  @Override
  public CommandState commandState() {
    return units.micro.commandState();
  }

  @Override
  public @Nullable PictureType shownType() {
    PictureBuffer shown = units.micro.visible();
    return shown == null ? null : shown.type();
  }

  @Override
  public int shownTemporalReference() {
    PictureBuffer shown = units.micro.visible();
    return shown == null ? -1 : shown.temporalReference();
  }

  @Override
  public long shownPts() {
    PictureBuffer shown = units.micro.visible();
    return shown == null ? NO_PTS : shown.pts();
  }

  @Override
  public OutputWindow outputWindow() {
    return units.micro.outputWindow();
  }

  @Override
  public long scr() {
    return units.scr.value();
  }

  @Override
  public int bufferFullness() {
    return units.micro.bufferFullness();
  }

  @Override
  public int threshold() {
    return units.micro.threshold();
  }

  @Override
  public int commandFifoEntries() {
    return units.micro.commandFifoEntries();
  }

  @Override
  public int peek(int address) {
    return units.host.peek(address);
  }

  @Override
  public int register(Register register) {
    return units.registers.peek(register);
  }

  @Override
  public int register(VideoRegister register) {
    return units.video.get(register);
  }

  @Override
  public int hmem(int index) {
    return units.hmem.get(index);
  }

  @Override
  public int imem(int index) {
    return units.cpu.imem(index);
  }

  @Override
  public int dram(int word) {
    return units.host.dramWord(word);
  }
}
