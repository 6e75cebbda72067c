package io.github.cl450.chip.micro;

import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.DramVariable;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.memory.DramVariables;
import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.syntax.GroupHeader;
import io.github.cl450.mpeg.video.syntax.PictureHeader;
import io.github.cl450.mpeg.video.syntax.StartCode;
import org.jspecify.annotations.Nullable;

/**
 * Reads the stream between pictures: acts on headers, and passes over the pictures that cannot or
 * need not be decoded (page 11-18 and section 15.2).
 */
final class HeaderSearch implements Stateful {
  enum Outcome {
    /** Something was read or passed over. */
    BUSY,
    STARVED,
    /** The host holds a semaphore. */
    BLOCKED,
    /** A picture to decode starts the window, and has a buffer as the target. */
    PICTURE,
    SEQUENCE_END
  }

  /** What has to come before decoding resumes, in the order of FlushBitstream's filter. */
  private enum Awaited {
    I_PICTURE,
    GROUP,
    SEQUENCE,
    NOTHING
  }

  private static final Awaited[] FILTERS = Awaited.values();

  /** What the VLC decoder gets through in a step, at four bits a clock. */
  private static final int SEARCH_BYTES = DecodeProcess.LINE_TICKS / 2;

  private static final int PICTURE_HEADER_BYTES = StartCode.LENGTH + 5;

  private final DramVariables variables;
  private final CommandStateMachine states;
  private final BitstreamInput input;
  private final SequenceParameters parameters;
  private final PictureStore pictures;
  private final PictureClock clock;
  private final InterruptPoster interrupts;
  private final PictureHeader header = new PictureHeader();

  private Awaited awaited = Awaited.I_PICTURE;

  /** GOP and SEQ-V, for the next I-picture. */
  private int events;

  /** Whether nothing but slices has come since an error, so that an error code is no news. */
  private boolean afterError;

  /** Whether slices are to be expected: those of a picture that is not decoded, or not wholly. */
  private boolean inPicture = true;

  HeaderSearch(
      DramVariables variables,
      CommandStateMachine states,
      BitstreamInput input,
      SequenceParameters parameters,
      PictureStore pictures,
      PictureClock clock,
      InterruptPoster interrupts) {
    this.variables = variables;
    this.states = states;
    this.input = input;
    this.parameters = parameters;
    this.pictures = pictures;
    this.clock = clock;
    this.interrupts = interrupts;
  }

  /** Starts anew with a filter of Table 11-3. */
  void restart(int filter) {
    awaited = FILTERS[filter];
    events = 0;
    afterError = false;
    inPicture = true;
    pictures.references.restart(awaited == Awaited.NOTHING);
    pictures.still.clear();
  }

  /** The picture that was found has been decoded to its last slice. */
  void pictureEnded() {
    inPicture = false;
  }

  /** A picture has failed, or its header has. */
  void pictureLost() {
    afterError = true;
    inPicture = true;
    if (states.state() == CommandState.STILL) {
      takeBackEvents(pictures.still.upperField());
      pictures.still.pictureLost();
    }
    reportError();
  }

  /** A picture will never be shown, so its GOP and SEQ-V wait for the next I-picture. */
  void takeBackEvents(@Nullable PictureBuffer unshown) {
    events |= unshown == null ? 0 : unshown.events;
  }

  Outcome step() {
    if (!parameters.settle()) {
      return Outcome.BLOCKED;
    }
    boolean more = input.length() < 2 * SEARCH_BYTES && input.look(SEARCH_BYTES);
    int at = StartCode.find(input.window(), 0, input.length());
    while (at >= 0 && !isOfInterest(StartCode.at(input.window(), at))) {
      at = StartCode.find(input.window(), at + StartCode.LENGTH, input.length());
    }
    input.drop(at < 0 ? Math.max(0, input.length() - 3) : at);
    Outcome outcome = at < 0 ? Outcome.STARVED : readHeader(StartCode.at(input.window(), 0));
    if (outcome != Outcome.STARVED) {
      return outcome;
    }
    input.consume(input.length());
    return more || input.fullness() > 0 ? Outcome.BUSY : Outcome.STARVED;
  }

  private boolean isOfInterest(int code) {
    return switch (code) {
      case StartCode.PICTURE,
          StartCode.SEQUENCE_HEADER,
          StartCode.SEQUENCE_ERROR,
          StartCode.SEQUENCE_END,
          StartCode.GROUP ->
          true;
      default -> StartCode.isSlice(code) && !inPicture;
    };
  }

  private Outcome readHeader(int code) {
    return switch (code) {
      case StartCode.PICTURE -> readPicture();
      case StartCode.SEQUENCE_HEADER -> readSequence();
      case StartCode.GROUP -> readGroup();
      case StartCode.SEQUENCE_END -> readEnd();
      case StartCode.SEQUENCE_ERROR -> readErrorCode();
      default -> losePicture();
    };
  }

  /** Steps over the start code only: a header that is false must not hide a true one. */
  private Outcome pass() {
    input.drop(StartCode.LENGTH);
    return Outcome.BUSY;
  }

  /** An illegal value raises ERR, and decoding goes on as if it had not. */
  private Outcome passHeader(boolean legal) {
    afterError = false;
    inPicture = false;
    pictures.still.headerFound();
    if (!legal) {
      reportError();
    }
    return pass();
  }

  private Outcome losePicture() {
    pictureLost();
    return pass();
  }

  private void reportError() {
    clock.forget();
    interrupts.post(Interrupt.ERR);
  }

  private Outcome readErrorCode() {
    if (!afterError) {
      pictures.still.doubt();
      reportError();
    }
    afterError = false;
    inPicture = true;
    return pass();
  }

  private Outcome readSequence() {
    if (parameters.parseSequence(input.window(), input.length()) < 0) {
      return Outcome.STARVED;
    }
    if (!variables.acquire(DramVariable.SEQ_SEM)) {
      return Outcome.BLOCKED;
    }
    boolean legal = parameters.storeSequence();
    events |= Interrupt.SEQ_V.mask();
    awaited = awaited == Awaited.SEQUENCE ? Awaited.I_PICTURE : awaited;
    interrupts.post(Interrupt.SEQ_D);
    return passHeader(legal);
  }

  private Outcome readGroup() {
    if (input.length() < StartCode.LENGTH + GroupHeader.LENGTH) {
      return Outcome.STARVED;
    }
    if (!variables.acquire(DramVariable.SEQ_SEM) || !variables.acquire(DramVariable.PIC_SEM)) {
      return Outcome.BLOCKED;
    }
    int group = GroupHeader.parse(input.window(), StartCode.LENGTH);
    variables.storeGroup(group);
    pictures.references.enterGroup(group);
    events |= Interrupt.GOP.mask();
    awaited = awaited == Awaited.GROUP ? Awaited.I_PICTURE : awaited;
    return passHeader(parameters.read() && GroupHeader.isLegal(group));
  }

  private Outcome readEnd() {
    if (!variables.acquire(DramVariable.SEQ_SEM)) {
      return Outcome.BLOCKED;
    }
    passHeader(true);
    parameters.restart(true);
    events &= ~Interrupt.SEQ_V.mask();
    interrupts.post(Interrupt.END_D);
    return Outcome.SEQUENCE_END;
  }

  private Outcome readPicture() {
    if (input.length() < PICTURE_HEADER_BYTES) {
      return Outcome.STARVED;
    }
    if (!variables.acquire(DramVariable.PIC_SEM)
        || (parameters.isUnread() && !variables.acquire(DramVariable.SEQ_SEM))) {
      return Outcome.BLOCKED;
    }
    long stamp = input.takeStamp();
    boolean parsed = header.parse(input.window(), StartCode.LENGTH, input.length());
    if (parsed) {
      variables.storePicture(header.temporalReference);
    }
    if (!parsed || header.type == PictureType.D) {
      return losePicture();
    }
    afterError = false;
    inPicture = true;
    if ((parameters.isUnread() && !parameters.read())
        || header.forwardFCode == 0
        || header.backwardFCode == 0) {
      reportError();
    }
    if (!isWanted()) {
      clock.passOver(header.type, stamp, parameters.sequence().pictureRate);
      if (header.type != PictureType.B) {
        pictures.references.forget();
      }
      return pass();
    }
    PictureBuffer target = pictures.allocate(parameters.sequence(), header);
    clock.begin(target, stamp);
    if (header.type == PictureType.I) {
      target.events = events;
      events = 0;
    }
    awaited = Awaited.NOTHING;
    return Outcome.PICTURE;
  }

  private boolean isWanted() {
    if (header.type == PictureType.I) {
      return (awaited == Awaited.I_PICTURE || awaited == Awaited.NOTHING)
          && !pictures.still.takeOrphan();
    }
    return pictures.references.suffice(header.type, parameters.sequence());
  }

  @Override
  public void transfer(State state) {
    awaited = state.choice(awaited, FILTERS);
    events = state.word(events, HostSettings.INTERRUPTS);
    afterError = state.flag(afterError);
    inPicture = state.format() < 2 || state.flag(inPicture);
  }
}
