package io.github.cl450.chip.micro;

import io.github.cl450.chip.DramVariable;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.memory.DramVariables;
import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.syntax.GroupHeader;
import io.github.cl450.mpeg.video.syntax.PictureHeader;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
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
    ERROR,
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
  private final Mode mode;
  private final BitstreamInput input;
  private final Parameters parameters;
  private final PictureStore pictures;
  private final Synchronizer sync;
  private final InterruptPoster interrupts;
  private final PictureHeader header = new PictureHeader();

  private Awaited awaited = Awaited.I_PICTURE;

  /** GOP and SEQ-V, for the next I-picture. */
  private int events;

  /** Whether nothing but slices has come since an error, so that an error code is no news. */
  private boolean afterError;

  HeaderSearch(
      DramVariables variables,
      Mode mode,
      BitstreamInput input,
      Parameters parameters,
      PictureStore pictures,
      Synchronizer sync,
      InterruptPoster interrupts) {
    this.variables = variables;
    this.mode = mode;
    this.input = input;
    this.parameters = parameters;
    this.pictures = pictures;
    this.sync = sync;
    this.interrupts = interrupts;
  }

  /** Starts anew with a filter of Table 11-3. */
  void restart(int filter) {
    awaited = FILTERS[filter];
    events = 0;
    afterError = false;
    pictures.older = null;
    if (awaited != Awaited.NOTHING) {
      pictures.forgetReferences();
    }
  }

  void pictureFailed() {
    afterError = true;
  }

  /** A picture will never be shown, so its GOP and SEQ-V wait for the next I-picture. */
  void takeBackEvents(PictureBuffer unshown) {
    events |= unshown.events;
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
      afterError &= outcome == Outcome.BLOCKED;
      return outcome;
    }
    input.consume(input.length());
    return more || input.fullness() > 0 ? Outcome.BUSY : Outcome.STARVED;
  }

  private static boolean isOfInterest(int code) {
    return switch (code) {
      case StartCode.PICTURE,
          StartCode.SEQUENCE_HEADER,
          StartCode.SEQUENCE_ERROR,
          StartCode.SEQUENCE_END,
          StartCode.GROUP ->
          true;
      default -> false;
    };
  }

  private Outcome readHeader(int code) {
    return switch (code) {
      case StartCode.PICTURE -> readPicture();
      case StartCode.SEQUENCE_HEADER -> readSequence();
      case StartCode.GROUP -> readGroup();
      case StartCode.SEQUENCE_END -> readEnd();
      default -> pass(afterError);
    };
  }

  /** Steps over the start code only: a header that is false must not hide a true one. */
  private Outcome pass(boolean legal) {
    input.drop(StartCode.LENGTH);
    return legal ? Outcome.BUSY : Outcome.ERROR;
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
    return pass(legal);
  }

  private Outcome readGroup() {
    if (input.length() < StartCode.LENGTH + GroupHeader.LENGTH) {
      return Outcome.STARVED;
    }
    if (!variables.acquire(DramVariable.SEQ_SEM) || !variables.acquire(DramVariable.PIC_SEM)) {
      return Outcome.BLOCKED;
    }
    events |= Interrupt.GOP.mask();
    awaited = awaited == Awaited.GROUP ? Awaited.I_PICTURE : awaited;
    return pass(parameters.enterGroup(GroupHeader.parse(input.window(), StartCode.LENGTH)));
  }

  private Outcome readEnd() {
    if (!variables.acquire(DramVariable.SEQ_SEM)) {
      return Outcome.BLOCKED;
    }
    input.drop(StartCode.LENGTH);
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
    if (!parsed
        || header.type == PictureType.D
        || header.forwardFCode == 0
        || header.backwardFCode == 0
        || (parameters.isUnread() && !parameters.read())) {
      return pass(false);
    }
    if (!isWanted()) {
      if (header.type == PictureType.B && !mode.isHunting()) {
        // Scan has already shown the I-picture that these lead, so their time is past.
        if (pictures.held || pictures.newer == null) {
          sync.passOver(parameters.sequence().pictureRate);
        }
      } else {
        sync.breakCount();
      }
      if (header.type == PictureType.P) {
        pictures.forgetReferences();
      }
      return pass(true);
    }
    PictureBuffer target = pictures.allocate(parameters.sequence(), header);
    target.stamp = stamp;
    if (header.type == PictureType.I) {
      target.events = events;
      events = 0;
    }
    awaited = Awaited.NOTHING;
    return Outcome.PICTURE;
  }

  private boolean isWanted() {
    if (header.type == PictureType.I) {
      return awaited == Awaited.I_PICTURE || awaited == Awaited.NOTHING;
    }
    return awaited == Awaited.NOTHING
        && !mode.isHunting()
        && fits(pictures.newer)
        && (header.type == PictureType.P || fits(pictures.older) || parameters.closedGop);
  }

  private boolean fits(@Nullable PictureBuffer reference) {
    SequenceHeader sequence = parameters.sequence();
    return reference != null
        && reference.width() == sequence.horizontalSize
        && reference.height() == sequence.verticalSize;
  }

  @Override
  public void transfer(State state) {
    awaited = state.choice(awaited, FILTERS);
    events = state.word(events, Settings.INTERRUPTS);
    afterError = state.flag(afterError);
  }
}
