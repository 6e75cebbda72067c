package io.github.cl450.mpeg.disc.sector;

import java.io.IOException;

/** Finds a sector by the addresses in the headers, where sectors before it were lost or added. */
final class AddressSearch {
  private static final int MAX_STEPS = 24;
  private static final int MAX_UNREADABLE_SLOTS = 4500;

  /** An address this low far into a disc means that the numbering starts anew in each track. */
  private static final int FIRST_TRACK_SECTORS = 300;

  private static final int SHORT_STEP = 75;

  /** Early on a disc, and far enough in to have an address even if the first is 00:00:00. */
  private static final int SAMPLE_SLOT = 160;

  private AddressSearch() {}

  /** As {@link #find}, for slots from logical sector 0 on. Some tools misnumber a whole image. */
  static long inVolume(Sectors volume, long address, long guess, boolean passUnreadable)
      throws IOException {
    long slot = find(volume, address, guess, passUnreadable);
    long sample = slot < 0 || slot == guess ? -1 : volume.address(SAMPLE_SLOT);
    return sample >= 0 && Math.abs(sample - SAMPLE_SLOT) > SHORT_STEP ? -1 : slot;
  }

  /**
   * The slot with an address, or with the next higher one if it is missing; -1 if the headers do
   * not tell.
   *
   * @param passUnreadable whether a slot with no header is judged by a later one
   */
  static long find(Sectors sectors, long address, long guess, boolean passUnreadable)
      throws IOException {
    long count = sectors.size() < SectorFormat.RAW_BYTES ? 0 : sectors.count();
    long below = -1;
    long above = count;
    long slot = Math.max(0, Math.min(guess, count - 1));
    for (int step = 0; step < MAX_STEPS && above - below > 1; step++) {
      long most = passUnreadable ? Math.min(MAX_UNREADABLE_SLOTS, count - 1 - slot) : 0;
      long skip = 0;
      long found = sectors.address(slot);
      while (found < 0 && skip < most) {
        skip = Math.min(most, 2 * skip + 1);
        found = sectors.address(slot + skip);
      }
      long distance = address - (found - skip);
      if (found < 0 || (found < FIRST_TRACK_SECTORS && Math.abs(distance) > SHORT_STEP)) {
        return -1;
      } else if (distance == 0) {
        return slot;
      }
      below = distance > 0 ? slot : below;
      above = distance < 0 ? slot : above;
      boolean enclosed = below >= 0 && above < count;
      slot += distance;
      if (slot <= below || slot >= above) {
        slot = enclosed ? (below + above) / 2 : Math.max(0, Math.min(slot, count - 1));
      }
    }
    return below >= 0 && above < count && above - below == 1 ? above : -1;
  }
}
