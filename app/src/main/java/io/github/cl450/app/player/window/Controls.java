package io.github.cl450.app.player.window;

import io.github.cl450.app.player.engine.Media;
import io.github.cl450.app.player.engine.Player;
import io.github.cl450.app.player.engine.PlayerThread;
import io.github.cl450.app.player.engine.Status;
import io.github.cl450.app.player.engine.playback.Deck;
import io.github.cl450.app.player.engine.playback.Motion;
import io.github.cl450.app.player.engine.playback.Move;
import io.github.cl450.app.player.engine.playback.Programme;
import io.github.cl450.app.player.engine.playback.Route;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.audio.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;

/** Everything that the viewer can do, with the keys of mpv and VLC. */
final class Controls {
  private static final long SECOND_US = 1_000_000;
  private static final int VOLUME_STEP = 5;

  private final PlayerThread player;
  private final List<Control> all = new ArrayList<>();

  final Control open;
  final Control savePicture;
  final Control savePictureAs;
  final Control quit;
  final Control toggle;
  final Control step;
  final Control stepBack;
  final Control scanForward;
  final Control scanBack;
  final List<Control> paces;
  final List<Control> speeds = new ArrayList<>();
  final List<Control> jumps;
  final Control next;
  final Control previous;
  final Control loop;
  final Control louder;
  final Control softer;
  final Control mute;
  final Control nextAudio;
  final Control nextChannel;
  final List<Control> channels;
  final List<Control> routes;
  final Control fullScreen;
  final Control trackList;
  final Control chipPanel;

  Controls(PlayerThread player, PlayerWindow window, Dialogs dialogs) {
    this.player = player;
    // Later, or the key's letter would be typed into the dialog.
    open = add("Open…", () -> SwingUtilities.invokeLater(dialogs::open), "menu O", "O");
    savePicture =
        add("Save Picture", dialogs::savePicture, "S", "shift S").when(Controls::hasVideo);
    savePictureAs =
        add("Save Picture As…", dialogs::savePictureAs, "menu S").when(Controls::hasVideo);
    quit = add("Quit", window::close, "Q", "menu Q", "menu W");

    toggle =
        command("Play or Pause", Player::toggle, "SPACE", "K")
            .when(status -> status.programme() != null || status.menu() != null);
    step = command("Step", p -> p.deck().move(Move.STEP), "PERIOD", "E").when(Controls::hasVideo);
    stepBack =
        command("Step Back", p -> p.deck().move(Move.STEP_BACK), "COMMA")
            .when(status -> hasVideo(status) && canSeek(status));
    scanForward = scan("Scan Forward", Motion.SCANNING_FORWARD, "shift RIGHT");
    scanBack = scan("Scan Back", Motion.SCANNING_BACK, "shift LEFT");
    paces =
        List.of(
            command("Slower", p -> slowBy(p.deck(), 1), "OPEN_BRACKET", "MINUS")
                .when(Controls::hasVideo),
            command("Faster", p -> slowBy(p.deck(), -1), "CLOSE_BRACKET").when(Controls::hasVideo));
    speeds.add(speed("Normal Speed", 1, "BACK_SPACE", "EQUALS", "1"));
    for (int slowness = 2; slowness <= 8; slowness++) {
      speeds.add(speed("Slow Motion 1/" + slowness, slowness, Integer.toString(slowness)));
    }
    jumps =
        List.of(
            jump("Forward 5 Seconds", 5, "RIGHT"),
            jump("Back 5 Seconds", -5, "LEFT"),
            jump("Forward 1 Minute", 60, "UP", "menu RIGHT"),
            jump("Back 1 Minute", -60, "DOWN", "menu LEFT"),
            command("To the Start", p -> p.deck().seek(0, true), "HOME").when(Controls::canSeek));
    next = command("Next", p -> p.skip(true), "N", "PAGE_DOWN").when(Controls::isDisc);
    previous = command("Previous", p -> p.skip(false), "P", "PAGE_UP").when(Controls::isDisc);
    loop =
        command("Loop", p -> p.setLoop(!p.status().loop()), "L", "shift L").checked(Status::loop);

    louder =
        command(
            "Louder", p -> p.setVolume(p.status().mix().volume() + VOLUME_STEP), "0", "menu UP");
    softer =
        command(
            "Softer", p -> p.setVolume(p.status().mix().volume() - VOLUME_STEP), "9", "menu DOWN");
    mute =
        command("Mute", p -> p.setMuted(!p.status().mix().muted()), "M")
            .checked(status -> status.mix().muted());
    nextAudio =
        command("Next Audio Stream", Controls::cycleAudio, "B")
            .when(status -> canSeek(status) && audioStreams(status).size() > 1);
    nextChannel = command("Next Channel", Controls::cycleChannel, "A");
    channels = List.of(channel(Channel.BOTH), channel(Channel.LEFT), channel(Channel.RIGHT));

    routes =
        List.of(
            route("Chip Where It Can", Route.AUTOMATIC),
            route("Always the Chip", Route.CHIP),
            route("Always the Direct Decoder", Route.DIRECT));
    fullScreen =
        add("Full Screen", () -> window.setFullScreen(!window.isFullScreen()), "F", "F11")
            .checked(status -> window.isFullScreen());
    add("Leave Full Screen", () -> window.setFullScreen(false), "ESCAPE")
        .when(status -> window.isFullScreen());
    trackList =
        add("Track List", window::toggleTrackList, "T", "F8")
            .when(Controls::isDisc)
            .checked(status -> window.showsTrackList());
    chipPanel =
        add("Chip Panel", window::toggleChipPanel, "C", "I")
            .checked(status -> window.showsChipPanel());
  }

  void bind(JComponent content) {
    all.forEach(control -> control.bind(content, JComponent.WHEN_IN_FOCUSED_WINDOW));
  }

  void show(Status status) {
    all.forEach(control -> control.show(status));
  }

  static boolean canSeek(Status status) {
    Programme programme = status.programme();
    return programme != null && programme.isSeekable();
  }

  static List<StreamInfo> audioStreams(Status status) {
    Programme programme = status.programme();
    return programme == null ? List.of() : programme.audioStreams();
  }

  static boolean isDisc(Status status) {
    Media media = status.media();
    return media != null && media.disc();
  }

  private static boolean hasVideo(Status status) {
    Programme programme = status.programme();
    return programme != null && programme.video() != null;
  }

  private static void slowBy(Deck deck, int steps) {
    deck.play(deck.state().slowness() + steps);
  }

  private static void cycleAudio(Player player) {
    Programme programme = player.status().programme();
    if (programme != null && programme.audio() != null) {
      List<StreamInfo> streams = programme.audioStreams();
      player
          .deck()
          .setAudioStream(
              streams.get((streams.indexOf(programme.audio()) + 1) % streams.size()).id());
    }
  }

  private static void cycleChannel(Player player) {
    player.setChannel(
        switch (player.status().mix().channel()) {
          case BOTH -> Channel.LEFT;
          case LEFT -> Channel.RIGHT;
          case RIGHT -> Channel.BOTH;
        });
  }

  private Control channel(Channel channel) {
    return command(Text.channel(channel), p -> p.setChannel(channel))
        .checked(status -> status.mix().channel() == channel);
  }

  private Control scan(String name, Motion motion, String key) {
    Move move = motion == Motion.SCANNING_FORWARD ? Move.SCAN_FORWARD : Move.SCAN_BACK;
    return command(name, p -> p.deck().move(move), key)
        .when(Controls::canSeek)
        .checked(status -> status.motion() == motion);
  }

  private Control speed(String name, int slowness, String... keys) {
    return command(name, p -> p.deck().play(slowness), keys)
        .when(Controls::hasVideo)
        .checked(status -> status.deck().slowness() == slowness);
  }

  private Control jump(String name, int seconds, String... keys) {
    return command(name, p -> p.seekBy(seconds * SECOND_US), keys).when(Controls::canSeek);
  }

  private Control route(String name, Route route) {
    return command(name, p -> p.deck().setRoute(route)).checked(status -> status.route() == route);
  }

  private Control command(String name, Consumer<Player> command, String... keys) {
    return add(name, () -> player.send(command), keys);
  }

  private Control add(String name, Runnable effect, String... keys) {
    Control control = new Control(name, effect, keys);
    all.add(control);
    return control;
  }
}
