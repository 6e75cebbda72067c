package io.github.cl450.app.player.engine;

import io.github.cl450.app.io.Failure;
import io.github.cl450.app.player.engine.sound.AudioLine;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.audio.Channel;
import io.github.cl450.mpeg.menu.DiscMenu;
import io.github.cl450.mpeg.menu.MenuKey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The player without its window. It has no thread and no clock of its own: one thread gives it
 * commands and calls {@link #tick}. Whatever goes wrong becomes the message of its {@link Status}.
 */
public final class Player {
  /** What {@link #tick} gives when only a command can change anything. */
  public static final long IDLE = Transport.IDLE;

  private final Outputs outputs;
  private final Warnings warnings;
  private final Deck deck;
  private final LongSupplier wallUs;

  private @Nullable MpegFile file;
  private @Nullable Media media;
  private String name = "";
  private Mix mix = Mix.DEFAULT;
  private boolean loop;
  private boolean menusOn = true;

  /** Null unless a disc's menu is being followed. */
  private @Nullable MenuPlayback menu;

  /**
   * A player with nothing open.
   *
   * @param wallUs a clock that never goes back
   * @param notices takes each warning as it comes
   */
  public Player(AudioLine.Device device, LongSupplier wallUs, Consumer<String> notices) {
    outputs = new Outputs(device, wallUs, notices);
    warnings = new Warnings(notices);
    deck = new Deck(outputs, warnings);
    this.wallUs = wallUs;
  }

  /** Where the pictures come out, for any thread. */
  public Screen screen() {
    return outputs.screen;
  }

  /** What the chip has been doing, for any thread. */
  public ChipTrace trace() {
    return outputs.trace;
  }

  public Status status() {
    return status(false);
  }

  Status status(boolean opening) {
    IOException failure = deck.failure();
    return new Status(
        media,
        deck.programme(),
        menu == null ? deck.motion() : menu.motion(),
        deck.positionUs(),
        deck.slowness(),
        mix,
        loop,
        menusOn,
        menu == null ? null : menu.status(),
        deck.route(),
        deck.isThroughChip(),
        outputs.screen.dropped(),
        opening,
        failure == null ? null : Failure.about(name, failure).getMessage(),
        Stream.concat(Stream.ofNullable(outputs.speakers.fault()), warnings.lines().stream())
            .toList());
  }

  /** Closes what is open, and plays this. */
  public void open(Request request) {
    close();
    name = request.name();
    try {
      Path path = request.path();
      MpegFile opened = path == null ? MpegFile.open(System.in) : MpegFile.open(path);
      file = opened;
      media = Media.of(name, opened);
      opened.warnings().forEach(warnings::add);
      Media.Playable first = media.find(request);
      deck.prefer(request.videoId(), request.audioId());
      if (request.namesItem() || !startMenu()) {
        deck.start(first, request.videoId(), request.audioId());
      }
    } catch (IOException e) {
      deck.fail(e);
    }
  }

  /** Plays an item of the open file, and leaves its menu. */
  public void select(Media.Playable item) {
    if (media != null && media.items().contains(item)) {
      leaveMenu();
      deck.start(item, -1, -1);
    }
  }

  /** Next or Previous: the list's, else to the next entry point, else to the next track. */
  public void skip(boolean forward) {
    MenuKey key = forward ? MenuKey.NEXT : MenuKey.PREVIOUS;
    if (menu != null && menu.accepts(key)) {
      menu.press(key);
      return;
    }
    Chapter chapter = deck.chapter();
    long chapterUs = forward ? chapter.nextUs() : chapter.previousUs();
    if (chapterUs >= 0) {
      boolean ended = deck.motion() == Motion.ENDED;
      deck.seek(chapterUs, true);
      if (ended) {
        play(1);
      }
    } else if (menu == null || !menu.skipItem(forward)) {
      int places = forward ? 1 : -1;
      Media.Playable item = menu == null ? neighbour(places) : neighbourOutOfMenu(places);
      if (item != null) {
        select(item);
      }
    }
  }

  /** Gives a key to the disc's menu. From outside the menu, Return leads into it. */
  public void press(MenuKey key) {
    if (menu != null && !menu.hasEnded()) {
      menu.press(key);
    } else if (key == MenuKey.RETURN) {
      startMenu();
    }
  }

  /** Gives a digit of a selection number to the disc's menu. */
  public void type(int digit) {
    if (menu != null) {
      menu.type(digit);
    }
  }

  /** Gives a whole selection number to the disc's menu. */
  public void pick(int number) {
    if (menu != null) {
      menu.select(number);
    }
  }

  /** Goes to the disc's first list, unless it has none or menus are off; tells whether it did. */
  public boolean startMenu() {
    DiscMenu lists = media == null || !menusOn ? null : media.menu();
    if (lists == null || media == null || file == null) {
      return false;
    }
    leaveMenu();
    menu = new MenuPlayback(lists, file, media, deck, warnings, wallUs);
    return true;
  }

  /**
   * On, it goes to the disc's menu. Off, a movie that is under way goes on, or else the first
   * plays.
   */
  public void setMenusOn(boolean on) {
    menusOn = on;
    if (menu == null) {
      startMenu();
    } else if (!on) {
      leaveMenu();
      Programme programme = deck.programme();
      if (programme == null || programme.item().still() || deck.motion() == Motion.ENDED) {
        select(Objects.requireNonNull(media).items().get(0));
      }
    }
  }

  /** Pauses if it plays, else plays. After a disc's end list it starts the disc again. */
  public void toggle() {
    if (menu != null && menu.hasEnded() && deck.motion() == Motion.ENDED) {
      startMenu();
      return;
    }
    if (menu != null && menu.toggle()) {
      return;
    }
    deck.move(
        now -> {
          if (now.motion() == Motion.PLAYING) {
            now.pause();
          } else {
            now.play(now.motion() == Motion.PAUSED ? now.slowness() : 1);
          }
        });
  }

  /** Plays so many times slower: 1 to 8, or the nearest of those. */
  public void play(int slowness) {
    deck.move(now -> now.play(Math.max(1, Math.min(slowness, 8))));
  }

  /** Pauses, or if it is paused goes on by a picture. */
  public void step() {
    deck.move(Transport::step);
  }

  /** Pauses at the picture before. */
  public void stepBack() {
    deck.move(Transport::stepBack);
  }

  /** Scans, or plays if it already scans that way. */
  public void scan(boolean forward) {
    deck.move(
        now -> {
          if (now.motion() == (forward ? Motion.SCANNING_FORWARD : Motion.SCANNING_BACK)) {
            now.play(1);
          } else {
            now.scan(forward);
          }
        });
  }

  /** Goes to a time, or unless {@code exact} to the I-picture before it, which is quicker. */
  public void seek(long timeUs, boolean exact) {
    deck.seek(timeUs, exact);
  }

  public void seekBy(long offsetUs) {
    seek(deck.positionUs() + offsetUs, true);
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

  public void setVideoSettings(VideoSettings settings) {
    deck.setVideoSettings(settings);
  }

  /** Changes the decoder, and keeps the place. */
  public void setRoute(Route route) {
    deck.setRoute(route);
  }

  /** Changes the sound, and keeps the place. */
  public void setAudioStream(int id) {
    deck.setAudioStream(id);
  }

  /** Does what is due, and gives the microseconds until more will be, or {@link #IDLE}. */
  public long tick() {
    if (menu != null && menu.hasLooped()) {
      warnings.add(
          "the disc's menu goes round without playing anything, which leaves the plain track list");
      select(Objects.requireNonNull(media).items().get(0));
    }
    if (menu != null) {
      return menu.tick(mix, loop);
    }
    boolean ended = deck.motion() == Motion.ENDED;
    long sleepUs = deck.tick(mix, Transport.NEVER);
    if (!ended && deck.motion() == Motion.ENDED) {
      goOnAfterEnd();
      return 0;
    }
    return sleepUs;
  }

  /** Closes the file and the sound device. The player can open another. */
  public void close() {
    leaveMenu();
    deck.unload();
    outputs.screen.clear();
    warnings.clear();
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      warnings.add(Failure.about(name + " cannot be closed", e).getMessage());
    }
    file = null;
    media = null;
  }

  /** Stops the track after a fault of the player's own. */
  void abandon(Throwable fault) {
    leaveMenu();
    deck.fail(new IOException(Faults.describe(fault), fault));
  }

  private void leaveMenu() {
    if (menu != null) {
      menu.cancel();
    }
    menu = null;
  }

  /** In a menu the stills are the menu's own pictures, and what follows one is the first movie. */
  private Media.@Nullable Playable neighbourOutOfMenu(int places) {
    Programme programme = deck.programme();
    Media.Playable item =
        programme != null && !programme.item().still()
            ? neighbour(places)
            : media != null && places > 0 ? media.items().get(0) : null;
    return item == null || item.still() ? null : item;
  }

  private Media.@Nullable Playable neighbour(int places) {
    Programme programme = deck.programme();
    return media == null || programme == null ? null : media.neighbour(programme.item(), places);
  }

  private void goOnAfterEnd() {
    Programme programme = deck.programme();
    Media.Playable next = neighbour(1);
    if (programme == null || programme.item().still()) {
      return;
    }
    if (loop) {
      deck.move(now -> now.play(now.slowness()));
    } else if (next != null && !next.still()) {
      deck.start(next, -1, -1);
    }
  }
}
