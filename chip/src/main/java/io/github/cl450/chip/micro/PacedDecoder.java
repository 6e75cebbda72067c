package io.github.cl450.chip.micro;

import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.core.Coverage;
import io.github.cl450.mpeg.video.core.Frame;
import io.github.cl450.mpeg.video.core.PictureDecoder;
import io.github.cl450.mpeg.video.syntax.Bits;
import io.github.cl450.mpeg.video.syntax.PictureHeader;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import io.github.cl450.mpeg.video.syntax.StartCode;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the picture at the start of the input window, over emulated time. The core does its work
 * in one call as soon as the picture's end is in sight; the bytes then leave the buffer evenly
 * until the time is up, and an error is met when its place in them is.
 *
 * <p>Until the end is in sight, bytes leave at the pace of the macroblocks that they hold. So a
 * host that keeps little in the buffer is asked for the rest in time.
 */
final class PacedDecoder implements Stateful {
  enum Pace {
    BUSY,
    STARVED,
    DONE,
    FAILED
  }

  /** How often bytes leave the buffer: every eight lines. */
  private static final int STEP_TICKS = 8 * DecodeProcess.LINE_TICKS;

  private static final int LOOK_BYTES = 2048;
  private static final int UNKNOWN = -1;

  /** A fault this near the end of the bytes may only be the lack of the next ones. */
  private static final int DOUBTFUL_BYTES = 8;

  private static final int MAX_TICKS = 1 << 30;

  /** What {@link #transfer} takes: eight numbers and a flag. */
  static final int STATE_BYTES = 8 * 8 + 1;

  private final BitstreamInput input;
  private final PictureStore pictures;
  private final SequenceParameters parameters;
  private final HostSettings settings;
  private final PictureDecoder core = new PictureDecoder();
  private final Coverage coverage = new Coverage();
  private final PictureHeader header = new PictureHeader();
  private final SequenceHeader sequence = new SequenceHeader();
  private final byte[] overwritten = new byte[Bits.PADDING];

  private int ticksLeft;

  /** What {@link #ticksLeft} should be at least, when the last byte has come. */
  private int spareTicks;

  private int scanned;
  private boolean inSlices;
  private int end;
  private int faultAt;

  // What the last look at a picture without an end saw, and when the next is due.
  private int checkedLength;
  private int checkedMacroblocks;
  private int untilCheck;

  PacedDecoder(
      BitstreamInput input,
      PictureStore pictures,
      SequenceParameters parameters,
      HostSettings settings) {
    this.input = input;
    this.pictures = pictures;
    this.parameters = parameters;
    this.settings = settings;
    core.stopAtLastMacroblock();
  }

  /** Starts on the target, which is to take {@code ticks}, and be whole in {@code untilNeeded}. */
  void start(long ticks, long untilNeeded) {
    ticksLeft = (int) ticks;
    spareTicks = (int) (ticks - untilNeeded * 3 / 4); // a quarter is for the host's delays
    scanned = 0;
    inSlices = false;
    end = UNKNOWN;
    faultAt = UNKNOWN;
    checkedLength = 0;
    checkedMacroblocks = 0;
    untilCheck = 0;
  }

  void advance(long ticks) {
    ticksLeft = (int) Math.max(0, ticksLeft - ticks);
    untilCheck = (int) Math.max(0, untilCheck - ticks);
  }

  /** Ticks until the next step is due; 0 if none is before more data comes. */
  int untilNextStep() {
    return Math.min(
        STEP_TICKS,
        ticksLeft > 0 ? ticksLeft : checkedLength < input.length() ? Math.max(untilCheck, 1) : 0);
  }

  Pace step(PictureBuffer target) {
    if (end == UNKNOWN && (findEnd() || isSettledWithoutEnd(target))) {
      decode(target);
    }
    if (end == UNKNOWN) {
      if (ticksLeft > spareTicks) {
        consumeShare(checkedLength, Math.max(untilCheck, STEP_TICKS));
      } else {
        input.consume(input.length());
      }
      return input.fullness() > 0 ? Pace.BUSY : Pace.STARVED;
    }
    consumeShare(end, ticksLeft + STEP_TICKS);
    if (faultAt != UNKNOWN && input.consumed() >= faultAt) {
      return Pace.FAILED;
    }
    return ticksLeft == 0 ? Pace.DONE : Pace.BUSY;
  }

  /** Moves the window past what was decoded. Three bytes stay, in case they begin a start code. */
  void finish() {
    int stop = faultAt == UNKNOWN ? end : faultAt;
    input.drop(
        Math.min(input.length(), Math.max(StartCode.LENGTH, Math.min(stop, input.length() - 3))));
  }

  /** Whether a picture has macroblocks beyond those that the chip decodes. */
  boolean isCutShort(PictureBuffer picture) {
    return picture.macroblocks() > settings.tv.maxMacroblocks();
  }

  /** Lets one step's share leave of the bytes up to {@code limit}, which are to last so long. */
  private void consumeShare(int limit, int ticks) {
    long rest = (long) limit - input.consumed();
    input.consume(input.consumed() + (int) (rest * STEP_TICKS / ticks));
  }

  private boolean findEnd() {
    do {
      byte[] window = input.window();
      scanned = Math.max(scanned, Math.min(StartCode.LENGTH, input.length()));
      for (int at; (at = StartCode.find(window, scanned, input.length())) >= 0; ) {
        int code = StartCode.at(window, at);
        scanned = at + StartCode.LENGTH;
        inSlices |= StartCode.isSlice(code);
        if (!StartCode.isSlice(code)
            && (inSlices || (code != StartCode.USER_DATA && code != StartCode.EXTENSION))) {
          end = at;
          return true;
        }
      }
      scanned = Math.max(scanned, input.length() - 3);
    } while (input.look(LOOK_BYTES));
    end = input.length() >= BitstreamInput.MAX_WINDOW - 1 ? input.length() : UNKNOWN;
    return end != UNKNOWN;
  }

  /**
   * The real chip knows a picture's end by its last macroblock, even if no start code follows. Each
   * look parses the picture from its start, so a late one gets just one look a field.
   */
  private boolean isSettledWithoutEnd(PictureBuffer target) {
    if (checkedLength == input.length() || untilCheck > 0) {
      return false;
    }
    checkedLength = input.length();
    prepare(target);
    core.check(sequence, header, input.window(), checkedLength, coverage);
    if (coverage.wholeOffset() >= 0
        || (coverage.fault() != null && coverage.faultOffset() < checkedLength - DOUBTFUL_BYTES)) {
      end = checkedLength;
      return true;
    }
    int total = Math.min(target.macroblocks(), settings.tv.maxMacroblocks());
    long gained = Math.max(0L, (long) coverage.firstMissing() - checkedMacroblocks);
    untilCheck =
        ticksLeft > spareTicks
            ? (int) ((ticksLeft - spareTicks) * gained / Math.max(1, total - checkedMacroblocks))
            : settings.tv.fieldTicks();
    checkedMacroblocks = coverage.firstMissing();
    return false;
  }

  private void decode(PictureBuffer target) {
    prepare(target);
    References references = pictures.references;
    Frame future = frameOf(references.future(), target, target.frame());
    Frame past = target.type == PictureType.B ? frameOf(references.past(), target, future) : future;
    byte[] window = input.window();
    System.arraycopy(window, end, overwritten, 0, Bits.PADDING);
    core.decode(sequence, header, window, end, past, future, target.frame(), coverage);
    System.arraycopy(overwritten, 0, window, end, Bits.PADDING);
    if (coverage.wholeOffset() >= 0 && !isCutShort(target)) {
      // Any further slice belongs to a picture that has lost its header.
      int stray = StartCode.find(window, coverage.wholeOffset(), end);
      end = stray >= 0 ? stray : end;
    }
    faultAt = coverage.fault() == null ? UNKNOWN : Math.min(coverage.faultOffset(), end);
    target.filled = faultAt == UNKNOWN;
    pictures.decoded(target);
  }

  private void prepare(PictureBuffer target) {
    header.parse(input.window(), StartCode.LENGTH, input.length());
    sequence.copyFrom(parameters.sequence());
    sequence.horizontalSize = target.width();
    sequence.verticalSize = target.height();
    core.setMacroblockLimit(settings.tv.maxMacroblocks());
  }

  private static Frame frameOf(
      @Nullable PictureBuffer reference, PictureBuffer target, Frame otherwise) {
    return reference != null && reference.hasSizeOf(target) ? reference.frame() : otherwise;
  }

  /** Only while a picture is being decoded. */
  @Override
  public void transfer(State state) {
    ticksLeft = state.range(ticksLeft, 0, MAX_TICKS);
    scanned = state.range(scanned, 0, input.length());
    inSlices = state.flag(inSlices);
    end = state.range(end, UNKNOWN, input.length());
    faultAt = state.range(faultAt, UNKNOWN, end);
    checkedLength = state.range(checkedLength, 0, input.length());
    untilCheck = state.range(untilCheck, 0, MAX_TICKS);
    boolean old = state.format() < 2;
    spareTicks = old ? MAX_TICKS : state.range(spareTicks, 0, MAX_TICKS);
    checkedMacroblocks =
        old ? 0 : state.range(checkedMacroblocks, 0, TvStandard.PAL.maxMacroblocks());
    if (input.length() > BitstreamInput.MAX_WINDOW) {
      shortenWindow();
    }
  }

  /** Formats 1 and 2 allowed a picture more bytes. It loses those that are now too many. */
  private void shortenWindow() {
    int removed = input.shorten();
    int cut = input.consumed();
    scanned -= Math.max(0, Math.min(scanned - cut, removed));
    end -= Math.max(0, Math.min(end - cut, removed));
    faultAt -= Math.max(0, Math.min(faultAt - cut, removed));
    checkedLength -= Math.max(0, Math.min(checkedLength - cut, removed));
  }
}
