package io.github.cl450.chip.micro;

import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.syntax.StartCode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes each picture through its phases: found, timed, posted, decoded (section 9.1.3). It works in
 * steps, each of which says how long to sleep before the next.
 *
 * <p>Starting a picture posts what is displayed next: a B-picture itself, or else the reference
 * that was held back. The decoding then ends late in the first field of that display.
 */
final class DecodeProcess implements Stateful {
  /** The shortest step, about a line. */
  static final int LINE_TICKS = 2560;

  /** As a sleep: until something is done at the pins. */
  static final int WAIT = -1;

  private static final int RESTORE_DEFAULTS = 4;

  private enum Phase {
    SETUP,
    BETWEEN,
    SEARCH,
    POST,
    DECODE
  }

  private final Hardware hardware;
  private final CommandStateMachine states;
  private final BitstreamInput input;
  private final SequenceParameters parameters;
  private final PictureStore pictures;
  private final References references;
  private final DisplayQueue queue;
  private final InterruptPoster interrupts;
  private final PictureClock clock;
  private final HeaderSearch search;
  private final PacedDecoder decoder;

  private Phase phase = Phase.SETUP;
  private long sleep = LINE_TICKS;
  private boolean starved;

  /** Whether the picture being decoded keeps step with a display. */
  private boolean paced;

  DecodeProcess(
      Hardware hardware,
      HostSettings settings,
      CommandStateMachine states,
      BitstreamInput input,
      SequenceParameters parameters,
      PictureStore pictures,
      InterruptPoster interrupts) {
    this.hardware = hardware;
    this.states = states;
    this.input = input;
    this.parameters = parameters;
    this.pictures = pictures;
    this.interrupts = interrupts;
    references = pictures.references;
    queue = pictures.queue;
    clock = new PictureClock(hardware.scr(), references);
    search =
        new HeaderSearch(
            hardware.variables(), states, input, parameters, pictures, clock, interrupts);
    decoder = new PacedDecoder(input, pictures, parameters, settings);
  }

  void initialize() {
    phase = Phase.SETUP;
    starved = false;
    pictures.target = null;
    search.restart(0);
    clock.forget();
  }

  /** Enters PLAY-SETUP. */
  void setUp() {
    sleep = LINE_TICKS;
    parameters.restart(true);
    input.drainCmem();
  }

  /**
   * Executes FlushBitstream. The state stays: the next picture takes the broken-off one's place.
   */
  void flush(int filter) {
    dropTarget();
    input.flush();
    clock.forget();
    search.restart(filter & 3);
    clearHeaderEvents(queue.posted());
    clearHeaderEvents(references.future());
    parameters.restart((filter & RESTORE_DEFAULTS) != 0);
    phase = phase == Phase.POST || phase == Phase.DECODE ? Phase.SEARCH : phase;
    sleep = Math.min(sleep, LINE_TICKS);
  }

  /** Whether the decoder needs a word and the buffer has none. */
  boolean isUnderflowing() {
    return starved && input.fullness() == 0;
  }

  long sleep() {
    return sleep;
  }

  /** Lets no more than {@link #sleep} pass, with {@code undisturbed} more ticks to follow. */
  void advance(long ticks, long undisturbed) {
    decoder.advance(ticks);
    sleep -= ticks;
    if (sleep == 0) {
      boolean wasStarved = starved;
      starved = false;
      int next = step();
      // Waiting is looking once a line, and the looks that can find nothing new are left out.
      boolean timed = hardware.variables().isCountingHold();
      sleep = next != WAIT ? next : (timed ? 1 : undisturbed / LINE_TICKS + 1) * LINE_TICKS;
      if (starved && !wasStarved) {
        interrupts.post(Interrupt.UND);
      }
    }
  }

  private int step() {
    return switch (phase) {
      case SETUP -> finishSetup();
      case BETWEEN -> startPicture();
      case SEARCH -> search();
      case POST -> post();
      case DECODE -> decode(Objects.requireNonNull(pictures.target));
    };
  }

  private int finishSetup() {
    if (!parameters.settle()) {
      return WAIT;
    }
    states.finishSetup();
    return searchOn();
  }

  private int searchOn() {
    phase = Phase.SEARCH;
    return LINE_TICKS;
  }

  private int startPicture() {
    int wait = states.isHunting() ? 0 : queue.untilNextDecode();
    if (wait != 0) {
      return wait;
    }
    states.startPicture();
    phase = Phase.SEARCH;
    return search();
  }

  private int search() {
    if (states.isHunting()) {
      search.takeBackEvents(references.held());
      references.forget();
    }
    return switch (search.step()) {
      case BUSY -> LINE_TICKS;
      case STARVED -> starve();
      case BLOCKED -> WAIT;
      case PICTURE, SEQUENCE_END -> post();
    };
  }

  /** After an end code no word is needed before the last picture is up: hosts stop on UND. */
  private int starve() {
    PictureBuffer last = queue.posted() != null ? queue.posted() : queue.shown();
    boolean ended = last != null && Interrupt.END_V.isIn(last.events) && !states.isHunting();
    starved = !ended || queue.untilNextDecode() == 0;
    return WAIT;
  }

  /** Posts what the target's start, or with no target the end code, lets out. */
  private int post() {
    phase = Phase.POST;
    PictureBuffer target = pictures.target;
    boolean bPicture = target != null && target.type == PictureType.B;
    PictureBuffer next = bPicture ? target : references.held();
    if (next != null) {
      int wait = queue.untilNextDecode();
      if (wait != 0) {
        return wait;
      }
      PictureClock.Punctuality verdict = clock.judge(next, queue.untilNextPicture());
      boolean synchronizing = states.state() == CommandState.PLAY;
      if (synchronizing && verdict == PictureClock.Punctuality.EARLY) {
        queue.repeat(next.pictureRate);
        hardware.monitor().listener().pictureRepeated();
        return LINE_TICKS;
      }
      clock.pass(next);
      if (synchronizing && verdict == PictureClock.Punctuality.LATE && bPicture) {
        return skip(next);
      }
      queue.post(next);
      if (!bPicture) {
        references.release();
      }
    }
    return target == null ? endSequence() : startDecoding(target, next != null);
  }

  /** A picture takes a frame's time, unless the next is due sooner after the one that is posted. */
  private int startDecoding(PictureBuffer target, boolean hasPosted) {
    long ticks = queue.untilNextPicture() + queue.turnTicks();
    if (!hasPosted) {
      ticks = Math.min(2L * queue.fieldTicks(), queue.posted() == null ? Long.MAX_VALUE : ticks);
    }
    decoder.start(ticks, target.type == PictureType.B ? queue.untilNextPicture() : ticks);
    paced = hasPosted;
    phase = Phase.DECODE;
    return decode(target);
  }

  private int skip(PictureBuffer late) {
    hardware.monitor().listener().pictureSkipped(late.temporalReference);
    input.drop(Math.min(StartCode.LENGTH, input.length()));
    pictures.target = null;
    return searchOn();
  }

  /** The next sequence's first picture is decoded while this one's last waits for its display. */
  private int endSequence() {
    PictureBuffer last = queue.posted();
    if (last != null) {
      last.events |= Interrupt.END_V.mask();
    }
    references.forget();
    return searchOn();
  }

  private int decode(PictureBuffer target) {
    PacedDecoder.Pace progress = decoder.step(target);
    if (progress == PacedDecoder.Pace.FAILED) {
      return abandon(target);
    }
    if (progress != PacedDecoder.Pace.DONE) {
      starved = progress == PacedDecoder.Pace.STARVED;
      int due = decoder.untilNextStep();
      return due > 0 ? due : starved ? WAIT : LINE_TICKS;
    }
    int wait = paced ? queue.untilTurn() : 0;
    return wait != 0 ? wait : complete(target);
  }

  private int complete(PictureBuffer target) {
    decoder.finish();
    if (!decoder.isCutShort(target)) {
      search.pictureEnded();
    }
    pictures.target = null;
    CommandState state = states.state();
    interrupts.post(
        Interrupt.PIC_D.mask() | (state == CommandState.SCAN ? Interrupt.SCN.mask() : 0));
    PictureBuffer upper = pictures.still.upperField();
    if (state == CommandState.STILL && upper == null) {
      pictures.still.begin(target);
      return searchOn();
    }
    if (target.type != PictureType.B) {
      references.add(target, !states.isHunting());
    }
    if (states.isHunting()) {
      clock.pass(target);
      queue.postAtOnce(upper == null ? target : upper, upper == null ? null : target);
    }
    pictures.still.clear();
    if (state == CommandState.STILL) {
      hardware.scr().load(0);
    }
    phase = Phase.BETWEEN;
    states.finishPicture();
    return LINE_TICKS;
  }

  /** Section 15.2.1. A reference stands in only where that puts no picture out of order. */
  private int abandon(PictureBuffer target) {
    decoder.finish();
    dropTarget();
    PictureBuffer future = references.held();
    if (target.type != PictureType.B) {
      search.takeBackEvents(target);
      references.forget();
    } else if (future != null && future.temporalReference == target.temporalReference + 1) {
      queue.postStandIn(future);
    }
    search.pictureLost();
    return searchOn();
  }

  @SuppressWarnings("ReferenceEquality")
  private void dropTarget() {
    if (queue.posted() == pictures.target) {
      queue.withdraw();
    }
    pictures.target = null;
  }

  private static void clearHeaderEvents(@Nullable PictureBuffer picture) {
    if (picture != null) {
      picture.events &= Interrupt.END_V.mask();
    }
  }

  @Override
  public void transfer(State state) {
    phase = state.choice(phase, Phase.values());
    sleep = state.range(sleep, 1, Integer.MAX_VALUE);
    starved = state.flag(starved);
    paced = state.flag(paced);
    clock.transfer(state);
    search.transfer(state);
    if (phase == Phase.DECODE) {
      state.require(pictures.target != null);
      decoder.transfer(state);
    } else if (state.format() >= 3) {
      state.pad(PacedDecoder.STATE_BYTES);
    }
    state.require(input.length() <= BitstreamInput.MAX_WINDOW);
  }
}
