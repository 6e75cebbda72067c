package io.github.cl450.app.player.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the window shows of the player.
 *
 * @param media null if nothing is open
 * @param programme null if nothing can be played
 * @param slowness 1, or 2 to 8 for slow motion
 * @param menusOn whether discs are played through their menus
 * @param menu null unless a disc's menu is being followed
 * @param dropped the pictures of this track that were due and never reached the window
 * @param opening whether a file is being opened
 * @param message what is said in place of a picture, such as why there is none
 * @param warnings what is wrong with the file and with the sound device, a line each
 */
public record Status(
    @Nullable Media media,
    @Nullable Programme programme,
    Motion motion,
    long positionUs,
    int slowness,
    Mix mix,
    boolean loop,
    boolean menusOn,
    @Nullable MenuStatus menu,
    Route route,
    boolean throughChip,
    long dropped,
    boolean opening,
    @Nullable String message,
    List<String> warnings) {

  /** The status of a player that has done nothing yet. */
  public static final Status EMPTY =
      new Status(
          null,
          null,
          Motion.ENDED,
          0,
          1,
          Mix.DEFAULT,
          false,
          true,
          null,
          Route.AUTOMATIC,
          false,
          0,
          false,
          null,
          List.of());
}
