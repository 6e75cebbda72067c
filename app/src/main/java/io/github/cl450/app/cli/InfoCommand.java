package io.github.cl450.app.cli;

import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Failure;
import io.github.cl450.chip.board.MicroapplicationImage;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.Track;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

final class InfoCommand implements Subcommand {
  private String argument = "";
  private boolean json;
  private final Damage damage;
  private final TrackOptions selection;

  InfoCommand(Syntax syntax) {
    syntax.describe(
        "Tells what a file or a disc holds, and whether a real CL450 could play it.",
        "%nExamples:",
        "  cl450 info film.mpg",
        "  cl450 info disc.cue --json",
        "  cl450 info DRAM450.BIN");
    syntax.parameter(
        "INPUT",
        "A stream, a disc, a microapplication, or - for standard input.",
        value -> argument = value);
    syntax.flag("--json", "Write JSON.", value -> json = value);
    damage = new Damage(syntax);
    selection = new TrackOptions(syntax);
    selection.offerStreams();
  }

  @Override
  public int run(Console console) throws IOException {
    Input input = new Input(argument);
    try {
      PushbackInputStream standard = new PushbackInputStream(console.in(), 2);
      MicroapplicationImage image = microapplication(input, standard);
      if (image != null) {
        console.print(json ? InfoJson.of(image) : InfoText.of(image));
        return 0;
      }
      try (MpegFile file = input.open(console, standard)) {
        List<TrackReport> reports = new ArrayList<>();
        for (Track track : selection.pickAll(file)) {
          reports.add(TrackReport.of(track, selection.readOptions()));
          damage.addLosses(track);
        }
        if (reports.stream().allMatch(report -> report.noSuchAudio() != null)) {
          console.warn(input.name(), Objects.requireNonNull(reports.get(0).noSuchAudio()));
        }
        console.print(
            json
                ? InfoJson.of(input.name(), file, reports)
                : InfoText.of(input.name(), file, reports));
      }
    } catch (IOException e) {
      throw Failure.about(input.name(), e);
    }
    return damage.report(console, input);
  }

  private static @Nullable MicroapplicationImage microapplication(
      Input input, PushbackInputStream standard) throws IOException {
    if (input.isStandard()) {
      return microapplication(standard);
    }
    Path path = Path.of(input.argument());
    if (!Files.isRegularFile(path)) {
      return null;
    }
    try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(path), 2)) {
      return microapplication(in);
    }
  }

  private static @Nullable MicroapplicationImage microapplication(PushbackInputStream in)
      throws IOException {
    byte[] head = in.readNBytes(2);
    in.unread(head);
    return MicroapplicationImage.isImage(head)
        ? MicroapplicationImage.parse(in.readNBytes(MicroapplicationImage.MAX_BYTES))
        : null;
  }
}
