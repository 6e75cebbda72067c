package io.github.cl450.app.cli;

import io.github.cl450.app.io.Advice;
import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Failure;
import io.github.cl450.app.io.Progress;
import io.github.cl450.app.io.Words;
import io.github.cl450.app.output.Destination;
import io.github.cl450.app.output.FilmWriter;
import io.github.cl450.app.output.Format;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.Omission;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSelection;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.simd.WarmUps;
import io.github.cl450.mpeg.system.StreamKind;
import java.io.IOException;
import java.util.List;

final class DecodeCommand implements Subcommand {
  private String argument = "";
  private final OutputOptions output;
  private final TrackOptions selection;
  private final Damage damage;
  private boolean sync;
  private boolean keepPadding;
  private long startUs;
  private int frames = Integer.MAX_VALUE;
  private int threads =
      Math.min(Runtime.getRuntime().availableProcessors(), Converters.ThreadCount.MAX);

  DecodeCommand(Syntax syntax) {
    syntax.describe(
        "Decodes pictures or audio directly, as fast as the machine allows.",
        "%nExamples:",
        "  cl450 decode disc.cue -o film.mp4",
        "  cl450 decode film.mpg -o film.y4m",
        "  cl450 decode film.mpg --start 1:30 --frames 10 -o frame%%04d.png",
        "  cl450 decode disc.cue --track 2 --sync -o sound.wav",
        "  cat film.mpg | cl450 decode - -o - --format md5");
    syntax.parameter("INPUT", Input.HELP, value -> argument = value);
    output = new OutputOptions(syntax);
    damage = new Damage(syntax);
    selection = new TrackOptions(syntax);
    selection.offerStreams();
    selection.offerChannel();
    syntax.flag(
        "--sync",
        "Keep to the time line, so that pictures and sound fit together: repeat or drop pictures, and fill gaps with silence.",
        value -> sync = value);
    syntax.flag(
        "--keep-padding",
        "Keep every sample of an MP3 file, with the encoder's delay and padding.",
        value -> keepPadding = value);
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
        new Converters.ThreadCount(),
        "How many threads decode. Default: the cores.",
        value -> threads = value);
  }

  @Override
  public int run(Console console) throws IOException {
    Input input = new Input(argument);
    Format format = output.format();

    try (MpegFile file = input.open(console);
        Destination destination = output.open(console, input.files(file))) {
      Track track = selection.pickOne(file, input, console);
      WarmUps.expectInput(frames == Integer.MAX_VALUE ? track.size() : 0);

      ReadOptions options = selection.readOptions().withThreads(threads);
      options = keepPadding ? options.withPadding() : options;
      List<String> warnings;
      try (Progress progress = new Progress(console, "decode", track.size())) {
        warnings =
            format.isFilm()
                ? film(file, track, options, destination, progress)
                : decode(track, options, destination, progress);
      }
      damage.addLosses(track);
      Input.confirmEnd(track);
      destination.commit();
      for (String warning : warnings) {
        console.warn(input.name(), warning);
      }
    } catch (IOException e) {
      throw Failure.about(input.name(), e);
    }
    return damage.report(console, input);
  }

  /** Gives the warnings. */
  private List<String> decode(
      Track track, ReadOptions both, Destination destination, Progress progress)
      throws IOException {
    Format format = destination.format();
    // With no format to go by, a track without pictures has its sound decoded.
    ReadOptions options =
        format == Format.NULL
            ? both
            : both.only(format.isAudio() ? StreamKind.AUDIO : StreamKind.VIDEO);
    try (MpegReader reader = track.openReader(options)) {
      Decoding decoding =
          new Decoding(
              reader, destination, progress, new Decoding.Span(startUs, frames, sync), damage);
      boolean any = !format.isAudio() && decoding.copyPictures();
      boolean ofAudio = format.isAudio() || (!any && format == Format.NULL && isAudioOnly(reader));
      if (!(ofAudio ? decoding.copyAudio(options) : any)) {
        throw new IOException(whyNothing(reader, ofAudio ? StreamKind.AUDIO : StreamKind.VIDEO));
      }
      return decoding.warnings();
    }
  }

  /** Gives the warnings. */
  private List<String> film(
      MpegFile file, Track track, ReadOptions options, Destination destination, Progress progress)
      throws IOException {
    Filming.Cast cast = Filming.Cast.of(track, options);
    try (MpegReader reader = track.openReader(cast.options());
        FilmWriter film = new FilmWriter(destination, file.isFromDisc(), startUs)) {
      Decoding decoding =
          new Decoding(
              reader, destination, progress, new Decoding.Span(startUs, frames, true), damage);
      if (!new Filming(reader, decoding, film, cast, startUs, selection.channel()).copy()) {
        throw new IOException(
            whyNothing(reader, cast.pictures() ? StreamKind.VIDEO : StreamKind.AUDIO));
      }
      return decoding.warnings();
    }
  }

  private static boolean isAudioOnly(MpegReader reader) throws IOException {
    Omission why = reader.selection().whyNo(StreamKind.VIDEO);
    return why != null && why.reason() == Omission.Reason.ABSENT;
  }

  private String whyNothing(MpegReader reader, StreamKind kind) throws IOException {
    Track track = reader.track();
    List<StreamSummary> streams =
        startUs > 0 && track.isSeekable() ? track.summary().streams() : reader.streamsRead();
    StreamSelection chosen = reader.selection();
    StreamInfo info = kind == StreamKind.VIDEO ? chosen.video() : chosen.audio();
    if (info == null) {
      return Advice.whyNo(kind, chosen);
    }
    String what = TrackReport.kind(info) + " stream " + info.label();
    for (StreamSummary stream : streams) {
      if (stream.info().id() == info.id() && stream.frames() > 0) {
        return stream.startUs() > startUs
            ? what + " begins only at " + Words.time(stream.startUs())
            : "--start "
                + Words.time(startUs)
                + " lies past the end of "
                + what
                + ", at "
                + Words.time(stream.endUs());
      }
    }
    return what + " holds nothing that can be decoded";
  }
}
