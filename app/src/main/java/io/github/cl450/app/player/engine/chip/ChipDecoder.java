package io.github.cl450.app.player.engine.chip;

import io.github.cl450.app.player.engine.picture.Decoder;
import io.github.cl450.app.player.engine.picture.Screen;
import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.CommandState;
import io.github.cl450.chip.OutputWindow;
import io.github.cl450.chip.Probe;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.board.Feeder;
import io.github.cl450.chip.board.Playback;
import io.github.cl450.chip.board.SyncGenerator;
import io.github.cl450.mpeg.CodedVideoReader;
import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;

/**
 * Plays through a board. While it plays, fields keep step with the master clock; at rest it runs
 * just the fields that a command needs, as fast as it can.
 */
public final class ChipDecoder implements Decoder {
  /** Section 13.4.2 asks for an SCR at least every 0.7 s. */
  private static final int FIELDS_PER_SCR = 25;

  /** The most fields that one command at rest may take: a minute's worth. */
  private static final int MAX_FIELDS = 3600;

  /** Past the chip's tolerance by a frame: it has no B-picture to skip, and needs help. */
  private static final long HOPELESSLY_LATE_US = 80_000;

  private final Cl450 chip = new Cl450();
  private final Probe probe = chip.probe();
  private final Driver driver = new Driver(chip);
  private final Television television = new Television(chip);
  private final VideoFormat format;
  private final long pictureUs;
  private final Screen screen;
  private final ChipTrace trace;
  private final Recorder recorder;
  private final SyncGenerator sync;
  private final Playback playback;
  private VideoSettings settings;

  /** 0 at rest, 1, or the speed of SlowMotion. */
  private int slowness;

  /** The time on the track at which the next field starts. */
  private double fieldUs;

  private long shownUs;
  private long pictures;

  public ChipDecoder(
      CodedVideoReader video,
      VideoFormat format,
      VideoSettings settings,
      Screen screen,
      ChipTrace trace) {
    this.format = format;
    this.settings = settings;
    this.screen = screen;
    this.trace = trace;
    pictureUs = Math.round(1e6 / format.pictureRate());
    sync = new SyncGenerator(chip, settings.tvFor(format));
    recorder = new Recorder(probe, sync, trace, screen::drop);
    chip.setListener(recorder);
    driver.boot();
    settings.issue(driver, format, null);
    playback = new Playback(chip, video, Feeder.Transfer.PROGRAMMED);
  }

  /** Issues the commands for what has changed. They take effect between two pictures. */
  public void configure(VideoSettings wanted) throws IOException {
    wanted.issue(driver, format, settings);
    settings = wanted;
    if (slowness == 0 && !playback.isFinished()) {
      runField();
      showAtRest();
    }
  }

  /** Whether it has run dry, so that no command is executed before the next {@link #cue}. */
  public boolean isStarved() {
    return playback.isFinished();
  }

  @Override
  public void play(long fromUs, int slowness) {
    this.slowness = slowness;
    fieldUs = (double) fromUs;
    playback.setClock(fromUs);
    if (slowness == 1) {
      playback.play();
    } else {
      playback.slowMotion(slowness);
    }
  }

  @Override
  public long runUntil(long timeUs) throws IOException {
    while ((long) fieldUs <= timeUs) {
      if (slowness == 1 && sync.field() % FIELDS_PER_SCR == 0) {
        playback.setClock((long) fieldUs);
      }
      boolean fresh = runField();
      if (fresh) {
        show(true);
      }
      if (fresh && slowness == 1 && shownUs < (long) fieldUs - HOPELESSLY_LATE_US) {
        // This field takes no time, and so the picture gains on the sound.
        playback.setClock((long) fieldUs);
      } else {
        fieldUs += 1e6 * sync.tv().fieldTicks() / Cl450.GCLK_HZ / slowness;
      }
    }
    trace.inspect(probe, sync.tv());
    return (long) fieldUs;
  }

  @Override
  public void pause() throws IOException {
    playback.pause();
    settle();
    slowness = 0;
    showAtRest();
  }

  @Override
  public void step() throws IOException {
    stepUnseen();
    showAtRest();
  }

  @Override
  public void cue(long timeUs, boolean exact) throws IOException {
    playback.pause();
    long reachedUs = playback.seek(timeUs);
    settle();
    shownUs = reachedUs;
    long lastField = sync.field() + MAX_FIELDS;
    while (exact && shownUs + pictureUs / 2 < timeUs && !isFinished() && sync.field() < lastField) {
      stepUnseen();
    }
    showAtRest();
  }

  @Override
  public long shownUs() {
    return shownUs;
  }

  @Override
  public boolean isFinished() {
    return playback.isFinished();
  }

  @Override
  public void close() {
    trace.clear();
  }

  /** After a Scan the first SingleStep only decodes a reference, and shows nothing new. */
  private void stepUnseen() throws IOException {
    long before = pictures;
    long lastField = sync.field() + MAX_FIELDS;
    while (pictures == before && !isFinished() && sync.field() < lastField) {
      playback.singleStep();
      settle();
    }
  }

  /** Runs until the chip rests in PAUSE or runs dry, and its last picture is on the bus. */
  private void settle() throws IOException {
    long lastField = sync.field() + MAX_FIELDS;
    while ((playback.isSeeking() || probe.commandState() != CommandState.PAUSE)
        && !isFinished()
        && sync.field() < lastField) {
      runField();
    }
    runField();
  }

  /** Tells whether the field shows a new picture. */
  private boolean runField() throws IOException {
    sync.setTv(settings.tvFor(format));
    for (boolean last = false; !last; ) {
      last = sync.runLine();
      playback.service();
    }
    boolean fresh = recorder.endField(slowness == 1);
    if (fresh) {
      pictures++;
      long pts = probe.shownPts();
      // An elementary stream has no stamps, and an error makes the chip forget them.
      shownUs =
          pts != Probe.NO_PTS
              ? Playback.timeUs(pts)
              : slowness == 1 ? (long) fieldUs : shownUs + pictureUs;
    }
    return fresh;
  }

  private void showAtRest() {
    show(false);
    trace.inspect(probe, sync.tv());
  }

  private void show(boolean timed) {
    if (pictures == 0) {
      return;
    }
    TvStandard tv = sync.tv();
    OutputWindow window = probe.outputWindow();
    OutputWindow part =
        settings.raster()
            ? new OutputWindow(0, 0, tv.lineVclks(), tv.fieldLines())
            : Television.clip(window, tv);
    television.copy(part, screen.begin(part.width(), part.height()));
    screen.show(format.pixelAspectRatio() / 2 * part.width() / part.height(), timed);
  }
}
