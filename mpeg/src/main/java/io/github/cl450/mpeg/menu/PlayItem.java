package io.github.cl450.mpeg.menu;

/**
 * What a list plays.
 *
 * @param kind what it is
 * @param number its place in {@code MpegFile.tracks()} or {@code stills()}, from 1; for one that is
 *     missing, its play item number on the disc
 * @param entryPoint where it starts, as an index for {@code Track.entryPointUs}; -1 for time 0
 */
public record PlayItem(ItemKind kind, int number, int entryPoint) {
  /** Plays nothing, and leaves the picture as it is. */
  public static final PlayItem NOTHING = new PlayItem(ItemKind.NOTHING, 0, -1);

  /** Where an item is found. */
  public enum ItemKind {
    /** Among the tracks, which include the segment items of motion video or sound. */
    TRACK,
    /** Among the stills. */
    STILL,
    /** Nowhere, by design. */
    NOTHING,
    /** Nowhere, though the list names it. */
    MISSING
  }

  /** {@return whether it is a track or a still} */
  public boolean isPlayable() {
    return kind == ItemKind.TRACK || kind == ItemKind.STILL;
  }
}
