package io.github.cl450.chip.micro;

import io.github.cl450.chip.Command;
import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.debug.Monitor;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.host.Hmem;
import io.github.cl450.chip.memory.CommandFifo;
import io.github.cl450.chip.memory.DramLayout;
import org.jspecify.annotations.Nullable;

/** Accepts and executes the macro commands (chapter 11). */
final class CommandProcess implements Stateful {
  private static final int READ_SCR = 0x8000;
  private static final int MIN_LEFT_BORDER = 10;

  private final Hardware hardware;
  private final Monitor monitor;
  private final HostSettings settings;
  private final CommandStateMachine states;
  private final CommandFifo fifo;
  private final BitstreamInput input;
  private final DecodeProcess decode;
  private boolean scrWasSet;

  CommandProcess(
      Hardware hardware,
      HostSettings settings,
      CommandStateMachine states,
      CommandFifo fifo,
      BitstreamInput input,
      DecodeProcess decode) {
    this.hardware = hardware;
    this.settings = settings;
    this.states = states;
    this.fifo = fifo;
    this.input = input;
    this.decode = decode;
    monitor = hardware.monitor();
  }

  void initialize() {
    scrWasSet = false;
  }

  /** Takes the command in HMEM, and gives it. Reset is the caller's to carry out. */
  @Nullable Command accept() {
    Hmem hmem = hardware.hmem();
    Command command = Command.of(hmem.get(0));
    if (command == null) {
      monitor.broken(Rule.UNKNOWN_COMMAND);
      return null;
    }
    monitor.listener().commandAccepted(command, hmem.get(1), hmem.get(2), hmem.get(3), hmem.get(4));
    switch (command) {
      case AccessSCR -> accessScr(hmem);
      case FlushBitstream -> decode.flush(hmem.get(1));
      case InquireBufferFullness -> hmem.set(HostBus.BUFFER_FULLNESS, input.fullness());
      case Reset -> {}
      case NewPacket -> newPacket(hmem);
      default -> queue(hmem);
    }
    if (command.isHighPriority()) {
      monitor.listener().commandExecuted(command);
    }
    execute();
    return command;
  }

  /** Executes from the command FIFO for as long as the mode allows. */
  void execute() {
    while (states.takesCommands() && fifo.hasCommand()) {
      Command command = Command.of(fifo.command(0));
      if (command != null) {
        execute(command, fifo.command(1));
      }
      fifo.removeCommand();
      if (command != null) {
        monitor.listener().commandExecuted(command);
      }
    }
  }

  private void execute(Command command, int argument) {
    switch (command) {
      case Play -> {
        monitor.check(states.state() != CommandState.PLAY, Rule.PLAY_WHILE_PLAYING);
        request(CommandState.PLAY);
      }
      case SlowMotion -> {
        states.setSpeed(nearest(argument, 2, 8, Rule.SLOW_MOTION_RANGE));
        request(CommandState.SLOW);
      }
      case Pause -> request(CommandState.PAUSE);
      case Scan -> request(CommandState.SCAN);
      case SingleStep -> request(CommandState.STEP);
      case DisplayStill -> request(CommandState.STILL);
      case SetBlank -> settings.blank = (argument & 1) != 0;
      case SetBorder ->
          settings.setBorder(
              argument == 0 ? 0 : nearest(argument, MIN_LEFT_BORDER, 0x3FF, Rule.BORDER_RANGE),
              fifo.command(2) == 0
                  ? 0
                  : nearest(fifo.command(2), Geometry.MIN_TOP_BORDER, 0x7FFF, Rule.BORDER_RANGE),
              fifo.command(3),
              fifo.command(4));
      case SetColorMode -> {
        monitor.check(argument <= 1, Rule.COLOR_MODE_RANGE);
        settings.rgb = (argument & 1) != 0;
      }
      case SetInterruptMask -> {
        settings.interruptMask = argument & HostSettings.INTERRUPTS;
        monitor.check(argument == settings.interruptMask, Rule.MASK_RESERVED_BITS);
      }
      case SetThreshold -> {
        monitor.check(
            argument > 255 && argument < DramLayout.BITSTREAM_BYTES, Rule.THRESHOLD_RANGE);
        settings.threshold = argument;
      }
      case SetVideoFormat -> setVideoFormat(argument);
      case SetWindow ->
          settings.setWindow(argument, fifo.command(2), fifo.command(3), fifo.command(4));
      default -> {} // only a host that writes into the FIFO's DRAM gets another command there
    }
  }

  private void request(CommandState state) {
    boolean wasIdle = states.state() == CommandState.IDLE;
    states.request(state);
    if (wasIdle) {
      decode.setUp();
    }
  }

  private void setVideoFormat(int format) {
    boolean pal = format == TvStandard.PAL.format();
    if (monitor.check(pal || format == TvStandard.NTSC.format(), Rule.VIDEO_FORMAT_RANGE)) {
      settings.tv = pal ? TvStandard.PAL : TvStandard.NTSC;
    }
  }

  private void accessScr(Hmem hmem) {
    if ((hmem.get(1) & READ_SCR) == 0) {
      hardware.scr().load(TimeStamp.join(hmem.get(1), hmem.get(2), hmem.get(3)));
      scrWasSet = true;
    } else {
      long scr = hardware.scr().value();
      for (int part = 1; part <= 3; part++) {
        hmem.set(part, (int) (scr >> (15 * (3 - part))) & 0x7FFF);
      }
    }
  }

  private void newPacket(Hmem hmem) {
    monitor.check(hmem.get(1) % 2 == 0, Rule.PACKET_ODD_LENGTH);
    if ((hmem.get(2) & TimeStamp.VALID) != 0) {
      monitor.check(scrWasSet, Rule.PTS_BEFORE_SCR);
      scrWasSet = true; // once is enough
    }
    input.announce(hmem.get(1));
    queue(hmem);
  }

  /** The real ring would wrap over its oldest entry. This one loses as little as it can. */
  private void queue(Hmem hmem) {
    if (!monitor.check(!fifo.isFull(), Rule.COMMAND_FIFO_OVERFLOW)) {
      fifo.closeUp();
    }
    while (fifo.isFull()) {
      if (fifo.hasPacket()) {
        input.passPacket();
      } else {
        fifo.removeCommand();
      }
      fifo.closeUp();
    }
    fifo.add(hmem.get(0), hmem.get(1), hmem.get(2), hmem.get(3), hmem.get(4));
  }

  private int nearest(int value, int min, int max, Rule rule) {
    monitor.check(value >= min && value <= max, rule);
    return Math.max(min, Math.min(value, max));
  }

  @Override
  public void transfer(State state) {
    scrWasSet = state.flag(scrWasSet);
  }
}
