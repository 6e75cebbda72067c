package io.github.cl450.app.cli;

import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Failure;
import io.github.cl450.app.io.OutputFile;
import io.github.cl450.app.io.Progress;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.Track;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

final class ExtractCommand implements Subcommand {
  private final Syntax syntax;
  private String argument = "";
  private String folder = "";
  private boolean force;
  private final Damage damage;
  private final TrackOptions selection;

  ExtractCommand(Syntax syntax) {
    this.syntax = syntax;
    syntax.describe(
        "Copies a disc's movies and stills into plain files: track01.mpg, still001.mpg and so on.",
        "%nExamples:",
        "  cl450 extract disc.cue -o movies",
        "  cl450 extract disc.nrg --track 2 -o .");
    syntax.parameter(
        "DISC", "A disc image, a disc's folder or a .DAT file.", value -> argument = value);
    syntax.requiredOption(
        "-o --output", "DIR", "The folder, which is made if need be.", value -> folder = value);
    syntax.flag("--force", "Replace files that exist.", value -> force = value);
    damage = new Damage(syntax);
    selection = new TrackOptions(syntax);
  }

  @Override
  public int run(Console console) throws IOException {
    Input input = new Input(argument);
    if (folder.equals("-")) {
      throw syntax.misuse("Tracks are copied into a folder, not to standard output");
    }
    try (MpegFile file = input.open(console)) {
      if (!file.isDisc()
          && !input.isStandard()
          && file.tracks().get(0).size() == Files.size(Path.of(argument))) {
        throw new Failure(input.name(), "it is no disc, but already a plain " + file.description());
      }
      Map<Path, Track> plan = plan(selection.pickAll(file));
      long total = 0;
      for (Map.Entry<Path, Track> entry : plan.entrySet()) {
        OutputFile.checkAvailable(entry.getKey(), force, input.files(file));
        total += entry.getValue().size();
      }
      makeFolder();
      try (Progress progress = new Progress(console, "extract", total)) {
        long done = 0;
        for (Map.Entry<Path, Track> entry : plan.entrySet()) {
          done =
              copy(
                  entry.getValue(),
                  OutputFile.create(entry.getKey(), force, input.files(file)),
                  progress,
                  done);
          damage.addLosses(entry.getValue());
        }
      }
    } catch (IOException e) {
      throw Failure.about(input.name(), e);
    }
    return damage.report(console, input);
  }

  /** The names are ours: those on a disc could be anything. */
  private Map<Path, Track> plan(List<Track> tracks) {
    Map<Path, Track> plan = new LinkedHashMap<>();
    for (Track track : tracks) {
      String pattern = track.isStill() ? "still%03d.mpg" : "track%02d.mpg";
      plan.put(Path.of(folder, String.format(Locale.ROOT, pattern, track.number())), track);
    }
    return plan;
  }

  private void makeFolder() throws IOException {
    try {
      if (!Files.isDirectory(Path.of(folder))) {
        Files.createDirectories(Path.of(folder));
      }
    } catch (FileAlreadyExistsException e) {
      throw new Failure(folder, "it is a file, not a folder");
    } catch (IOException e) {
      throw Failure.about(folder, e);
    }
  }

  private static long copy(Track track, OutputFile file, Progress progress, long before)
      throws IOException {
    long done = before;
    byte[] buffer = new byte[1 << 18];
    try (file;
        InputStream in = track.openBytes()) {
      for (int count; (count = in.read(buffer)) >= 0; ) {
        file.write(buffer, 0, count);
        done += count;
        progress.reach(done);
      }
      Input.confirmEnd(track);
      file.commit();
    }
    return done;
  }
}
