package io.github.cl450.mpeg.disc;

import java.util.List;

/**
 * What a disc holds.
 *
 * @param description its standard and the form it came in
 * @param movies the movie tracks, then the segment items that are not stills
 * @param stills the still segment items
 * @param warnings what is damaged or missing, a line each
 * @param incomplete whether it lists movies or stills whose data it lacks
 * @param controlFiles its tables, as bytes
 */
public record Disc(
    String description,
    List<Item> movies,
    List<Item> stills,
    List<String> warnings,
    boolean incomplete,
    ControlFiles controlFiles) {
  /** The most tracks that a CD can have. */
  public static final int MAX_TRACKS = 99;

  /** The most segments that a Video CD can have. */
  public static final int MAX_SEGMENTS = 1980;

  /** How many sectors are searched for movies: 100 minutes, more than any CD. */
  static final int MAX_SECTORS = 450_000;

  /** The most entries read from one directory of an image. */
  static final int MAX_DIRECTORY_ENTRIES = 4096;
}
