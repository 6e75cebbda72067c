package io.github.cl450.app.cli;

import io.github.cl450.app.io.Console;
import io.github.cl450.app.player.DesktopPlayer;
import io.github.cl450.app.player.engine.Request;
import io.github.cl450.app.player.engine.Route;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "play",
    description =
        "Plays in a window, through the emulated chip where the stream is within its limits.",
    footer = {
      "%nExamples:",
      "  cl450 play film.mpg",
      "  cl450 play disc.cue --track 2 --full-screen",
      "  cl450 play film.mpg --panel --loop",
      "%nKeys: Space pause, arrows seek, . step, F full screen, C chip panel, Q quit.",
      "The menus list the rest."
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class PlayCommand implements Subcommand {
  @Parameters(
      paramLabel = "INPUT",
      arity = "0..1",
      description = "A file, a Video CD, or - for standard input. Default: an empty window.")
  @Nullable String argument;

  @Mixin TrackOptions selection;

  @Option(names = "--chip", description = "Use the chip even for a stream beyond its limits.")
  boolean chip;

  @Option(names = "--direct", description = "Use the direct decoder.")
  boolean direct;

  @Option(names = "--loop", description = "Play the track over and over.")
  boolean loop;

  @Option(names = "--panel", description = "Start with the chip panel open.")
  boolean panel;

  @Option(names = "--full-screen", description = "Start in full screen.")
  boolean fullScreen;

  @Override
  public int run(Console console) throws IOException {
    if (chip && direct) {
      throw new ParameterException(
          selection.spec.commandLine(), "--chip and --direct exclude each other");
    }
    selection.check();
    if (!DesktopPlayer.hasDisplay()) {
      throw new IOException(
          "there is no display to play on; 'cl450 decode' writes the pictures or the sound to a file");
    }
    Request request =
        argument == null
            ? null
            : new Request(
                new Input(argument).isStandard() ? null : Path.of(argument),
                selection.track,
                selection.still,
                selection.video,
                selection.audio);
    Route route = chip ? Route.CHIP : direct ? Route.DIRECT : Route.AUTOMATIC;
    DesktopPlayer.run(new DesktopPlayer.Options(request, route, loop, panel, fullScreen));
    return 0;
  }
}
