package io.github.cl450.mpeg.disc;

import io.github.cl450.mpeg.disc.sector.Ending;
import io.github.cl450.mpeg.disc.sector.Flaw;
import io.github.cl450.mpeg.disc.sector.Sector;
import io.github.cl450.mpeg.disc.sector.SectorReader;
import io.github.cl450.mpeg.disc.sector.Sectors;
import io.github.cl450.mpeg.disc.sector.Stretch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds an image's segment items. INFO.VCD and the directory each list them, and on pressed discs
 * either may be wrong. What only one of them says counts as far as the sectors bear it out.
 */
final class SegmentItems {
  static final int SEGMENT_SECTORS = 150;

  /** What the two say of the item at one address. One of them may be null. */
  private record Claim(long first, @Nullable Extent inTable, @Nullable Extent inDirectory) {
    boolean isAgreed() {
      return inTable != null && inDirectory != null;
    }

    String name(boolean tableHolds) {
      return Objects.requireNonNull(
              inDirectory == null || (tableHolds && inTable != null) ? inTable : inDirectory)
          .name();
    }

    /** The length that neither denies. A file's size may be in too large a unit. */
    long leastSectors() {
      long file = inDirectory == null ? Extent.UNTIL_NEXT : inDirectory.sectors();
      file -= file > SEGMENT_SECTORS ? file % SEGMENT_SECTORS : 0;
      return Math.max(1, Math.min(file, inTable == null ? file : inTable.sectors()));
    }
  }

  private final Sectors volume;

  /** The first sector that no item can reach. */
  private final long bound;

  private final boolean hasDirectory;
  private final List<Claim> claims = new ArrayList<>();
  private final long tableStart;
  private long end;

  /**
   * Weighs the two lists, each in order.
   *
   * @param firstMovie where the movies start, or {@link Extent#UNTIL_NEXT}
   * @param hasDirectory whether the directory could be read
   */
  SegmentItems(
      Sectors volume, List<Extent> table, List<Extent> files, long firstMovie, boolean hasDirectory)
      throws IOException {
    this.volume = volume;
    this.hasDirectory = hasDirectory;
    bound = Math.min(firstMovie, Disc.MAX_SECTORS);
    tableStart = table.isEmpty() ? -1 : table.get(0).first();
    Map<Long, Claim> all = new TreeMap<>();
    for (Extent item : table) {
      if (item.first() < Math.min(bound, volume.limit())) {
        all.put(item.first(), new Claim(item.first(), item, null));
      }
    }
    for (Extent file : files) {
      Claim same = all.get(file.first());
      all.put(file.first(), new Claim(file.first(), same == null ? null : same.inTable, file));
    }
    for (Claim claim : all.values()) {
      if (claims.size() < Disc.MAX_SEGMENTS && (claim.isAgreed() || startsItem(claim))) {
        claims.add(claim);
      }
    }
  }

  void addTo(Contents contents) throws IOException {
    boolean tableHolds = false;
    boolean any = false;
    for (int i = 0; i < claims.size(); i++) {
      Claim claim = claims.get(i);
      long next = i + 1 < claims.size() ? claims.get(i + 1).first : bound;
      long length = length(claim, next > claim.first ? next : Disc.MAX_SECTORS);
      Sectors sectors = span(claim.first, length);
      Recording recording = Recording.in(sectors);
      if (recording != null || isLost(claim)) {
        tableHolds |= !any && claim.first == tableStart;
        any = true;
        // The menus know an item by its place among the segments.
        long offset = claim.first - tableStart;
        String name = claim.name(tableHolds);
        int number =
            tableHolds && offset % SEGMENT_SECTORS == 0
                ? (int) (offset / SEGMENT_SECTORS) + 1
                : Names.number(name, 4);
        contents.addSegmentItem(name, number, recording);
        end = claim.first + length;
      }
    }
  }

  /** After {@link #addTo}, the sector that follows the last item. */
  long end() {
    return end;
  }

  private boolean startsItem(Claim claim) throws IOException {
    return holdsMpeg(claim.first) ? !runsOnAt(claim.first) : isLost(claim);
  }

  private long length(Claim claim, long next) throws IOException {
    long length = claim.leastSectors();
    boolean settled =
        claim.inTable != null
            && claim.inDirectory != null
            && claim.inTable.sectors() == claim.inDirectory.sectors();
    while (!settled
        && claim.first + length < next
        && holdsMpeg(claim.first + length)
        && runsOnAt(claim.first + length)) {
      length += SEGMENT_SECTORS - length % SEGMENT_SECTORS;
    }
    return Math.min(length, next - claim.first);
  }

  /** Intact sectors that are empty show a wrong list, and no loss. */
  private boolean isLost(Claim claim) throws IOException {
    Sector sector = span(claim.first, 1).sector(0);
    boolean unread = sector.flaw() != Flaw.NONE || claim.first >= volume.count();
    return unread && (claim.inDirectory != null || !hasDirectory);
  }

  private boolean holdsMpeg(long address) throws IOException {
    return Stretch.firstMpeg(span(address, SEGMENT_SECTORS), 0) >= 0;
  }

  /** Whether the MPEG data of the segment at an address goes on from that before it. */
  private boolean runsOnAt(long address) throws IOException {
    long from = Math.max(0, address - SEGMENT_SECTORS);
    Sectors before = span(from, address - from);
    Ending ending = Ending.of(before);
    if (ending.marked() || ending.emptySlots() >= before.count()) {
      return false;
    }
    Sectors after = span(address, SEGMENT_SECTORS);
    SectorReader reader = after.reader(1);
    Sector first = reader.read(Stretch.firstMpeg(after, 0));
    boolean restarts = first.startsPack() && reader.clock(first) < ending.clock();
    // A Super Video CD repeats the system header, so that alone is no start.
    return !restarts && (ending.emptySlots() == 0 || !reader.startsStream(first));
  }

  private Sectors span(long address, long length) throws IOException {
    return volume.span(address, length, address);
  }
}
