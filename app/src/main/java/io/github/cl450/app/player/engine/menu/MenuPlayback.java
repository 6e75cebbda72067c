package io.github.cl450.app.player.engine.menu;

import io.github.cl450.app.io.Failure;
import io.github.cl450.app.io.Words;
import io.github.cl450.app.player.engine.playback.Deck;
import io.github.cl450.app.player.engine.playback.DeckState;
import io.github.cl450.app.player.engine.playback.Mix;
import io.github.cl450.app.player.engine.playback.Motion;
import io.github.cl450.app.player.engine.playback.Move;
import io.github.cl450.app.player.engine.playback.Programme;
import io.github.cl450.app.player.engine.playback.Warnings;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.menu.DiscMenu;
import io.github.cl450.mpeg.menu.MenuKey;
import io.github.cl450.mpeg.menu.MenuList;
import io.github.cl450.mpeg.menu.MenuNavigator;
import io.github.cl450.mpeg.menu.MenuStep;
import io.github.cl450.mpeg.menu.PlayItem;
import io.github.cl450.mpeg.menu.SelectionList;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plays a disc through its menu: carries out the navigator's steps, and passes it the keys. */
public final class MenuPlayback {
  /** A countdown is reported this often. */
  private static final long POLL_US = 100_000;

  /**
   * With no wait between, the next item starts no sooner than this after a still, or after a
   * message that stands for an item. Either would otherwise be gone before it is seen.
   */
  private static final long LEAST_STILL_US = 1_000_000;

  /** The same for a movie, which keeps a loop of empty ones from taking a whole core. */
  private static final long LEAST_MOVIE_US = 100_000;

  private final MenuNavigator navigator;
  private final MpegFile file;
  private final Deck deck;
  private final Warnings warnings;
  private final LongSupplier wallUs;
  private final Digits digits = new Digits();
  private MenuStep step;

  /** The item that was begun last; it stays on the deck through a wait. */
  private @Nullable MenuItemPlayback item;

  private long nextItemNotBeforeUs;

  /** Runs while the deck is at its end: a wait, or the time until the step's item may start. */
  private @Nullable Countdown countdown;

  private int refused = Digits.NONE;

  /** Starts at the first list. */
  public MenuPlayback(
      DiscMenu menu, MpegFile file, Deck deck, Warnings warnings, LongSupplier wallUs) {
    navigator = new MenuNavigator(menu, new Random());
    this.file = file;
    this.deck = deck;
    this.warnings = warnings;
    this.wallUs = wallUs;
    step = navigator.start();
    begin();
  }

  public MenuStatus status() {
    Countdown shown =
        step instanceof MenuStep.Wait ? countdown : item == null ? null : item.autoPause();
    return new MenuStatus(
        navigator.numbers(),
        Stream.of(MenuKey.values()).filter(this::accepts).collect(Collectors.toUnmodifiableSet()),
        navigator.list() instanceof SelectionList list ? list.hotSpots() : List.of(),
        digits.first(),
        refused,
        navigator.hasDelayedSelection(),
        shown == null || shown.isEndless() ? -1 : shown.leftUs(),
        step instanceof MenuStep.Stop stop ? stop.list() : null);
  }

  /** The deck's, but a wait plays while it runs and is paused while it does not. */
  public Motion motion() {
    return countdown == null || deck.state().motion() != Motion.ENDED
        ? deck.state().motion()
        : countdown.isRunning() ? Motion.PLAYING : Motion.PAUSED;
  }

  public boolean hasEnded() {
    return step instanceof MenuStep.Stop;
  }

  /** Whether it ended in lists that go round without playing. */
  public boolean hasLooped() {
    return step instanceof MenuStep.Stop stop && stop.looped();
  }

  public boolean accepts(MenuKey key) {
    return navigator.accepts(key)
        || (key == MenuKey.DEFAULT && (digits.first() != Digits.NONE || isAutoPaused()));
  }

  /** {@link MenuKey#DEFAULT} also completes a number, and ends an auto-pause. */
  public void press(MenuKey key) {
    if (key == MenuKey.DEFAULT && digits.first() != Digits.NONE) {
      select(digits.take());
    } else if (key == MenuKey.DEFAULT && isAutoPaused()) {
      deck.move(Move.RESUME);
    } else {
      if (navigator.list() instanceof SelectionList list && list.multiDefault()) {
        navigator.setEntryPoint(deck.chapter().index());
      }
      obey(navigator.press(key));
    }
  }

  public void type(int digit) {
    int number = digits.type(digit, navigator.numbers(), wallUs.getAsLong());
    if (number != Digits.NONE) {
      select(number);
    }
  }

  public void select(int number) {
    digits.take();
    refused = navigator.numbers().contains(number) ? Digits.NONE : number;
    obey(navigator.select(number));
  }

  /** Goes to a play list's next or previous item, and tells whether there is one. */
  public boolean skipItem(boolean forward) {
    MenuStep next = navigator.skipItem(forward);
    obey(next);
    return next != null;
  }

  /**
   * Play or Pause during a wait: holds one that runs, and is the default key in one without end.
   *
   * @return false if there is no wait, which leaves the key to the deck
   */
  public boolean toggle() {
    if (countdown == null || deck.state().motion() != Motion.ENDED) {
      return false;
    }
    if (countdown.isEndless()) {
      press(MenuKey.DEFAULT);
    } else {
      countdown.toggle(wallUs.getAsLong());
    }
    return true;
  }

  /**
   * Does what is due, and gives the microseconds until more will be. {@code loop} repeats a movie.
   */
  public long tick(Mix mix, boolean loop) {
    long nowUs = wallUs.getAsLong();
    if (digits.isDue(nowUs)) {
      select(digits.take());
    }
    boolean typing = digits.first() != Digits.NONE;
    long sleepUs = item == null ? deck.tick(mix, Deck.NEVER) : item.tick(mix, nowUs);
    boolean ended = deck.state().motion() == Motion.ENDED;
    if (countdown != null
        ? countdown.advance(nowUs, ended && !typing)
        : ended && step instanceof MenuStep.Play) {
      goOn(loop, nowUs);
      return 0;
    }
    Countdown running = countdown != null ? countdown : item == null ? null : item.autoPause();
    if (running != null && running.isRunning()) {
      sleepUs = Math.min(sleepUs, running.leftUs());
    }
    return typing || (running != null && running.isRunning())
        ? Math.min(sleepUs, POLL_US)
        : sleepUs;
  }

  /** Ends what it does in the background, and leaves the deck as it is. */
  public void cancel() {
    if (item != null) {
      item.cancel();
    }
  }

  private boolean isAutoPaused() {
    return item != null && item.autoPause() != null;
  }

  /** Goes on after an item or a countdown. */
  private void goOn(boolean loop, long nowUs) {
    if (step instanceof MenuStep.Play && countdown != null) {
      begin();
      return;
    }
    Programme programme = deck.state().programme();
    boolean chosen = navigator.hasDelayedSelection();
    if (step instanceof MenuStep.Play play && deck.state() instanceof DeckState.Failed failed) {
      warnings.add(Failure.about(Words.label(track(play.item())), failed.cause()).getMessage());
      nextItemNotBeforeUs = nowUs + LEAST_STILL_US;
    }
    boolean repeat =
        loop
            && !chosen
            && step instanceof MenuStep.Play
            && programme != null
            && !programme.track().isStill();
    if (!repeat) {
      follow();
    }
    if (step instanceof MenuStep.Play && !chosen && nowUs < nextItemNotBeforeUs) {
      countdown = new Countdown(nextItemNotBeforeUs - nowUs, nowUs);
    } else {
      begin();
    }
  }

  /** Takes the navigator's next step. What was typed for one list means nothing to another. */
  @SuppressWarnings("ReferenceEquality") // two lists may well be alike
  private void follow() {
    MenuList before = navigator.list();
    step = navigator.finish();
    if (navigator.list() != before) {
      forgetDigits();
    }
  }

  /** Carries out at once what the viewer's key has led to, if anything. */
  private void obey(@Nullable MenuStep next) {
    if (next != null) {
      step = next;
      forgetDigits();
      begin();
    } else if (countdown != null && navigator.hasDelayedSelection()) {
      // The item that it waits for has not even begun.
      follow();
      begin();
    }
  }

  private void forgetDigits() {
    digits.take();
    refused = Digits.NONE;
  }

  private void begin() {
    countdown = null;
    if (step instanceof MenuStep.Play play) {
      play(play);
    } else if (step instanceof MenuStep.Stop stop && stop.list().picture().isPlayable()) {
      play(new MenuStep.Play(stop.list().picture(), MenuList.FOREVER, 0));
    } else {
      deck.move(Move.END);
      if (step instanceof MenuStep.Wait wait) {
        countdown = new Countdown(wait.durationUs(), wallUs.getAsLong());
      }
    }
  }

  private void play(MenuStep.Play play) {
    cancel();
    Track wanted = track(play.item());
    deck.follow(wanted, play.item().entryPoint());
    item = new MenuItemPlayback(play, wanted, file, deck, warnings);
    nextItemNotBeforeUs = wallUs.getAsLong() + (wanted.isStill() ? LEAST_STILL_US : LEAST_MOVIE_US);
  }

  private Track track(PlayItem named) {
    return (named.kind() == PlayItem.ItemKind.STILL ? file.stills() : file.tracks())
        .get(named.number() - 1);
  }
}
