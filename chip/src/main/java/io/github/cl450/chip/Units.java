package io.github.cl450.chip;

import io.github.cl450.chip.debug.Monitor;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.host.Cmem;
import io.github.cl450.chip.host.Cpu;
import io.github.cl450.chip.host.Hmem;
import io.github.cl450.chip.host.HostInterface;
import io.github.cl450.chip.host.InterruptPins;
import io.github.cl450.chip.host.RegisterFile;
import io.github.cl450.chip.host.ScrCounter;
import io.github.cl450.chip.memory.Dram;
import io.github.cl450.chip.memory.DramVariables;
import io.github.cl450.chip.micro.Hardware;
import io.github.cl450.chip.micro.Microapplication;
import io.github.cl450.chip.video.DisplayUnit;
import io.github.cl450.chip.video.VideoRegisters;

/** The blocks of the chip, wired together. */
final class Units implements Stateful {
  /** More than IMEM, TMEM and the fields of all units take in a snapshot. */
  static final int MAX_REGISTER_BYTES = 4096;

  final Monitor monitor = new Monitor();
  final Cmem cmem = new Cmem(monitor);
  final Hmem hmem = new Hmem(monitor);
  final InterruptPins interruptPins = new InterruptPins(monitor);
  final ScrCounter scr = new ScrCounter();
  final Cpu cpu = new Cpu(monitor);
  final VideoRegisters video = new VideoRegisters(monitor);
  final DisplayUnit display = new DisplayUnit(video);
  final Dram dram;
  final Microapplication micro;
  final RegisterFile registers;
  final HostInterface host;
  final Probe probe;

  Units(DramSize dramSize) {
    dram = new Dram(dramSize);
    DramVariables variables = new DramVariables(dram, monitor);
    micro =
        new Microapplication(
            new Hardware(monitor, cmem, hmem, interruptPins, scr, dram, variables, video, display));
    registers = new RegisterFile(monitor, cmem, hmem, interruptPins, scr, cpu, video, micro);
    host = new HostInterface(monitor, dram, variables, registers, cmem, micro);
    probe = new UnitsProbe(this);
  }

  /**
   * This order, and that within each unit, is the snapshot format. Only the last part varies in
   * length, so that a rewind buffer finds little that differs from one snapshot to the next.
   */
  @Override
  public void transfer(State state) {
    dram.transfer(state);
    cmem.transfer(state);
    hmem.transfer(state);
    interruptPins.transfer(state);
    scr.transfer(state);
    cpu.transfer(state);
    video.transfer(state);
    registers.transfer(state);
    display.transfer(state);
    micro.transfer(state);
    state.require(cpu.isRunning() == micro.isRunning());
    if (state.format() >= 3) {
      dram.transferContents(state);
      micro.transferPicturesAndData(state);
    }
  }
}
