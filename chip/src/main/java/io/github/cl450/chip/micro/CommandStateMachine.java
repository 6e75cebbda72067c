package io.github.cl450.chip.micro;

import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import org.jspecify.annotations.Nullable;

/** The command state (Figure 11-2), and whether the command FIFO is being read (section 11.4). */
final class CommandStateMachine implements Stateful {

  private CommandState state = CommandState.IDLE;

  /** The state asked for in IDLE, which is entered only after a picture in PLAY. */
  private @Nullable CommandState deferred;

  private boolean takesCommands = true;
  private int speed = 2;

  void initialize() {
    state = CommandState.IDLE;
    deferred = null;
    takesCommands = true;
  }

  CommandState state() {
    return state;
  }

  boolean isDecoding() {
    return state != CommandState.IDLE && state != CommandState.PAUSE;
  }

  boolean isPastSetup() {
    return state != CommandState.IDLE && state != CommandState.PLAY_SETUP;
  }

  /** Whether only I-pictures are wanted, each to be shown as soon as it is decoded. */
  boolean isHunting() {
    return state == CommandState.SCAN || state == CommandState.STILL;
  }

  boolean takesCommands() {
    return takesCommands;
  }

  int speed() {
    return speed;
  }

  void setSpeed(int value) {
    speed = value;
  }

  /** Executes a Play-type command. */
  void request(CommandState wanted) {
    deferred = state == CommandState.IDLE ? wanted : null;
    state = state == CommandState.IDLE ? CommandState.PLAY_SETUP : wanted;
    takesCommands = state == CommandState.PAUSE;
  }

  void finishSetup() {
    state = CommandState.PLAY;
  }

  /** It is time for the next picture: commands wait until that is decoded. */
  void startPicture() {
    takesCommands = false;
  }

  void finishPicture() {
    if (deferred != null) {
      request(deferred);
      return;
    }
    takesCommands = true;
    state = state == CommandState.PLAY || state == CommandState.SLOW ? state : CommandState.PAUSE;
  }

  @Override
  public void transfer(State io) {
    state = io.choice(state, CommandState.values());
    deferred = io.optional(deferred, CommandState.values());
    takesCommands = io.flag(takesCommands);
    speed = io.range(speed, 2, 8);
  }
}
