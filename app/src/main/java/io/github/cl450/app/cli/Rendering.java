package io.github.cl450.app.cli;

import io.github.cl450.app.io.OutputFile;
import io.github.cl450.app.script.Trace;
import io.github.cl450.chip.ChipListener;
import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.ColorMode;
import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.board.Feeder;
import io.github.cl450.chip.board.Playback;
import io.github.cl450.chip.board.SyncGenerator;
import io.github.cl450.mpeg.CodedVideoReader;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.video.PictureType;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A board that plays one stream to its end, a field at a time, with emulated time as its clock. */
final class Rendering implements ChipListener {
  private final Cl450 chip = new Cl450();
  private final SyncGenerator sync;
  private final CodedVideoReader video;
  private final Playback playback;
  private final @Nullable Trace trace;
  private final int[] field;
  private long lines;
  private long errors;
  private long shown;
  private boolean ended;

  Rendering(CodedVideoReader video, TvStandard tv, ColorMode mode, @Nullable OutputFile traceFile) {
    this.video = video;
    chip.setListener(this);
    sync = new SyncGenerator(chip, tv);
    field = new int[tv.lineVclks() * tv.fieldLines()];
    chip.setFieldBuffer(field, tv.lineVclks());
    trace = traceFile == null ? null : new Trace(chip, tv, traceFile);
    HostBus bus = trace == null ? chip : trace;
    Driver driver = new Driver(bus);
    driver.boot();
    driver.setVideoFormat(tv);
    driver.setColorMode(mode);
    // The default border, all zeros, would be green in YCbCr.
    driver.setBorder(0, 0, mode == ColorMode.RGB ? 0x101010 : 0x801080);
    playback = new Playback(bus, video, Feeder.Transfer.PROGRAMMED);
  }

  /** Runs a field, unless the last picture has had its own. */
  boolean nextField() throws IOException {
    if (ended) {
      return false;
    }
    ended = playback.isFinished();
    playback.setClock(
        lines * sync.tv().lineVclks() * 1_000_000 / TvStandard.VCLK_HZ - Playback.LEAD_US);
    for (boolean last = false; !last; lines++) {
      last = sync.runLine();
      if (trace != null) {
        trace.linePassed();
      }
      errors += Interrupt.ERR.isIn(playback.service()) ? 1 : 0;
    }
    if (trace != null) {
      trace.flush();
    }
    return true;
  }

  int[] field() {
    return field;
  }

  @Override
  public void pictureShown(PictureType type, int temporalReference) {
    shown++;
  }

  /** The number of ERR interrupts. */
  long errors() {
    return errors;
  }

  /**
   * How many of a stream's pictures were never shown; 0 if the stream was not played to its end.
   */
  long lostPictures(int streamId) {
    for (StreamSummary stream : video.streamsRead()) {
      if (ended && stream.info().id() == streamId) {
        return Math.max(0, stream.frames() - shown);
      }
    }
    return 0;
  }

  void finish() throws IOException {
    if (trace != null) {
      trace.commit();
    }
  }
}
