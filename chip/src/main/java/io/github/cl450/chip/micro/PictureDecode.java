package io.github.cl450.chip.micro;

import io.github.cl450.chip.Cl450;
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
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the picture at the start of the input window, over emulated time. The core does its work
 * in one call as soon as the picture's end is in sight; the bytes then leave the buffer evenly
 * until the time is up, and an error is met when its place in them is.
 */
final class PictureDecode implements Stateful {
  enum Progress {
    BUSY,
    STARVED,
    DONE,
    FAILED
  }

  /** How often bytes leave the buffer: every eight lines. */
  static final int STEP_TICKS = 8 * DecodeProcess.LINE_TICKS;

  /** How fast a picture that is larger than the buffer flows through it: 40 Mbit/s. */
  private static final int FLOW_BYTES = STEP_TICKS / 8;

  private static final int LOOK_BYTES = 2048;
  private static final int UNKNOWN = -1;

  /**
   * A fault this near the end of the bytes may only be the lack of the next ones: it is placed at
   * the start of its block, which may be 64 coefficients of 28 bits.
   */
  private static final int DOUBTFUL_BYTES = 232;

  private static final int MAX_TICKS = 1 << 30;

  private final BitstreamInput input;
  private final PictureStore pictures;
  private final Parameters parameters;
  private final Settings settings;
  private final PictureDecoder core = new PictureDecoder();
  private final Coverage coverage = new Coverage();
  private final PictureHeader header = new PictureHeader();
  private final SequenceHeader sequence = new SequenceHeader();
  private final byte[] overwritten = new byte[Bits.PADDING];

  private int ticksLeft;
  private int scanned;
  private boolean inSlices;
  private int end;
  private int faultAt;
  private int checkedLength;
  private int untilCheck;

  PictureDecode(
      BitstreamInput input, PictureStore pictures, Parameters parameters, Settings settings) {
    this.input = input;
    this.pictures = pictures;
    this.parameters = parameters;
    this.settings = settings;
    start(0);
  }

  void start(long ticks) {
    ticksLeft = (int) Math.min(ticks, MAX_TICKS);
    scanned = 0;
    inSlices = false;
    end = UNKNOWN;
    faultAt = UNKNOWN;
    checkedLength = 0;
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

  Progress step(PictureBuffer target) {
    if (end == UNKNOWN && findEnd()) {
      decode(target);
    }
    int rest = (end == UNKNOWN ? input.length() : end) - input.consumed();
    int share = (int) ((long) rest * STEP_TICKS / (ticksLeft + STEP_TICKS));
    boolean flowing = end == UNKNOWN && input.fullness() > Cl450.BUFFER_BYTES / 2;
    input.consume(input.consumed() + Math.min(rest, flowing ? Math.max(share, FLOW_BYTES) : share));
    if (end == UNKNOWN) {
      if (input.fullness() > 0) {
        return Progress.BUSY;
      }
      if (ticksLeft > 0 || !isSettledWithoutEnd()) {
        return Progress.STARVED;
      }
      end = input.length();
      decode(target);
    }
    if (faultAt != UNKNOWN && input.consumed() >= faultAt) {
      return Progress.FAILED;
    }
    return ticksLeft == 0 ? Progress.DONE : Progress.BUSY;
  }

  /** Moves the window past what was decoded. Three bytes stay, in case they begin a start code. */
  void finish() {
    int stop = faultAt == UNKNOWN ? end : faultAt;
    input.drop(
        Math.min(input.length(), Math.max(StartCode.LENGTH, Math.min(stop, input.length() - 3))));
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

  /** The real chip knows a picture's end by its last macroblock, even if no start code follows. */
  private boolean isSettledWithoutEnd() {
    if (checkedLength == input.length() || untilCheck > 0) {
      return false;
    }
    checkedLength = input.length();
    untilCheck = settings.tv.fieldTicks();
    prepare(Objects.requireNonNull(pictures.target));
    core.check(sequence, header, input.window(), checkedLength, coverage);
    return coverage.fault() == null || coverage.faultOffset() < checkedLength - DOUBTFUL_BYTES;
  }

  private void decode(PictureBuffer target) {
    prepare(target);
    Frame future = frameOf(pictures.newer, target, target.frame());
    Frame past = target.type == PictureType.B ? frameOf(pictures.older, target, future) : future;
    byte[] window = input.window();
    System.arraycopy(window, end, overwritten, 0, Bits.PADDING);
    core.decode(sequence, header, window, end, past, future, target.frame(), coverage);
    System.arraycopy(overwritten, 0, window, end, Bits.PADDING);
    faultAt = coverage.fault() == null ? UNKNOWN : Math.min(coverage.faultOffset(), end);
    target.filled = true;
    pictures.touch(target);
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
  }
}
