package io.github.cl450.chip.micro;

import io.github.cl450.chip.Command;
import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.OutputWindow;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.ShownPicture;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.host.Firmware;
import io.github.cl450.chip.memory.BitstreamBuffer;
import io.github.cl450.chip.memory.CommandFifo;
import org.jspecify.annotations.Nullable;

/** Starts, stops and schedules the processes of Figure 9-2. */
public final class Microapplication implements Firmware, Stateful {
  /** The most that coded data and pictures take in a snapshot. */
  public static final int MAX_STATE_BYTES = BitstreamInput.MAX_WINDOW + PictureStore.SAVED_BYTES;

  private final Hardware hardware;
  private final HostSettings settings = new HostSettings();
  private final CommandStateMachine states = new CommandStateMachine();
  private final PictureStore pictures;
  private final BitstreamBuffer buffer;
  private final CommandFifo fifo;
  private final InterruptPoster interrupts;
  private final BitstreamInput input;
  private final SequenceParameters parameters;
  private final DisplayProcess display;
  private final DecodeProcess decode;
  private final CommandProcess commands;
  private boolean running;

  public Microapplication(Hardware hardware) {
    this.hardware = hardware;
    pictures = new PictureStore(new DisplayQueue(settings, states), hardware.dram());
    buffer = new BitstreamBuffer(hardware.dram());
    fifo = new CommandFifo(hardware.dram());
    interrupts = new InterruptPoster(hardware, settings);
    input = new BitstreamInput(hardware, states, buffer, fifo);
    parameters = new SequenceParameters(hardware.variables(), settings);
    display = new DisplayProcess(hardware, settings, states, parameters, pictures, interrupts);
    decode = new DecodeProcess(hardware, settings, states, input, parameters, pictures, interrupts);
    commands = new CommandProcess(hardware, settings, states, fifo, input, decode);
  }

  @Override
  public boolean isRunning() {
    return running;
  }

  @Override
  public void start() {
    running = true;
    settings.initialize();
    commands.initialize();
    hardware.scr().initialize();
    hardware.video().initialize();
    initialize();
  }

  /** The display unit keeps the row that it was given, and so repeats it (section 10.2.3). */
  @Override
  public void halt() {
    running = false;
    states.initialize();
  }

  @Override
  public void reset() {
    halt();
    display.initialize();
  }

  @Override
  public void acceptCommand() {
    if (commands.accept() == Command.Reset) {
      hardware.monitor().check(!hardware.variables().isHeldByHost(), Rule.RESET_WITH_SEMAPHORE);
      initialize();
    }
  }

  @Override
  public void wordReceived() {
    if (running) {
      input.wordReceived();
    }
  }

  @Override
  public int receiveBurst(byte[] bytes, int offset, int length) {
    return running ? input.receiveBurst(bytes, offset, length) : 0;
  }

  @Override
  public int receiveWaiting(int length) {
    return running ? input.receiveWaiting(length) : 0;
  }

  @Override
  public void drainCmem() {
    input.drainCmem();
  }

  @Override
  public int pictureWord(int address) {
    return pictures.word(address);
  }

  @Override
  public void setPictureWord(int address, int value) {
    pictures.setWord(address, value);
  }

  public void advance(long ticks) {
    for (long left = ticks; left > 0; ) {
      long slice = states.isDecoding() ? Math.min(left, decode.sleep()) : left;
      left -= slice;
      hardware.scr().gclk(slice);
      hardware.variables().advance(slice);
      pictures.queue.advance(slice);
      if (states.isDecoding()) {
        decode.advance(slice, left);
        commands.execute();
      }
    }
  }

  public int quietTicks() {
    return states.isDecoding()
        ? (int) Math.min(decode.sleep(), Integer.MAX_VALUE)
        : Integer.MAX_VALUE;
  }

  public void vsync(int linesInLastField) {
    if (running) {
      display.vsync(linesInLastField);
    }
  }

  /** Section 12.1.1. */
  public void hsync(int line) {
    if (running && display.hsync(line) && states.isPastSetup()) {
      hardware.hmem().set(HostBus.BUFFER_FULLNESS, buffer.fullness());
      int ready = input.isReadyForData(settings.threshold) ? Interrupt.RDY.mask() : 0;
      interrupts.post(ready | (decode.isUnderflowing() ? Interrupt.UND.mask() : 0));
    }
  }

  public CommandState commandState() {
    return states.state();
  }

  /** The picture in the output window, or null if that is blank. */
  public @Nullable PictureBuffer visible() {
    return running ? display.visible() : null;
  }

  public @Nullable ShownPicture shownPicture() {
    return running ? display.planes() : null;
  }

  public OutputWindow outputWindow() {
    return display.window();
  }

  public int bufferFullness() {
    return buffer.fullness();
  }

  public int threshold() {
    return settings.threshold;
  }

  public int commandFifoEntries() {
    return fifo.entries();
  }

  /** What the start and Reset() have in common (section 10.1.1). */
  private void initialize() {
    hardware.hmem().initialize();
    hardware.cmem().initialize();
    hardware.pins().initialize();
    hardware.variables().initialize();
    states.initialize();
    fifo.clear();
    input.initialize();
    interrupts.initialize();
    parameters.initialize();
    decode.initialize();
    display.initialize();
  }

  @Override
  public void transfer(State state) {
    running = state.flag(running);
    settings.transfer(state);
    states.transfer(state);
    state.require(running || states.state() == CommandState.IDLE);
    buffer.transfer(state);
    fifo.transfer(state);
    interrupts.transfer(state);
    input.transfer(state);
    parameters.transfer(state);
    pictures.transfer(state);
    display.transfer(state);
    decode.transfer(state);
    commands.transfer(state);
    hardware.variables().transfer(state);
  }

  /** The large parts, which formats 1 and 2 had among the others. */
  public void transferPicturesAndData(State state) {
    pictures.transferSamples(state);
    input.transferWindow(state);
  }
}
