package io.github.cl450.chip.micro;

import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.OutputWindow;
import io.github.cl450.chip.Rule;
import io.github.cl450.chip.ShownPicture;
import io.github.cl450.chip.VideoRegister;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.memory.DramLayout;
import io.github.cl450.chip.video.DisplayUnit;
import io.github.cl450.chip.video.VideoRegisters;
import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import org.jspecify.annotations.Nullable;

/** Decides at each VSYNC where the field shows its picture, and at each HSYNC which row. */
final class DisplayProcess implements Stateful {
  /** The line at which the bottom border's count runs out (section 12.1.1). */
  private static final int LAST_COUNTED_LINE = 255;

  private static final int BLANK_COUNTED_LINES = 240;

  private final Hardware hardware;
  private final HostSettings settings;
  private final CommandStateMachine states;
  private final SequenceParameters parameters;
  private final PictureStore pictures;
  private final DisplayQueue queue;
  private final InterruptPoster interrupts;
  private final Geometry geometry = new Geometry();

  private boolean blanked;

  // These rules are reported when a setting begins to break them, and not at every field.
  private boolean windowWasLegal = true;
  private boolean borderWasLegal = true;
  private boolean windowWasInTime = true;

  DisplayProcess(
      Hardware hardware,
      HostSettings settings,
      CommandStateMachine states,
      SequenceParameters parameters,
      PictureStore pictures,
      InterruptPoster interrupts) {
    this.hardware = hardware;
    this.settings = settings;
    this.states = states;
    this.parameters = parameters;
    this.pictures = pictures;
    this.interrupts = interrupts;
    queue = pictures.queue;
  }

  void initialize() {
    queue.initialize();
    windowWasInTime = true;
    hardware.display().show(null, 0, 0);
  }

  @Nullable PictureBuffer visible() {
    if (blanked) {
      return null;
    }
    PictureBuffer lower = queue.shownLower();
    return lower != null && hardware.display().isOddField() ? lower : queue.shown();
  }

  @Nullable ShownPicture planes() {
    PictureBuffer picture = visible();
    return picture == null ? null : picture.planes(geometry.xOffset, geometry.yOffset);
  }

  OutputWindow window() {
    return geometry.window();
  }

  void vsync(int linesInLastField) {
    int needed = visible() == null ? BLANK_COUNTED_LINES : LAST_COUNTED_LINE + 1;
    hardware
        .monitor()
        .check(!states.isPastSetup() || linesInLastField >= needed, Rule.FIELD_TOO_SHORT);
    blanked = settings.blank;
    PictureBuffer fresh = queue.vsync();
    publishShown();
    if (fresh != null) {
      hardware.monitor().listener().pictureShown(fresh.type, fresh.temporalReference);
      interrupts.post(Interrupt.PIC_V.mask() | fresh.events);
    }
    loadRegisters();
    if (fresh != null && fresh.type == PictureType.B && !blanked) {
      boolean inTime = geometry.staysBehindDecoder(settings.tv, fresh.width(), fresh.height());
      hardware.monitor().check(inTime || !windowWasInTime, Rule.WINDOW_AHEAD_OF_DECODER);
      windowWasInTime = inTime;
    }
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

  private void publishShown() {
    PictureBuffer shown = queue.shown();
    if (shown != null) {
      DramLayout.publishShown(shown.frame(), shown.place, hardware.dram());
    }
  }

  private void loadRegisters() {
    PictureBuffer picture = queue.shown();
    SequenceHeader sequence = parameters.sequence();
    int width = picture == null ? sequence.horizontalSize : picture.width();
    int height = picture == null ? sequence.verticalSize : picture.height();
    boolean windowLegal = geometry.lay(settings, width, height) || picture == null;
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

  @Override
  public void transfer(State state) {
    geometry.transfer(state);
    queue.transferTiming(state);
    blanked = state.flag(blanked);
    windowWasLegal = state.flag(windowWasLegal);
    borderWasLegal = state.flag(borderWasLegal);
    windowWasInTime = state.format() < 2 || state.flag(windowWasInTime);
    DisplayUnit unit = hardware.display();
    unit.restorePicture(pictures.transfer(state, (PictureBuffer) unit.picture()));
    if (state.format() < 3) {
      publishShown();
    }
  }
}
