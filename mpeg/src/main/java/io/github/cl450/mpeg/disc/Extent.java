package io.github.cl450.mpeg.disc;

import io.github.cl450.mpeg.disc.sector.Sectors;

/**
 * Where a table puts a movie or segment item.
 *
 * @param first its logical sector number
 * @param sectors its length, or {@link #UNTIL_NEXT}
 */
record Extent(String name, long first, long sectors) {
  static final long UNTIL_NEXT = Sectors.ALL;
}
