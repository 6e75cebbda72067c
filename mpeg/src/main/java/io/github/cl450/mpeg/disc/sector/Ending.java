package io.github.cl450.mpeg.disc.sector;

import java.io.IOException;

/**
 * How the stream in some sectors ends.
 *
 * @param marked whether its last sector, or one after that, says that it does
 * @param emptySlots how many slots follow it, as far back as two segments
 * @param clock see {@link SectorReader#clock}
 */
public record Ending(boolean marked, long emptySlots, long clock) {
  private static final int MAX_SLOTS = 300;

  public static Ending of(Sectors sectors) throws IOException {
    SectorReader reader = sectors.reader(1);
    boolean marked = false;
    long empty = 0;
    for (; empty < Math.min(sectors.count(), MAX_SLOTS); empty++) {
      Sector sector = reader.read(sectors.count() - 1 - empty);
      if (sector.content == Sector.Content.STREAM) {
        return new Ending(
            marked || (!sector.cutByEnd && reader.endsStream(sector)), empty, reader.clock(sector));
      }
      marked |= sector.endsFile();
    }
    return new Ending(marked, empty, -1);
  }
}
