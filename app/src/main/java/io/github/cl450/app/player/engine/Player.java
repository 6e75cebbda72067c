package io.github.cl450.app.player.engine;

import io.github.cl450.app.io.Failure;
import io.github.cl450.app.io.Wish;
import io.github.cl450.app.player.engine.chip.ChipTrace;
import io.github.cl450.app.player.engine.menu.MenuPlayback;
import io.github.cl450.app.player.engine.picture.Screen;
import io.github.cl450.app.player.engine.playback.Chapter;
import io.github.cl450.app.player.engine.playback.Deck;
import io.github.cl450.app.player.engine.playback.DeckState;
import io.github.cl450.app.player.engine.playback.Mix;
import io.github.cl450.app.player.engine.playback.Motion;
import io.github.cl450.app.player.engine.playback.Move;
import io.github.cl450.app.player.engine.playback.Outputs;
import io.github.cl450.app.player.engine.playback.Programme;
import io.github.cl450.app.player.engine.playback.Warnings;
import io.github.cl450.app.player.engine.sound.Speakers;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.audio.Channel;
import io.github.cl450.mpeg.menu.DiscMenu;
import io.github.cl450.mpeg.menu.MenuKey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The player without its window: it decides which track is on the {@link Deck}. It has no thread
 * and no clock of its own; one thread gives it and its deck commands, and calls {@link #tick}.
 * Whatever goes wrong becomes the message of its {@link Status}.
 */
public final class Player {
  /** What leads from one track to the next. */
  private sealed interface Guide {}

  private record Closed() implements Guide {}

  private record InTurn(MpegFile file, Media media) implements Guide {}

  private record ByMenu(InTurn disc, MenuPlayback menu) implements Guide {}

  private final Outputs outputs;
  private final Warnings warnings;
  private final Deck deck;
  private Guide guide = new Closed();
  private String name = "";
  private Mix mix = Mix.DEFAULT;
  private boolean loop;
  private boolean menusOn = true;

  /**
   * A player with nothing open.
   *
   * @param wallUs a clock that never goes back
   * @param notices takes each warning as it comes
   */
  public Player(Speakers speakers, LongSupplier wallUs, Consumer<String> notices) {
    outputs = new Outputs(new Screen(), new ChipTrace(), speakers, wallUs);
    warnings = new Warnings(notices);
    deck = new Deck(outputs, warnings);
  }

  /** Takes the commands that stay within a track. */
  public Deck deck() {
    return deck;
  }

  /** Where the pictures come out, for any thread. */
  public Screen screen() {
    return outputs.screen();
  }

  /** What the chip has been doing, for any thread. */
  public ChipTrace trace() {
    return outputs.trace();
  }

  public Status status() {
    return status(false);
  }

  Status status(boolean opening) {
    DeckState state = deck.state();
    InTurn open = opened();
    return new Status(
        open == null ? null : open.media,
        state,
        guide instanceof ByMenu by ? by.menu.motion() : state.motion(),
        mix,
        loop,
        menusOn,
        guide instanceof ByMenu by ? by.menu.status() : null,
        deck.route(),
        outputs.screen().dropped(),
        opening,
        state instanceof DeckState.Failed failed
            ? Failure.about(name, failed.cause()).getMessage()
            : null,
        Stream.concat(Stream.ofNullable(outputs.speakers().fault()), warnings.lines().stream())
            .toList());
  }

  /** Closes what is open, and plays this. */
  public void open(Request request) {
    close();
    name = request.name();
    try {
      Path path = request.path();
      MpegFile file = path == null ? MpegFile.open(System.in) : MpegFile.open(path);
      guide = new InTurn(file, Media.of(name, file));
      file.warnings().forEach(warnings::add);
      Track first = request.wish().trackIn(file);
      deck.prefer(request.wish());
      if (request.wish().namesTrack() || !startMenu()) {
        deck.start(first, request.wish());
      }
    } catch (IOException e) {
      deck.fail(e);
    }
  }

  /** Plays a track of the open file, and leaves its menu. */
  public void select(Track track) {
    InTurn open = opened();
    if (open != null && open.media.items().contains(track)) {
      leaveMenu();
      deck.start(track, Wish.NONE);
    }
  }

  /** Next or Previous: the list's, else to the next entry point, else to the next track. */
  public void skip(boolean forward) {
    MenuKey key = forward ? MenuKey.NEXT : MenuKey.PREVIOUS;
    if (guide instanceof ByMenu by && by.menu.accepts(key)) {
      by.menu.press(key);
      return;
    }
    Chapter chapter = deck.chapter();
    long chapterUs = forward ? chapter.nextUs() : chapter.previousUs();
    if (chapterUs >= 0) {
      boolean ended = deck.state().motion() == Motion.ENDED;
      deck.seek(chapterUs, true);
      if (ended) {
        deck.play(1);
      }
    } else if (!(guide instanceof ByMenu by && by.menu.skipItem(forward))) {
      Track track = neighbour(forward ? 1 : -1);
      if (track != null) {
        select(track);
      }
    }
  }

  /** Gives a key to the disc's menu. From outside the menu, Return leads into it. */
  public void press(MenuKey key) {
    if (guide instanceof ByMenu by && !by.menu.hasEnded()) {
      by.menu.press(key);
    } else if (key == MenuKey.RETURN) {
      startMenu();
    }
  }

  /** Gives a digit of a selection number to the disc's menu. */
  public void type(int digit) {
    if (guide instanceof ByMenu by) {
      by.menu.type(digit);
    }
  }

  /** Gives a whole selection number to the disc's menu. */
  public void pick(int number) {
    if (guide instanceof ByMenu by) {
      by.menu.select(number);
    }
  }

  /** Goes to the disc's first list, unless it has none or menus are off; tells whether it did. */
  public boolean startMenu() {
    InTurn disc = opened();
    DiscMenu lists = disc == null || !menusOn ? null : disc.media.menu();
    if (disc == null || lists == null) {
      return false;
    }
    leaveMenu();
    guide = new ByMenu(disc, new MenuPlayback(lists, disc.file, deck, warnings, outputs.wallUs()));
    return true;
  }

  /**
   * On, it goes to the disc's menu. Off, a movie that is under way goes on, or else the first
   * plays.
   */
  public void setMenusOn(boolean on) {
    menusOn = on;
    if (!(guide instanceof ByMenu by)) {
      startMenu();
    } else if (!on) {
      leaveMenu();
      if (movie() == null || deck.state().motion() == Motion.ENDED) {
        select(by.disc.file.firstTrack());
      }
    }
  }

  /** Pauses if it plays, else plays. After a disc's end list it starts the disc again. */
  public void toggle() {
    if (guide instanceof ByMenu by && by.menu.hasEnded() && deck.state().motion() == Motion.ENDED) {
      startMenu();
    } else if (!(guide instanceof ByMenu by && by.menu.toggle())) {
      deck.move(Move.TOGGLE);
    }
  }

  public void seekBy(long offsetUs) {
    deck.seek(deck.state().positionUs() + offsetUs, true);
  }

  /** Sets the volume, 0 to 100 or the nearest of those, and ends muting. */
  public void setVolume(int percent) {
    mix = new Mix(percent, false, mix.channel());
  }

  public void setMuted(boolean muted) {
    mix = new Mix(mix.volume(), muted, mix.channel());
  }

  /** Sets what both speakers get, from now on and for every track. */
  public void setChannel(Channel channel) {
    mix = new Mix(mix.volume(), mix.muted(), channel);
  }

  public void setLoop(boolean loop) {
    this.loop = loop;
  }

  /** Does what is due, and gives the microseconds until more will be, or {@link Deck#IDLE}. */
  public long tick() {
    if (guide instanceof ByMenu by && by.menu.hasLooped()) {
      warnings.add(
          "the disc's menu goes round without playing anything, which leaves the plain track list");
      select(by.disc.file.firstTrack());
    }
    if (guide instanceof ByMenu by) {
      return by.menu.tick(mix, loop);
    }
    boolean ended = deck.state().motion() == Motion.ENDED;
    long sleepUs = deck.tick(mix, Deck.NEVER);
    if (!ended && deck.state().motion() == Motion.ENDED) {
      goOnAfterEnd();
      return 0;
    }
    return sleepUs;
  }

  /** Closes the file and the sound device. The player can open another. */
  public void close() {
    leaveMenu();
    deck.unload();
    outputs.screen().clear();
    warnings.clear();
    try {
      if (guide instanceof InTurn open) {
        open.file.close();
      }
    } catch (IOException e) {
      warnings.add(Failure.about(name + " cannot be closed", e).getMessage());
    }
    guide = new Closed();
  }

  /** Stops the track after a fault of the player's own. */
  void abandon(Throwable fault) {
    leaveMenu();
    deck.fail(fault);
  }

  private @Nullable InTurn opened() {
    return guide instanceof ByMenu by ? by.disc : guide instanceof InTurn open ? open : null;
  }

  private void leaveMenu() {
    if (guide instanceof ByMenu by) {
      by.menu.cancel();
      guide = by.disc;
    }
  }

  /** The track on the deck, unless it is a still. */
  private @Nullable Track movie() {
    Programme programme = deck.state().programme();
    return programme == null || programme.track().isStill() ? null : programme.track();
  }

  private @Nullable Track neighbour(int places) {
    if (guide instanceof ByMenu by) {
      // The stills are the menu's own pictures, and what follows one is the first movie.
      Track movie = movie();
      Track track =
          movie != null
              ? by.disc.media.neighbour(movie, places)
              : places > 0 ? by.disc.file.firstTrack() : null;
      return track == null || track.isStill() ? null : track;
    }
    return guide instanceof InTurn open && deck.state() instanceof DeckState.Loaded now
        ? open.media.neighbour(now.programme().track(), places)
        : null;
  }

  private void goOnAfterEnd() {
    Track next = neighbour(1);
    if (movie() != null && loop) {
      deck.move(Move.RESUME);
    } else if (movie() != null && next != null && !next.isStill()) {
      deck.start(next, Wish.NONE);
    }
  }
}
