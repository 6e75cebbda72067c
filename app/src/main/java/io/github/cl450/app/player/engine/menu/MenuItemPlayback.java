package io.github.cl450.app.player.engine.menu;

import io.github.cl450.app.io.Failure;
import io.github.cl450.app.io.Words;
import io.github.cl450.app.player.engine.playback.Deck;
import io.github.cl450.app.player.engine.playback.Mix;
import io.github.cl450.app.player.engine.playback.Move;
import io.github.cl450.app.player.engine.playback.Warnings;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.menu.MenuList;
import io.github.cl450.mpeg.menu.MenuStep;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One item of a disc's menu on the deck, with its play time and its auto-pauses. */
final class MenuItemPlayback {
  private final long autoPauseUs;
  private final Track item;
  private final Deck deck;
  private final Warnings warnings;
  private final long endUs;
  private @Nullable AutoPauses autoPauses;
  private @Nullable Countdown autoPause;

  /** The deck has just begun the item, or failed to. */
  MenuItemPlayback(MenuStep.Play play, Track item, MpegFile file, Deck deck, Warnings warnings) {
    autoPauseUs = play.autoPauseUs();
    this.item = item;
    this.deck = deck;
    this.warnings = warnings;
    endUs =
        play.playTimeUs() == MenuList.FOREVER
            ? Deck.NEVER
            : deck.state().positionUs() + play.playTimeUs();
    autoPauses = play.autoPauseUs() == 0 ? null : new AutoPauses(file, item);
  }

  /**
   * Does what is due, and gives the microseconds until more will be. At the end the deck has ended.
   */
  long tick(Mix mix, long nowUs) {
    if (!deck.state().atStop()) {
      // The viewer has gone on, or elsewhere.
      autoPause = null;
    } else if (autoPause != null && autoPause.advance(nowUs, true)) {
      autoPause = null;
      deck.move(Move.RESUME);
    }
    boolean resting = deck.state().atStop();
    long stopUs = Math.min(endUs, nextAutoPauseUs());
    long sleepUs = deck.tick(mix, stopUs);
    if (!resting && deck.state().atStop()) {
      if (stopUs == endUs) {
        deck.move(Move.END);
      } else if (autoPauses != null) {
        autoPauses.pass(stopUs);

        autoPause = new Countdown(autoPauseUs, nowUs);
      }
    }
    return sleepUs;
  }

  /** Null unless it rests at an auto-pause point. */
  @Nullable Countdown autoPause() {
    return autoPause;
  }

  void cancel() {
    if (autoPauses != null) {
      autoPauses.cancel();
    }
  }

  private long nextAutoPauseUs() {
    try {
      return autoPauses == null ? Deck.NEVER : autoPauses.nextUs(deck.state().positionUs());
    } catch (IOException e) {
      autoPauses = null;
      warnings.add(
          Failure.about(Words.label(item) + " plays without its auto-pauses", e).getMessage());
      return Deck.NEVER;
    }
  }
}
