package io.github.cl450.bench;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.board.Feeder;
import io.github.cl450.chip.board.Limits;
import io.github.cl450.chip.board.Playback;
import io.github.cl450.chip.board.SyncGenerator;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.Track;
import java.io.IOException;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Driver, chip and sync generator, with whole RGB fields. An operation is a picture's fields. */
@SuppressWarnings("NullAway.Init")
public class ChipBenchmark extends Measured {
  @Param({"auto", "plain"})
  public String kernels;

  /** Other than bus, these are the formats of {@code setFieldOutput}. */
  @Param({"bus", "xrgb8888", "rgb565", "rgba"})
  public String pixels = "bus";

  private Track track;
  private Cl450 chip;
  private SyncGenerator sync;
  private Playback playback;

  /** One that is ready to run outside JMH. */
  static ChipBenchmark booted(String pixels) throws IOException {
    ChipBenchmark benchmark = new ChipBenchmark();
    benchmark.kernels = "auto";
    benchmark.pixels = pixels;
    benchmark.boot();
    return benchmark;
  }

  @Setup
  public void boot() throws IOException {
    useKernels(kernels);
    track = MpegFile.open(BenchClip.video(4000)).tracks().get(0);
    TvStandard tv = Limits.fittingTv(Objects.requireNonNull(track.streams().get(0).video()));
    chip = new Cl450();
    sync = new SyncGenerator(chip, tv);
    int width = tv.lineVclks();
    int rows = tv.fieldLines();
    switch (pixels) {
      case "xrgb8888" -> chip.setFieldOutput(new int[width * rows], width, rows, width);
      case "rgb565" -> chip.setFieldOutput(new short[width * rows], width, rows, width);
      case "rgba" -> chip.setFieldOutput(new byte[4 * width * rows], width, rows, 4 * width);
      default -> chip.setFieldBuffer(new int[width * rows], width);
    }
    start();
  }

  @Benchmark
  public Cl450 pictures() throws IOException {
    do {
      sync.runLine();
      if (playback.isFinished()) {
        start();
      }
    } while (!Interrupt.PIC_V.isIn(playback.service()));
    return chip;
  }

  private void start() throws IOException {
    Driver driver = new Driver(chip);
    driver.boot();
    driver.setVideoFormat(sync.tv());
    playback =
        new Playback(chip, track.openCodedVideo(ReadOptions.DEFAULT), Feeder.Transfer.PROGRAMMED);
  }
}
