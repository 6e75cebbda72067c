package io.github.cl450.chip.micro;

import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.OutputWindow;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.VideoRegister;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.video.DisplayUnit;
import io.github.cl450.chip.video.VideoRegisters;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import org.jspecify.annotations.Nullable;

/**
 * Decides at each VSYNC which picture the field shows and where, and at each HSYNC which row. It
 * also paces the decoder, since a picture is decoded while the one before it is on display.
 */
final class DisplayProcess implements Stateful {
  /** The line at which the bottom border's count runs out (section 12.1.1). */
  private static final int LAST_COUNTED_LINE = 255;

  private static final int BLANK_COUNTED_LINES = 240;
  private static final int MAX_FIELDS = 64;

  private final Hardware hardware;
  private final Settings settings;
  private final Mode mode;
  private final Parameters parameters;
  private final PictureStore pictures;
  private final InterruptPoster interrupts;
  private final Geometry geometry = new Geometry();

  private int sinceVsync;

  /** How many fields after this one the picture on display is owed. */
  private int fieldsLeft;

  private int postedFields;

  /** Whether the posted picture only stands in for a broken one, and so raises nothing. */
  private boolean postedAgain;

  private int cadence;
  private boolean blanked;
  private boolean windowWasLegal = true;
  private boolean borderWasLegal = true;

  DisplayProcess(
      Hardware hardware,
      Settings settings,
      Mode mode,
      Parameters parameters,
      PictureStore pictures,
      InterruptPoster interrupts) {
    this.hardware = hardware;
    this.settings = settings;
    this.mode = mode;
    this.parameters = parameters;
    this.pictures = pictures;
    this.interrupts = interrupts;
  }

  void initialize() {
    withdraw();
    pictures.shown = null;
    pictures.shownLower = null;
    fieldsLeft = 0;
    cadence = 0;
    hardware.display().show(null, 0, 0);
  }

  void advance(long ticks) {
    sinceVsync = (int) Math.min(sinceVsync + ticks, TvStandard.PAL.fieldTicks());
  }

  /** Queues a picture to follow the one on display. */
  void post(PictureBuffer picture) {
    pictures.posted = picture;
    pictures.postedLower = null;
    postedAgain = false;
    postedFields =
        mode.state() == CommandState.SLOW ? 2 * mode.speed() : nextCadence(picture.pictureRate);
  }

  /** Queues a picture, or the two fields of a still, for the very next VSYNC. */
  void postAtOnce(PictureBuffer picture, @Nullable PictureBuffer lowerField) {
    post(picture);
    pictures.postedLower = lowerField;
    fieldsLeft = 0;
  }

  /** Takes a broken B-picture off the display, or out of the queue, in favour of a reference. */
  void replaceWith(PictureBuffer reference) {
    pictures.posted = reference;
    postedAgain = true;
    postedFields = 1;
    fieldsLeft = 0;
  }

  void withdraw() {
    pictures.posted = null;
    pictures.postedLower = null;
  }

  /** Keeps the picture on display for another frame. */
  void repeat(int pictureRate) {
    fieldsLeft = Math.min(fieldsLeft + nextCadence(pictureRate), MAX_FIELDS);
  }

  /** Ticks until a picture posted now would be shown. */
  long untilNextPicture() {
    return Math.max(0, (fieldsLeft + 1L) * settings.tv.fieldTicks() - sinceVsync);
  }

  /**
   * How far into a field one picture's decoding ends and the next one's begins: 16 lines above the
   * bottom border of the largest window (Figure 15-1).
   */
  int turnTicks() {
    return settings.tv.fieldTicks() / 100 * 92;
  }

  /** Ticks until the turn in the posted picture's first field: 0 if past, or {@code WAIT}. */
  int untilTurn() {
    return pictures.posted != null
        ? DecodeProcess.WAIT
        : fieldsLeft == postedFields - 1 ? Math.max(0, turnTicks() - sinceVsync) : 0;
  }

  /** Ticks until the next picture's decoding is due to begin: 0 if it is, or {@code WAIT}. */
  int untilNextDecode() {
    if (pictures.posted != null || fieldsLeft > 1) {
      return DecodeProcess.WAIT;
    }
    return fieldsLeft == 0 ? 0 : Math.max(0, turnTicks() - sinceVsync);
  }

  @Nullable PictureBuffer visible() {
    if (blanked) {
      return null;
    }
    return pictures.shownLower != null && hardware.display().isOddField()
        ? pictures.shownLower
        : pictures.shown;
  }

  OutputWindow window() {
    return geometry.window();
  }

  void vsync(int linesInLastField) {
    int needed = visible() == null ? BLANK_COUNTED_LINES : LAST_COUNTED_LINE + 1;
    hardware
        .monitor()
        .check(!mode.isPastSetup() || linesInLastField >= needed, Rule.FIELD_TOO_SHORT);
    sinceVsync = 0;
    blanked = settings.blank;
    PictureBuffer next = pictures.posted;
    if (fieldsLeft > 0) {
      fieldsLeft--;
    } else if (next != null && next.filled) {
      pictures.shown = next;
      pictures.shownLower = pictures.postedLower;
      fieldsLeft = postedFields - 1;
      withdraw();
      if (!postedAgain) {
        hardware.monitor().listener().pictureShown(next.type, next.temporalReference);
        interrupts.post(Interrupt.PIC_V.mask() | next.events);
      }
    }
    loadRegisters();
    hardware.display().show(null, 0, 0);
  }

  /**
   * Gives the display unit its row, and tells whether this is an occasion for RDY (Figure 12-2).
   */
  boolean hsync(int line) {
    PictureBuffer picture = visible();
    int bottom = geometry.top + geometry.height;
    int row = geometry.yOffset + line - geometry.top;
    if (picture != null && line >= geometry.top && line < bottom && row < geometry.pictureRows) {
      hardware.display().show(picture, row, geometry.xOffset);
    } else {
      hardware.display().show(null, 0, 0);
    }
    if (picture == null) {
      return line < BLANK_COUNTED_LINES && line % 8 == 7;
    }
    if (line <= geometry.top) {
      return (geometry.top - line) % 8 == 0;
    }
    return line <= bottom
        ? row % 8 == 0
        : line <= LAST_COUNTED_LINE && (LAST_COUNTED_LINE - line) % 8 == 0;
  }

  private void loadRegisters() {
    PictureBuffer picture = pictures.shown;
    SequenceHeader sequence = parameters.sequence();
    int width = picture == null ? sequence.horizontalSize : picture.width();
    int height = picture == null ? sequence.verticalSize : picture.height();
    boolean windowLegal =
        geometry.lay(settings, settings.layoutTv, width, height) || picture == null;
    boolean borderLegal = settings.rgb || settings.rBorder == (settings.gbBorder & 0xFF);
    hardware.monitor().check(windowLegal || !windowWasLegal, Rule.WINDOW_RANGE);
    hardware.monitor().check(borderLegal || !borderWasLegal, Rule.BORDER_CHROMINANCE);
    windowWasLegal = windowLegal;
    borderWasLegal = borderLegal;

    VideoRegisters video = hardware.video();
    video.set(VideoRegister.VID_selmode, settings.rgb ? 1 : 0);
    video.set(VideoRegister.VID_selbor, geometry.left);
    video.setActiveWidth(geometry.width);
    video.set(VideoRegister.VID_selR, settings.rBorder);
    video.set(VideoRegister.VID_selGB, settings.gbBorder);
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

  @Override
  public void transfer(State state) {
    geometry.transfer(state);
    sinceVsync = state.range(sinceVsync, 0, TvStandard.PAL.fieldTicks());
    fieldsLeft = state.range(fieldsLeft, 0, MAX_FIELDS);
    postedFields = state.range(postedFields, 0, MAX_FIELDS);
    state.require(postedFields > 0 || pictures.posted == null);
    postedAgain = state.flag(postedAgain);
    cadence = state.range(cadence, 0, 5);
    blanked = state.flag(blanked);
    windowWasLegal = state.flag(windowWasLegal);
    borderWasLegal = state.flag(borderWasLegal);
    DisplayUnit unit = hardware.display();
    unit.restorePicture(pictures.transfer(state, (PictureBuffer) unit.picture()));
  }
}
