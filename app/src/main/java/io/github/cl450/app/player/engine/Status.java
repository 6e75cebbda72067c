package io.github.cl450.app.player.engine;

import org.jspecify.annotations.Nullable;

/**
 * All that the window shows of the player.
 *
 * @param media null if nothing is open
 * @param programme null if nothing can be played
 * @param slowness 1, or 2 to 8 for slow motion
 * @param volume 0 to 100
 * @param dropped the pictures of this track that were due and never reached the window
 * @param opening whether a file is being opened
 * @param message what is said in place of a picture, such as why there is none
 */
public record Status(
    @Nullable Media media,
    @Nullable Programme programme,
    Motion motion,
    long positionUs,
    int slowness,
    int volume,
    boolean muted,
    boolean loop,
    Route route,
    boolean throughChip,
    long dropped,
    boolean opening,
    @Nullable String message) {

  /** The status of a player that has done nothing yet. */
  public static final Status EMPTY =
      new Status(
          null,
          null,
          Motion.ENDED,
          0,
          1,
          100,
          false,
          false,
          Route.AUTOMATIC,
          false,
          0,
          false,
          null);
}
