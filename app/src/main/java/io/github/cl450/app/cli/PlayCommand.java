package io.github.cl450.app.cli;

import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Wish;
import io.github.cl450.app.player.DesktopPlayer;
import io.github.cl450.app.player.engine.Request;
import io.github.cl450.app.player.engine.playback.Route;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

final class PlayCommand implements Subcommand {
  private final Syntax syntax;
  private @Nullable String argument;
  private final TrackOptions selection;
  private boolean chip;
  private boolean direct;
  private boolean loop;
  private boolean noMenu;
  private boolean panel;
  private boolean fullScreen;

  PlayCommand(Syntax syntax) {
    this.syntax = syntax;
    syntax.describe(
        "Plays in a window, through the emulated chip where the stream is within its limits.",
        "%nExamples:",
        "  cl450 play film.mpg",
        "  cl450 play disc.cue --track 2 --full-screen",
        "  cl450 play film.mpg --panel --loop",
        "%nKeys: Space pause, arrows seek, . step, F full screen, C chip panel, Q quit.",
        "On a disc: digits pick, Enter default, N next, P previous, R return.",
        "The menus list the rest.");
    syntax.optionalParameter(
        "INPUT",
        "A file, a Video CD, or - for standard input. Default: an empty window.",
        value -> argument = value);
    selection = new TrackOptions(syntax);
    selection.offerStreams();
    selection.offerChannel();
    syntax.flag(
        "--chip", "Use the chip even for a stream beyond its limits.", value -> chip = value);
    syntax.flag("--direct", "Use the direct decoder.", value -> direct = value);
    syntax.flag("--loop", "Play the track over and over.", value -> loop = value);
    syntax.flag(
        "--no-menu",
        "Play a disc's movies in turn, as --track does, and not its menu.",
        value -> noMenu = value);
    syntax.flag("--panel", "Start with the chip panel open.", value -> panel = value);
    syntax.flag("--full-screen", "Start in full screen.", value -> fullScreen = value);
  }

  @Override
  public int run(Console console) throws IOException {
    if (chip && direct) {
      throw syntax.misuse("--chip and --direct exclude each other");
    }
    Wish wish = selection.wish();
    String whyNoDisplay = DesktopPlayer.whyNoDisplay();
    if (whyNoDisplay != null) {
      throw new IOException(
          whyNoDisplay + "; 'cl450 decode' writes the pictures or the sound to a file");
    }
    Request request =
        argument == null
            ? null
            : new Request(new Input(argument).isStandard() ? null : Path.of(argument), wish);
    Route route = chip ? Route.CHIP : direct ? Route.DIRECT : Route.AUTOMATIC;
    DesktopPlayer.run(
        new DesktopPlayer.Options(
            request, route, selection.channel(), loop, !noMenu, panel, fullScreen),
        warning -> console.warn("play", warning));
    return 0;
  }
}
