package io.github.cl450.app.player.engine;

import io.github.cl450.app.player.engine.menu.MenuStatus;
import io.github.cl450.app.player.engine.playback.DeckState;
import io.github.cl450.app.player.engine.playback.Mix;
import io.github.cl450.app.player.engine.playback.Motion;
import io.github.cl450.app.player.engine.playback.Programme;
import io.github.cl450.app.player.engine.playback.Route;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the window shows of the player.
 *
 * @param media null if nothing is open
 * @param motion the deck's, unless a menu's wait is running
 * @param menusOn whether discs are played through their menus
 * @param menu null unless a disc's menu is being followed
 * @param dropped the pictures of this track that were due and never reached the window
 * @param opening whether a file is being opened
 * @param message what is said in place of a picture, such as why there is none
 * @param warnings what is wrong with the file and with the sound device, a line each
 */
public record Status(
    @Nullable Media media,
    DeckState deck,
    Motion motion,
    Mix mix,
    boolean loop,
    boolean menusOn,
    @Nullable MenuStatus menu,
    Route route,
    long dropped,
    boolean opening,
    @Nullable String message,
    List<String> warnings) {
  /** The status of a player that has done nothing yet. */
  public static final Status EMPTY =
      new Status(
          null,
          new DeckState.Empty(),
          Motion.ENDED,
          Mix.DEFAULT,
          false,
          true,
          null,
          Route.AUTOMATIC,
          0,
          false,
          null,
          List.of());

  /** Null if nothing can be played. */
  public @Nullable Programme programme() {
    return deck.programme();
  }

  public long positionUs() {
    return deck.positionUs();
  }
}
