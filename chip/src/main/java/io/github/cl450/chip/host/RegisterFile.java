package io.github.cl450.chip.host;

import io.github.cl450.chip.Register;
import io.github.cl450.chip.RegisterField;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.debug.Monitor;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.video.VideoRegisters;

/**
 * Leads each access to a register to the unit that owns it, and checks that the host may make it.
 */
public final class RegisterFile implements Stateful {
  private static final int REFRESH_BITS = RegisterField.RefCnt.mask();

  private final Monitor monitor;
  private final Cmem cmem;
  private final Hmem hmem;
  private final InterruptPins pins;
  private final ScrCounter scr;
  private final Cpu cpu;
  private final VideoRegisters video;
  private final Firmware firmware;
  private int refreshCount;

  public RegisterFile(
      Monitor monitor,
      Cmem cmem,
      Hmem hmem,
      InterruptPins pins,
      ScrCounter scr,
      Cpu cpu,
      VideoRegisters video,
      Firmware firmware) {
    this.monitor = monitor;
    this.cmem = cmem;
    this.hmem = hmem;
    this.pins = pins;
    this.scr = scr;
    this.cpu = cpu;
    this.video = video;
    this.firmware = firmware;
  }

  public void reset() {
    cmem.reset();
    hmem.reset();
    pins.reset();
    scr.reset();
    cpu.reset();
    video.setControl(0);
    firmware.reset();
    refreshCount = 0;
  }

  /** What a read gives, without its side effects. */
  public int peek(Register register) {
    return switch (register) {
      case CMEM_control -> cmem.control();
      case CMEM_data -> cmem.front();
      case CMEM_dmactrl -> cmem.dmaControl();
      case CMEM_status -> cmem.status();
      case CPU_control -> cpu.isRunning() ? 1 : 0;
      case CPU_iaddr -> cpu.imemAddress();
      case CPU_int -> cpu.interrupts(hmem.hasNewCommand());
      case CPU_intenb -> cpu.interruptEnables();
      case CPU_pc -> cpu.pc();
      case CPU_taddr -> cpu.tmemAddress();
      case CPU_tmem -> cpu.tmem();
      case DRAM_refcnt -> refreshCount;
      case HOST_control -> pins.control();
      case HOST_intvecr -> pins.vector();
      case HOST_newcmd -> hmem.hasNewCommand() ? 1 : 0;
      case HOST_raddr -> hmem.address();
      case HOST_rdata -> hmem.get(hmem.address());
      case HOST_scr0 -> scr.low();
      case HOST_scr1 -> scr.middle();
      case HOST_scr2 -> scr.high();
      case VID_control -> video.control();
      case VID_regdata -> video.data();
      case CPU_imem, HOST_intvecw, VID_chroma, VID_y -> 0;
    };
  }

  int read(Register register) {
    checkTiming(register, false);
    int value = peek(register);
    switch (register) {
      case CMEM_data -> cmem.take();
      case CPU_tmem -> cpu.setTmemAddress(cpu.tmemAddress() + 1);
      case HOST_rdata -> hmem.noteRead();
      case HOST_scr0 -> scr.latch();
      case VID_regdata -> video.checkSelection();
      case CPU_imem, HOST_intvecw, VID_chroma, VID_y -> monitor.broken(Rule.READ_OF_WRITE_ONLY);
      default -> {}
    }
    return value;
  }

  void write(Register register, int value) {
    checkTiming(register, true);
    switch (register) {
      case CMEM_control -> writeCmemControl(value);
      case CMEM_dmactrl -> cmem.setDmaControl(value);
      case CPU_control -> writeCpuControl((value & 1) != 0);
      case CPU_iaddr -> cpu.setImemAddress(value);
      case CPU_imem -> cpu.writeImem(value);
      case CPU_int -> cpu.setInterrupts(value);
      case CPU_intenb -> cpu.setInterruptEnables(value);
      case CPU_pc -> cpu.setPc(value);
      case CPU_taddr -> cpu.setTmemAddress(value);
      case CPU_tmem -> cpu.writeTmem(value);
      case DRAM_refcnt -> refreshCount = value & REFRESH_BITS;
      case HOST_control -> pins.setControl(value);
      case HOST_intvecw -> pins.setVector(value);
      case HOST_newcmd -> writeNewCommand((value & 1) != 0);
      case HOST_raddr -> hmem.setAddress(value);
      case HOST_rdata -> hmem.write(value, cpu.isRunning());
      case HOST_scr0 -> scr.setLow(value);
      case HOST_scr1 -> scr.setMiddle(value);
      case HOST_scr2 -> scr.setHigh(value, cpu.isRunning());
      case VID_control -> video.setControl(value);
      case VID_regdata -> video.setData(value);
      case VID_chroma, VID_y -> {} // the video FIFO is not modelled
      case CMEM_data, CMEM_status, HOST_intvecr -> monitor.broken(Rule.WRITE_OF_READ_ONLY);
    }
  }

  private void checkTiming(Register register, boolean write) {
    if (!cpu.isRunning()) {
      return;
    }
    switch (register) {
      case CMEM_data, CMEM_status, HOST_scr0, HOST_scr1, HOST_scr2, VID_chroma, VID_y ->
          monitor.broken(Rule.INTERNAL_REGISTER);
      case VID_control, VID_regdata -> monitor.broken(Rule.VIDEO_REGISTER_WHILE_RUNNING);
      case CPU_iaddr, CPU_imem, CPU_taddr, CPU_tmem ->
          monitor.broken(Rule.CPU_MEMORY_WHILE_RUNNING);
      case CPU_pc, CPU_int, CPU_intenb -> monitor.check(!write, Rule.CPU_REGISTER_WHILE_RUNNING);
      default -> {}
    }
  }

  private void writeCmemControl(int value) {
    if ((value & Cmem.RST) != 0 && monitor.check(!isHeldInReset(), Rule.RESET_NOT_CLEARED)) {
      reset();
    }
    cmem.setControl(value);
    firmware.drainCmem();
  }

  private void writeCpuControl(boolean run) {
    if (run && !cpu.isRunning() && monitor.check(!isHeldInReset(), Rule.RESET_NOT_CLEARED)) {
      cpu.start();
      firmware.start();
    } else if (!run && cpu.isRunning()) {
      cpu.halt();
      firmware.halt();
    }
  }

  private void writeNewCommand(boolean set) {
    monitor.check(!hmem.hasNewCommand(), Rule.COMMAND_PENDING);
    hmem.setNewCommand(set);
    if (set && monitor.check(cpu.isRunning(), Rule.COMMAND_WHILE_HALTED)) {
      firmware.acceptCommand();
      hmem.setNewCommand(false);
    }
  }

  private boolean isHeldInReset() {
    return (cmem.control() & Cmem.RST) != 0;
  }

  @Override
  public void transfer(State state) {
    refreshCount = state.word(refreshCount, REFRESH_BITS);
  }
}
