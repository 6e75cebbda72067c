package io.github.cl450.app.player.engine.playback;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What is on the deck. */
public sealed interface DeckState {
  /** Nothing. */
  record Empty() implements DeckState {}

  /** What stopped the track that was loaded last. */
  record Failed(IOException cause) implements DeckState {}

  /**
   * A track, and where it is.
   *
   * @param slowness 1, or 2 to 8 for slow motion
   * @param atStop whether it rests at the stop that {@link Deck#tick} was given
   */
  record Loaded(
      Programme programme,
      Motion motion,
      long positionUs,
      int slowness,
      boolean throughChip,
      boolean atStop)
      implements DeckState {}

  /** Null unless a track is loaded. */
  default @Nullable Programme programme() {
    return null;
  }

  default Motion motion() {
    return Motion.ENDED;
  }

  default long positionUs() {
    return 0;
  }

  default int slowness() {
    return 1;
  }

  default boolean throughChip() {
    return false;
  }

  default boolean atStop() {
    return false;
  }
}
