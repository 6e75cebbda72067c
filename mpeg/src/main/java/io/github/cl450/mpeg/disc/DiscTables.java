package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u16;

import io.github.cl450.mpeg.disc.sector.Addresses;
import io.github.cl450.mpeg.disc.sector.SectorFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** INFO.VCD and ENTRIES.VCD. Either may be missing or damaged, and then says nothing. */
public final class DiscTables {
  /**
   * An entry point.
   *
   * @param index its place in ENTRIES.VCD, from 0
   * @param sector its logical sector number
   */
  record EntryPoint(int index, long sector) {}

  private static final int MAX_ENTRIES = 500;
  private static final int FIRST_SEGMENT_ADDRESS = 48;
  private static final int SEGMENT_COUNT = 54;
  private static final int SEGMENT_CONTENTS = 56;
  private static final int CONTINUES_ITEM = 0x20;

  private final byte[] info;

  /** The entry points, by movie number from 1. */
  private final Map<Integer, List<EntryPoint>> entries = new TreeMap<>();

  public DiscTables(byte[] infoFile, byte[] entriesFile) {
    info = Arrays.copyOf(infoFile, SectorFormat.FORM_1_BYTES);
    byte[] entryTable = Arrays.copyOf(entriesFile, SectorFormat.FORM_1_BYTES);
    if (!hasTag(entryTable, 0, entryTable.length, "ENTRY")) {
      return;
    }
    for (int i = 0; i < Math.min(u16(entryTable, 10), MAX_ENTRIES); i++) {
      int track = Addresses.bcd(entryTable[12 + 4 * i]);
      long sector = Addresses.ofBcd(entryTable, 13 + 4 * i);
      if (track >= 2 && track <= Disc.MAX_TRACKS && sector >= 0) {
        entries
            .computeIfAbsent(track - 1, movie -> new ArrayList<>())
            .add(new EntryPoint(i, sector));
      }
    }
    for (List<EntryPoint> ofMovie : entries.values()) {
      ofMovie.sort(Comparator.comparingLong(EntryPoint::sector));
    }
  }

  static boolean isInfo(byte[] sector) {
    return hasTag(sector, 0, sector.length, "VIDEO_CD") || isSuperVideoCd(sector);
  }

  private static boolean isSuperVideoCd(byte[] info) {
    return hasTag(info, 0, info.length, "SUPERVCD") || hasTag(info, 0, info.length, "HQ-VCD");
  }

  boolean hasInfo() {
    return isInfo(info);
  }

  public String standard() {
    if (isSuperVideoCd(info)) {
      return "Super Video CD";
    }
    if (!isInfo(info)) {
      return "Video CD";
    }
    return switch (info[8]) {
      case 1 -> info[9] == 0 ? "Video CD 1.0" : "Video CD 1.1"; // system profile tag
      case 2 -> "Video CD 2.0";
      default -> "Video CD";
    };
  }

  /** A movie's entry points, in rising order. */
  List<EntryPoint> entryPoints(int movie) {
    return entries.getOrDefault(movie, List.of());
  }

  /** How many movies have entry points. */
  public int movieCount() {
    return entries.size();
  }

  /** Each movie, from its first entry point on. */
  List<Extent> movies() {
    List<Extent> movies = new ArrayList<>();
    for (Map.Entry<Integer, List<EntryPoint>> movie : entries.entrySet()) {
      movies.add(
          new Extent(
              Names.movie(movie.getKey()), movie.getValue().get(0).sector(), Extent.UNTIL_NEXT));
    }
    return movies;
  }

  List<Extent> segmentItems() {
    List<Extent> items = new ArrayList<>();
    long first = Addresses.ofBcd(info, FIRST_SEGMENT_ADDRESS);
    int count = u16(info, SEGMENT_COUNT);
    // A disc without segments may give sector 0, and any count.
    if (!isInfo(info) || first <= ControlFile.ENTRIES.sector || count > Disc.MAX_SEGMENTS) {
      return items;
    }
    int start = 0;
    for (int end = 1; end <= count; end++) {
      if (end == count || (info[SEGMENT_CONTENTS + end] & CONTINUES_ITEM) == 0) {
        items.add(
            new Extent(
                Names.segmentItem(start + 1),
                first + (long) start * SegmentItems.SEGMENT_SECTORS,
                (long) (end - start) * SegmentItems.SEGMENT_SECTORS));
        start = end;
      }
    }
    return items;
  }
}
