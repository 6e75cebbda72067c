package io.github.cl450.app.cli;

import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Failure;
import io.github.cl450.app.io.Progress;
import io.github.cl450.app.output.Destination;
import io.github.cl450.app.output.Format;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.simd.KernelSwitch;
import io.github.cl450.mpeg.system.StreamKind;
import java.io.IOException;
import java.util.List;

final class DecodeCommand implements Subcommand {
  /** More than this takes some seconds to decode. */
  private static final long LONG_RUN_BYTES = 32 << 20;

  private String argument = "";
  private final OutputOptions output;
  private final TrackOptions selection;
  private long startUs;
  private int frames = Integer.MAX_VALUE;
  private int threads =
      Math.min(Runtime.getRuntime().availableProcessors(), Converters.Threads.MAX);

  DecodeCommand(Syntax syntax) {
    syntax.describe(
        "Decodes pictures or audio directly, as fast as the machine allows.",
        "%nExamples:",
        "  cl450 decode film.mpg -o film.y4m",
        "  cl450 decode film.mpg --start 1:30 --frames 10 -o frame%%04d.png",
        "  cl450 decode disc.cue --track 2 -o sound.wav",
        "  cat film.mpg | cl450 decode - -o - --format md5");
    syntax.parameter(
        "INPUT",
        "A stream, a disc image or folder, or - for standard input.",
        value -> argument = value);
    output = new OutputOptions(syntax);
    selection = new TrackOptions(syntax);
    selection.offerChannel();
    syntax.option(
        "--start",
        "TIME",
        Long.class,
        new Converters.Time(),
        "Where to begin: 90.5 or 1:30.5.",
        value -> startUs = value);
    syntax.option(
        "--frames",
        "N",
        Integer.class,
        new Converters.Ordinal(),
        "Stop after N pictures, or the sound that goes with them.",
        value -> frames = value);
    syntax.option(
        "--threads",
        "N",
        Integer.class,
        new Converters.Threads(),
        "How many threads decode. Default: the cores.",
        value -> threads = value);
  }

  @Override
  public int run(Console console) throws IOException {
    Input input = new Input(argument);
    Format format = output.format();
    String damage;
    try (MpegFile file = input.open(console);
        Destination destination = output.open(console, input.files(file))) {
      Track track = selection.pick(file, input);
      if (track.size() > LONG_RUN_BYTES && frames == Integer.MAX_VALUE) {
        KernelSwitch.expectLongRun();
      }
      // A pipe cannot be asked afterwards.
      List<StreamInfo> streams = track.isSeekable() ? null : track.streams();
      List<String> warnings;
      try (MpegReader reader = track.openReader(selection.readOptions().withThreads(threads));
          Progress progress = new Progress(console, "decode", track.size())) {
        if (startUs > 0) {
          reader.seek(startUs);
        }
        Decoding decoding = new Decoding(reader, destination, progress, startUs, frames);
        boolean any = !format.isAudio() && decoding.copyPictures();
        if (!any && (format.isAudio() || (format == Format.NULL && isAudioOnly(track)))) {
          any = decoding.copyAudio();
        }
        if (!any) {
          throw nothing(input, track, format, streams == null ? track.streams() : streams);
        }
        warnings = decoding.warnings();
        damage = decoding.damage();
      }
      Input.confirmEnd(track);
      destination.commit();
      for (String warning : warnings) {
        console.warn(input.name(), warning);
      }
    } catch (IOException e) {
      throw Failure.about(input.name(), e);
    }
    return output.finish(console, input, damage);
  }

  private boolean isAudioOnly(Track track) throws IOException {
    return selection.video < 0
        && track.streams().stream().noneMatch(stream -> stream.kind() == StreamKind.VIDEO);
  }

  private Failure nothing(Input input, Track track, Format format, List<StreamInfo> streams)
      throws IOException {
    StreamKind kind = format.isAudio() ? StreamKind.AUDIO : StreamKind.VIDEO;
    int id = format.isAudio() ? selection.audio : selection.video;
    for (StreamInfo stream : streams) {
      if (startUs > 0 && stream.kind() == kind && (id < 0 || id == stream.id())) {
        String end = track.isSeekable() ? ", at " + Words.time(track.summary().durationUs()) : "";
        return new Failure(
            input.name(), "--start " + Words.time(startUs) + " lies past the end" + end);
      }
    }
    return selection.nothing(input, kind, streams);
  }
}
