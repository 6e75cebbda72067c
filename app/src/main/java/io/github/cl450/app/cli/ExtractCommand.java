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
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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
    if (folder.equals("-") || selection.video >= 0 || selection.audio >= 0) {
      throw syntax.misuse("Whole tracks are copied, and into a folder");
    }
    try (MpegFile file = input.open(console)) {
      if (!file.isDisc()
          && !input.isStandard()
          && file.tracks().get(0).size() == Files.size(Path.of(argument))) {
        throw new Failure(input.name(), "it is no disc, but already a plain " + file.description());
      }
      Map<Path, Track> plan =
          plan(file, selection.picksTrack() ? selection.pick(file, input) : null);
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
  private Map<Path, Track> plan(MpegFile file, @Nullable Track only) {
    Map<Path, Track> plan = new LinkedHashMap<>();
    for (int i = 0; i < file.tracks().size(); i++) {
      plan.put(
          Path.of(folder, String.format(Locale.ROOT, "track%02d.mpg", i + 1)),
          file.tracks().get(i));
    }
    for (int i = 0; i < file.stills().size(); i++) {
      plan.put(
          Path.of(folder, String.format(Locale.ROOT, "still%03d.mpg", i + 1)),
          file.stills().get(i));
    }
    plan.values().removeIf(track -> only != null && !track.equals(only));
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
