package io.github.cl450.chip.micro;

import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.debug.State;
import org.jspecify.annotations.Nullable;

/**
 * The picture on display, the one posted to follow it, and for how many fields each stays. It also
 * paces the decoder, since a picture is decoded while the one before it is on display.
 */
final class DisplayQueue {
  private static final int MAX_FIELDS = 64;
  private static final int LONGEST_FIELD = TvStandard.PAL.fieldTicks();

  /** A shorter time between two VSYNCs is a glitch, and says nothing of the next field. */
  private static final int SHORTEST_FIELD = TvStandard.NTSC.fieldTicks() / 2;

  private final HostSettings settings;
  private final CommandStateMachine states;

  // Each with its lower field, if it is a still.
  private @Nullable PictureBuffer posted;
  private @Nullable PictureBuffer postedLower;
  private @Nullable PictureBuffer shown;
  private @Nullable PictureBuffer shownLower;

  private int sinceVsync;

  /** How long the last field was; 0 until one has been timed. */
  private int lastFieldTicks;

  /** How many fields after this one the picture on display is owed. */
  private int fieldsLeft;

  /** Whether this is the first field of the picture on display. */
  private boolean firstField;

  private int postedFields;

  /** Whether the posted picture only stands in for a broken one, and so raises nothing. */
  private boolean standIn;

  private int cadence;

  DisplayQueue(HostSettings settings, CommandStateMachine states) {
    this.settings = settings;
    this.states = states;
  }

  void initialize() {
    withdraw();
    shown = null;
    shownLower = null;
    fieldsLeft = 0;
    cadence = 0;
  }

  @Nullable PictureBuffer posted() {
    return posted;
  }

  @Nullable PictureBuffer postedLower() {
    return postedLower;
  }

  @Nullable PictureBuffer shown() {
    return shown;
  }

  @Nullable PictureBuffer shownLower() {
    return shownLower;
  }

  void advance(long ticks) {
    sinceVsync = (int) Math.min(sinceVsync + ticks, LONGEST_FIELD);
  }

  /** Queues a picture to follow the one on display. */
  void post(PictureBuffer picture) {
    posted = picture;
    postedLower = null;
    standIn = false;
    postedFields =
        states.state() == CommandState.SLOW ? 2 * states.speed() : nextCadence(picture.pictureRate);
  }

  /** Queues a picture, or the two fields of a still, for the very next VSYNC. */
  void postAtOnce(PictureBuffer picture, @Nullable PictureBuffer lowerField) {
    post(picture);
    postedLower = lowerField;
    fieldsLeft = 0;
  }

  /** Queues a reference for one field, in place of a broken B-picture. */
  void postStandIn(PictureBuffer reference) {
    posted = reference;
    standIn = true;
    postedFields = 1;
  }

  void withdraw() {
    posted = null;
    postedLower = null;
  }

  /** Keeps the picture on display for another frame. */
  void repeat(int pictureRate) {
    fieldsLeft = Math.min(fieldsLeft + nextCadence(pictureRate), MAX_FIELDS);
  }

  /** Starts a field, and gives the picture that has its first display in it, if any. */
  @Nullable PictureBuffer vsync() {
    lastFieldTicks = sinceVsync >= SHORTEST_FIELD ? sinceVsync : lastFieldTicks;
    sinceVsync = 0;
    boolean hadOneField = firstField;
    firstField = false;
    PictureBuffer next = posted;
    if (fieldsLeft > 0 || next == null) {
      fieldsLeft = Math.max(fieldsLeft - 1, 0);
      return null;
    }
    if (!next.filled) {
      // A single field leaves the next picture no time to come in: the two trade a field.
      postedFields -= hadOneField && postedFields > 1 ? 1 : 0;
      return null;
    }
    shown = next;
    shownLower = postedLower;
    fieldsLeft = postedFields - 1;
    firstField = true;
    withdraw();
    return standIn ? null : next;
  }

  /** How long a field is: as the video format says, unless VSYNC plainly keeps another pace. */
  int fieldTicks() {
    int nominal = settings.tv.fieldTicks();
    boolean asNamed = lastFieldTicks == 0 || Math.abs(lastFieldTicks - nominal) < nominal / 50;
    return asNamed ? nominal : lastFieldTicks;
  }

  /** Ticks until a picture posted now would be shown. */
  long untilNextPicture() {
    return Math.max(0, (fieldsLeft + 1L) * fieldTicks() - sinceVsync);
  }

  /**
   * How far into a field one picture's decoding ends and the next one's begins: 16 lines above the
   * bottom border of the largest window (Figure 15-1).
   */
  int turnTicks() {
    return fieldTicks() / 100 * 92;
  }

  /** Ticks until the turn in the posted picture's first field: 0 if past, or {@code WAIT}. */
  int untilTurn() {
    return posted != null ? DecodeProcess.WAIT : firstField ? untilThisTurn() : 0;
  }

  /** Ticks until the next picture's decoding is due to begin: 0 if it is, or {@code WAIT}. */
  int untilNextDecode() {
    if (posted != null || fieldsLeft > 1) {
      return DecodeProcess.WAIT;
    }
    return fieldsLeft == 0 ? 0 : untilThisTurn();
  }

  private int untilThisTurn() {
    return Math.max(0, turnTicks() - sinceVsync);
  }

  /** The fields in the next frame time (section 15.1). 25 Hz counts as 24 Hz. */
  private int nextCadence(int pictureRate) {
    boolean slow = pictureRate >= 1 && pictureRate <= 3;
    cadence = (cadence + 1) % 6;
    if (settings.tv == TvStandard.NTSC) {
      return slow && cadence % 2 == 0 ? 3 : 2;
    }
    return !slow && cadence % 3 == 0 ? 1 : 2;
  }

  void transferPictures(State state, PictureBuffer[] all) {
    posted = state.optional(posted, all);
    postedLower = state.optional(postedLower, all);
    shown = state.optional(shown, all);
    shownLower = state.optional(shownLower, all);
  }

  void transferTiming(State state) {
    sinceVsync = state.range(sinceVsync, 0, LONGEST_FIELD);
    fieldsLeft = state.range(fieldsLeft, 0, MAX_FIELDS);
    postedFields = state.range(postedFields, 0, MAX_FIELDS);
    state.require(postedFields > 0 || posted == null);
    standIn = state.flag(standIn);
    cadence = state.range(cadence, 0, 5);
    boolean old = state.format() < 2;
    firstField = old ? posted == null && fieldsLeft == postedFields - 1 : state.flag(firstField);
    lastFieldTicks = old ? 0 : state.range(lastFieldTicks, 0, LONGEST_FIELD);
  }
}
