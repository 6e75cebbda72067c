package io.github.cl450.app.cli;

import io.github.cl450.app.io.Advice;
import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Failure;
import io.github.cl450.app.io.OutputFile;
import io.github.cl450.app.io.Progress;
import io.github.cl450.app.io.Verdict;
import io.github.cl450.app.io.Words;
import io.github.cl450.app.output.Destination;
import io.github.cl450.app.output.FieldWriter;
import io.github.cl450.app.output.Format;
import io.github.cl450.chip.ColorMode;
import io.github.cl450.chip.OutputWindow;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Limits;
import io.github.cl450.mpeg.CodedVideoReader;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.Omission;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSelection;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.TrackSummary;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

final class RenderCommand implements Subcommand {
  private final Syntax syntax;
  private String argument = "";
  private final OutputOptions output;
  private final Damage damage;
  private final TrackOptions selection;
  private @Nullable TvStandard tv;
  private @Nullable ColorMode color;
  private boolean raster;
  private int fields = Integer.MAX_VALUE;
  private @Nullable String trace;

  RenderCommand(Syntax syntax) {
    this.syntax = syntax;
    syntax.describe(
        "Plays through the driver and the emulated chip, and writes every field of its video bus.",
        "%nExamples:",
        "  cl450 render film.mpg -o fields.y4m",
        "  cl450 render film.mpg --raster --fields 20 -o field%%04d.png",
        "  cl450 render film.mpg --tv pal --trace bus.txt --format null");
    syntax.parameter("INPUT", Input.HELP, value -> argument = value);
    output = new OutputOptions(syntax);
    damage = new Damage(syntax);
    selection = new TrackOptions(syntax);
    selection.offerStreams();
    syntax.option(
        "--tv",
        "ntsc|pal",
        TvStandard.class,
        "The video format. Default: what fits the stream.",
        value -> tv = value);
    syntax.option(
        "--color",
        "rgb|ycbcr",
        ColorMode.class,
        "The pixel bus. Default: ycbcr for y4m and yuv, else rgb.",
        value -> color = value);
    syntax.flag(
        "--raster",
        "Write the whole field, border and all, not just the output window.",
        value -> raster = value);
    syntax.option(
        "--fields",
        "N",
        Integer.class,
        new Converters.Ordinal(),
        "Stop after N fields.",
        value -> fields = value);
    syntax.option(
        "--trace",
        "FILE",
        String.class,
        "Record the driver's bus traffic as a script.",
        value -> trace = value);
  }

  @Override
  public int run(Console console) throws IOException {
    Input input = new Input(argument);
    Format format = output.format();
    if (format.isFilm()) {
      throw syntax.misuse("Only decode writes " + format);
    }
    if (format.isAudio()) {
      throw syntax.misuse("The chip has no audio: use 'cl450 decode' for " + format);
    }
    if (trace != null
        && output.output != null
        && Path.of(trace)
            .toAbsolutePath()
            .normalize()
            .equals(Path.of(output.output).toAbsolutePath().normalize())
        && format != Format.NULL) {
      throw syntax.misuse("--trace and -o must be different files");
    }
    ColorMode mode =
        color != null
            ? color
            : format == Format.Y4M || format == Format.YUV ? ColorMode.YCBCR : ColorMode.RGB;

    try (MpegFile file = input.open(console);
        Destination destination = output.open(console, input.files(file));
        OutputFile traceFile = openTrace(console, input.files(file))) {
      Track track = selection.pickOne(file, input, console);
      TrackSummary summary = track.isSeekable() ? track.summary() : null;
      StreamSelection streams = track.select(selection.readOptions());
      StreamInfo stream = streams.video();
      if (stream == null) {
        throw new IOException(Advice.whyNo(StreamKind.VIDEO, streams));
      }
      VideoFormat video = Objects.requireNonNull(stream.video());
      TvStandard standard = tv != null ? tv : Limits.fittingTv(video);
      for (String limit : Verdict.obstacles(stream, summary, standard)) {
        console.warn(input.name(), "beyond a real CL450: " + limit);
      }
      OutputWindow window = OutputWindow.automatic(video.width(), video.height(), standard);
      OutputWindow part =
          raster ? new OutputWindow(0, 0, standard.lineVclks(), standard.fieldLines()) : window;
      FieldWriter writer =
          new FieldWriter(
              destination,
              standard,
              mode,
              part,
              video.pixelAspectRatio() / 2,
              (part.left() + window.left()) % 2 == 1);
      CodedVideoReader coded =
          track.openCodedVideo(ReadOptions.DEFAULT.withVideoStream(stream.id()));
      Rendering rendering = new Rendering(coded, standard, mode, traceFile);
      try (Progress progress = new Progress(console, "render", track.size())) {
        for (int count = 0; count < fields && rendering.nextField(); count++) {
          writer.write(rendering.field());
          progress.reach(coded.position());
        }
      }
      Input.confirmEnd(track);
      rendering.finish();
      destination.commit();
      damage.addLosses(track);
      Omission noAudio = streams.whyNo(StreamKind.AUDIO);
      // In a pipe it may have begun since the choice was made.
      if (noAudio != null
          && noAudio.reason() == Omission.Reason.NO_SUCH_STREAM
          && coded.streamsRead().stream()
              .noneMatch(read -> read.info().id() == noAudio.streamId())) {
        console.warn(input.name(), Advice.explain(noAudio, streams));
      }
      report(console, input, rendering.errors(), rendering.lostPictures(stream.id()));
    } catch (IOException e) {
      throw Failure.about(input.name(), e);
    }
    return damage.report(console, input);
  }

  private void report(Console console, Input input, long errors, long lost) {
    String loss = "left out " + Words.count(lost, "picture");
    if (errors > 0) {
      damage.add(
          "the chip reported "
              + Words.count(errors, "bitstream error")
              + (lost > 0 ? ", and " + loss : ""));
    } else if (lost > 0) {
      console.warn(input.name(), "the chip " + loss);
    }
  }

  private @Nullable OutputFile openTrace(Console console, List<Path> inputs) throws IOException {
    if (trace == null) {
      return null;
    }
    return trace.equals("-")
        ? OutputFile.standard(console)
        : OutputFile.create(Path.of(trace), output.force, inputs);
  }
}
