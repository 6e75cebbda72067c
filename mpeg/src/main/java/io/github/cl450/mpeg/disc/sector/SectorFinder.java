package io.github.cl450.mpeg.disc.sector;

import static io.github.cl450.mpeg.disc.sector.SectorFormat.RAW_HEADER_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.hasHeader;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.hasPack;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.hasSubheader;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.hasSync;

import java.io.IOException;

/**
 * Finds sectors wherever lost or added bytes have moved them. The file is cut into even slots, and
 * a slot's sector is the one that starts within half a sector of its proper place. However far the
 * sectors have slipped, each slot has one again, and finding it takes only the bytes around it: so
 * nothing is read in advance, and a position in a movie means the same in any order of reading.
 */
final class SectorFinder {
  static final long NONE = Long.MIN_VALUE;

  /** What a header's test needs: the header, and a start code after it. */
  private static final int TESTED_BYTES = RAW_HEADER_BYTES + 4;

  /** A reader asks for a slot and its neighbours. */
  private static final int REMEMBERED = 4;

  private final FileWindow window;
  private final long origin;
  private final int size;
  private final long[] slots = {NONE, NONE, NONE, NONE};
  private final long[] positions = new long[REMEMBERED];

  /** How far the latest sector was from its place, which saves searching for the next. */
  private int slip;

  SectorFinder(FileWindow window, long origin, int size) {
    this.window = window;
    this.origin = origin;
    this.size = size;
  }

  /** Where a slot's user data is if nothing has slipped. */
  long place(long slot) {
    return origin + slot * size;
  }

  /** The position of the user data of a slot's sector, or {@link #NONE}. */
  long find(long slot) throws IOException {
    int index = (int) (slot & (REMEMBERED - 1));
    if (slots[index] != slot) {
      long place = place(slot);
      if (isInStep(place)) {
        positions[index] = place;
      } else {
        positions[index] = slip != 0 && isCertainPair(place + slip) ? place + slip : search(place);
      }
      slots[index] = slot;
    }
    return positions[index];
  }

  private boolean isInStep(long position) throws IOException {
    int at = loadPair(position);
    return hasHeader(window.data, at) && hasHeader(window.data, at + size);
  }

  private boolean isCertainPair(long position) throws IOException {
    int at = loadPair(position);
    return isCertain(at) && isCertain(at + size);
  }

  private int loadPair(long position) throws IOException {
    return window.load(position - RAW_HEADER_BYTES, size + TESTED_BYTES) + RAW_HEADER_BYTES;
  }

  /** Of two that rank the same, the later wins: the earlier must have been cut short. */
  private long search(long place) throws IOException {
    int before = size / 2 + size + RAW_HEADER_BYTES;
    int centre = window.load(place - before, 3 * size + TESTED_BYTES) + before;
    byte[] data = window.data;
    long best = NONE;
    int bestRank = 1;
    for (int at = centre - size / 2; at < centre + size / 2; at++) {
      if (hasHeader(data, at) || hasPack(data, at)) {
        int rank = rank(at, at == centre);
        if (rank >= bestRank) {
          bestRank = rank;
          best = place + at - centre;
        }
      }
    }
    slip = best == NONE ? slip : (int) (best - place);
    return best;
  }

  /** A subheader or a pack alone can be chance, unless it is where a sector is due. */
  private int rank(int at, boolean inPlace) {
    boolean followed = hasHeader(window.data, at + size);
    if (isCertain(at)) {
      return followed ? 4 : 3;
    }
    return inPlace ? 2 : followed || hasHeader(window.data, at - size) ? 1 : 0;
  }

  private boolean isCertain(int at) {
    return hasSync(window.data, at) || (hasSubheader(window.data, at) && hasPack(window.data, at));
  }
}
