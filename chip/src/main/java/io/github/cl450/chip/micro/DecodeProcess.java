package io.github.cl450.chip.micro;

import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.syntax.StartCode;
import java.util.Objects;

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
  private final Settings settings;
  private final Mode mode;
  private final BitstreamInput input;
  private final Parameters parameters;
  private final PictureStore pictures;
  private final DisplayProcess display;
  private final InterruptPoster interrupts;
  private final Synchronizer sync;
  private final HeaderSearch search;
  private final PictureDecode picture;

  private Phase phase = Phase.SETUP;
  private long sleep = LINE_TICKS;
  private boolean starved;

  /** Whether the picture being decoded keeps step with a display. */
  private boolean paced;

  DecodeProcess(
      Hardware hardware,
      Settings settings,
      Mode mode,
      BitstreamInput input,
      Parameters parameters,
      PictureStore pictures,
      DisplayProcess display,
      InterruptPoster interrupts) {
    this.hardware = hardware;
    this.settings = settings;
    this.mode = mode;
    this.input = input;
    this.parameters = parameters;
    this.pictures = pictures;
    this.display = display;
    this.interrupts = interrupts;
    sync = new Synchronizer(hardware.scr(), pictures);
    search =
        new HeaderSearch(hardware.variables(), mode, input, parameters, pictures, sync, interrupts);
    picture = new PictureDecode(input, pictures, parameters, settings);
  }

  void initialize() {
    phase = Phase.SETUP;
    starved = false;
    pictures.target = null;
    pictures.upperField = null;
    search.restart(0);
    sync.forget();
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
  @SuppressWarnings("ReferenceEquality")
  void flush(int filter) {
    if (pictures.posted != null) {
      pictures.posted.events &= Interrupt.END_V.mask();
    }
    if (pictures.posted == pictures.target) {
      display.withdraw();
    }
    pictures.target = null;
    pictures.upperField = null;
    input.flush();
    sync.forget();
    search.restart(filter & 3);
    if (pictures.newer != null) {
      pictures.newer.events &= Interrupt.END_V.mask();
    }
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
    picture.advance(ticks);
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
    mode.finishSetup();
    phase = Phase.SEARCH;
    return LINE_TICKS;
  }

  private int startPicture() {
    int wait = mode.isHunting() ? 0 : display.untilNextDecode();
    if (wait != 0) {
      return wait;
    }
    mode.startPicture();
    phase = Phase.SEARCH;
    return search();
  }

  private int search() {
    if (mode.isHunting()) {
      if (pictures.held && pictures.newer != null) {
        search.takeBackEvents(pictures.newer);
      }
      pictures.forgetReferences();
    }
    switch (search.step()) {
      case BUSY -> {}
      case STARVED -> {
        starved = true;
        return WAIT;
      }
      case BLOCKED -> {
        return WAIT;
      }
      case ERROR -> reportError();
      case PICTURE, SEQUENCE_END -> {
        phase = Phase.POST;
        return post();
      }
    }
    return LINE_TICKS;
  }

  /** Posts what the target's start, or with no target the end code, lets out. */
  private int post() {
    PictureBuffer target = pictures.target;
    boolean bPicture = target != null && target.type == PictureType.B;
    PictureBuffer next = bPicture ? target : pictures.held ? pictures.newer : null;
    long ticks = 2L * settings.tv.fieldTicks();
    if (next != null) {
      int wait = display.untilNextDecode();
      if (wait != 0) {
        return wait;
      }
      ticks = display.untilNextPicture();
      Synchronizer.Verdict verdict = sync.judge(next, ticks);
      if (mode.state() == CommandState.PLAY && verdict == Synchronizer.Verdict.EARLY) {
        display.repeat(next.pictureRate);
        hardware.monitor().listener().pictureRepeated();
        return LINE_TICKS;
      }
      sync.pass(next);
      if (mode.state() == CommandState.PLAY && verdict == Synchronizer.Verdict.LATE && bPicture) {
        return skip(next);
      }
      display.post(next);
      pictures.held &= bPicture;
      ticks += display.turnTicks();
    }
    if (target == null) {
      return endSequence();
    }
    paced = next != null;
    picture.start(ticks);
    phase = Phase.DECODE;
    return decode(target);
  }

  private int skip(PictureBuffer late) {
    hardware.monitor().listener().pictureSkipped(late.temporalReference);
    input.drop(Math.min(StartCode.LENGTH, input.length()));
    pictures.target = null;
    phase = Phase.SEARCH;
    return LINE_TICKS;
  }

  private int endSequence() {
    if (pictures.posted != null) {
      pictures.posted.events |= Interrupt.END_V.mask();
    }
    pictures.forgetReferences();
    phase = Phase.BETWEEN;
    return LINE_TICKS;
  }

  private int decode(PictureBuffer target) {
    PictureDecode.Progress progress = picture.step(target);
    if (progress == PictureDecode.Progress.FAILED) {
      abandon(target);
      return LINE_TICKS;
    }
    if (progress != PictureDecode.Progress.DONE) {
      starved = progress == PictureDecode.Progress.STARVED;
      int due = picture.untilNextStep();
      return due > 0 ? due : starved ? WAIT : LINE_TICKS;
    }
    int wait = paced ? display.untilTurn() : 0;
    if (wait != 0) {
      return wait;
    }
    complete(target);
    return LINE_TICKS;
  }

  private void complete(PictureBuffer target) {
    picture.finish();
    pictures.target = null;
    CommandState state = mode.state();
    interrupts.post(
        Interrupt.PIC_D.mask() | (state == CommandState.SCAN ? Interrupt.SCN.mask() : 0));
    if (state == CommandState.STILL && pictures.upperField == null) {
      pictures.upperField = target;
      phase = Phase.SEARCH;
      return;
    }
    if (target.type != PictureType.B) {
      pictures.older =
          parameters.brokenLink && target.type == PictureType.I ? null : pictures.newer;
      pictures.newer = target;
      pictures.held = !mode.isHunting();
      parameters.brokenLink = false;
    }
    if (mode.isHunting()) {
      PictureBuffer upper = pictures.upperField;
      sync.breakCount();
      sync.pass(target);
      display.postAtOnce(upper == null ? target : upper, upper == null ? null : target);
      pictures.upperField = null;
    }
    if (state == CommandState.STILL) {
      hardware.scr().load(0);
    }
    phase = Phase.BETWEEN;
    mode.finishPicture();
  }

  /** Section 15.2.1. */
  private void abandon(PictureBuffer target) {
    picture.finish();
    pictures.target = null;
    if (target.type == PictureType.B) {
      PictureBuffer past = pictures.older;
      PictureBuffer future = pictures.newer;
      boolean futureIsNearer =
          past == null || (future != null && distance(target, future) < distance(past, target));
      PictureBuffer nearest = futureIsNearer ? future : past;
      if (nearest != null) {
        display.replaceWith(nearest);
      }
    } else {
      search.takeBackEvents(target);
      pictures.forgetReferences();
    }
    search.pictureFailed();
    reportError();
    phase = Phase.SEARCH;
  }

  /** Temporal references restart with each group: the past group's last picture counts as -1. */
  private static int distance(PictureBuffer earlier, PictureBuffer later) {
    int from = earlier.temporalReference < later.temporalReference ? earlier.temporalReference : -1;
    return later.temporalReference - from;
  }

  private void reportError() {
    sync.forget();
    interrupts.post(Interrupt.ERR);
  }

  @Override
  public void transfer(State state) {
    phase = state.choice(phase, Phase.values());
    sleep = state.range(sleep, 1, Integer.MAX_VALUE);
    starved = state.flag(starved);
    paced = state.flag(paced);
    sync.transfer(state);
    search.transfer(state);
    if (phase == Phase.DECODE) {
      state.require(pictures.target != null);
      picture.transfer(state);
    }
  }
}
