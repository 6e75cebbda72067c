package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.Sectors.PREGAP;

import io.github.cl450.mpeg.MpegException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the movies and segment items of a disc image. It believes, in this order: the image's track
 * table, the directory, ENTRIES.VCD, and the sectors' subheaders.
 */
final class VideoCd {
  /** Segments start at multiples of this, and a track's margins alone are longer. */
  private static final int SCAN_STEP = 25;

  /** How many probes in a row must miss for a recording to have ended. */
  private static final int SCAN_GAP_STEPS = 3;

  /** How far the scan goes: 100 minutes, more than any CD. */
  private static final int MAX_SCANNED_SECTORS = 450_000;

  /** How many sectors are searched for a pack where an omitted gap would bring a movie. */
  private static final int MAX_FRONT_MARGIN = 50;

  /**
   * A data track of an image.
   *
   * @param number from 1
   * @param sectors from its INDEX 01; null if its file is missing
   */
  record Track(int number, @Nullable Sectors sectors) {}

  private final Sectors volume;
  private final DiscTables tables;
  private final Iso9660 fileSystem;
  private final Contents contents;

  private VideoCd(Sectors firstTrack, Contents contents) throws IOException {
    this.volume =
        !startsVolume(firstTrack) && startsVolume(firstTrack.from(PREGAP))
            ? firstTrack.from(PREGAP)
            : firstTrack;
    this.tables =
        new DiscTables(
            volume.form1(ControlFile.INFO.sector), volume.form1(ControlFile.ENTRIES.sector));
    this.fileSystem = new Iso9660(volume);
    this.contents = contents;
  }

  /** Whether the first of these sectors is a disc's logical sector 0. */
  static boolean startsVolume(Sectors sectors) throws IOException {
    return Iso9660.isDescriptor(sectors.form1(Iso9660.DESCRIPTOR_SECTOR))
        || DiscTables.isInfo(sectors.form1(ControlFile.INFO.sector));
  }

  /** Reads an image. If it has only one data track, that is taken to span the whole disc. */
  static Disc read(List<Track> tracks, String form, Contents contents) throws IOException {
    Track first = null;
    boolean whole = false;
    for (Track track : tracks) {
      if (track.sectors != null) {
        first = first == null ? track : first;
        whole |= track.sectors.size() >= Sectors.FORM_2_BYTES;
      }
    }
    if (first == null || first.sectors == null) {
      throw new MpegException("this is an image of an audio CD, not of a Video CD", 0);
    }
    if (!whole) {
      throw new MpegException(
          "this image has 2048-byte sectors, which cuts a Video CD's movie sectors short; copy the"
              + " disc again with raw sectors (MODE2/2352)",
          0);
    }
    VideoCd disc = new VideoCd(first.sectors, contents);
    disc.addSegmentItems();
    if (tracks.size() > 1 || first.number > 1) {
      disc.addTracks(tracks);
    } else {
      disc.addListedMovies();
      if (!contents.hasTracks()) {
        disc.scan();
      }
    }
    return contents.toDisc(disc.tables, new Volume(disc.volume, disc.fileSystem), form);
  }

  private void addSegmentItems() throws IOException {
    List<Extent> items = tables.segmentItems();
    if (items.isEmpty()) {
      items = inOrder(fileSystem.streams("SEGMENT"), Disc.MAX_SEGMENTS);
    }
    for (int i = 0; i < items.size(); i++) {
      Extent item = items.get(i);
      contents.addSegmentItem(
          item.name(),
          Names.number(item.name(), 4),
          Recording.in(volume.range(item.first(), length(items, i))));
    }
  }

  private List<Extent> movieFiles() throws IOException {
    List<Extent> files = fileSystem.streams("MPEGAV");
    files.addAll(fileSystem.streams("MPEG2"));
    return inOrder(files, Disc.MAX_TRACKS - 1);
  }

  private void addTracks(List<Track> tracks) throws IOException {
    List<Extent> files = movieFiles();
    boolean listed = files.size() >= tracks.get(tracks.size() - 1).number - 1;
    for (Track track : tracks) {
      int movie = track.number - 1;
      if (movie > 0) {
        Extent file = listed && movie <= files.size() ? files.get(movie - 1) : null;
        contents.addTrack(
            file != null ? file.name() : Names.movie(movie),
            movie,
            track.sectors == null ? null : Recording.in(track.sectors),
            tables,
            file != null ? file.first() : -1);
      }
    }
  }

  private void addListedMovies() throws IOException {
    List<Extent> movies = movieFiles();
    List<Extent> entered = inOrder(tables.movies(), Disc.MAX_TRACKS - 1);
    boolean fromEntries = entered.size() > movies.size();
    if (fromEntries) {
      contents.warn("the disc's directory is damaged; its tracks were found from ENTRIES.VCD");
      movies = entered;
    }
    long omitted = !movies.isEmpty() && omitsGaps(movies.get(0).first()) ? PREGAP : 0;
    for (int i = 0; i < movies.size(); i++) {
      Extent movie = movies.get(i);
      long length = length(movies, i);
      if (i + 1 < movies.size()) {
        length = Math.min(length, movies.get(i + 1).first() - movie.first() - omitted);
      }
      Sectors sectors = volume.range(Math.max(0, movie.first() - (i + 1) * omitted), length);
      if (movie.sectors() != Extent.UNTIL_NEXT && 0 < sectors.count() && sectors.count() < length) {
        contents.warn("the image is cut short in " + movie.name());
      }
      int number = fromEntries ? Names.number(movie.name(), 2) : i + 1;
      contents.addTrack(movie.name(), number, Recording.in(sectors), tables, movie.first());
    }
  }

  /** An image made track by track lacks the gaps, so its first movie is where the gap belongs. */
  private boolean omitsGaps(long firstMovie) throws IOException {
    if (firstMovie < PREGAP || volume.address(firstMovie - PREGAP) == firstMovie - PREGAP) {
      return false;
    }
    for (int i = 0; i < MAX_FRONT_MARGIN; i++) {
      if (volume.startsPack(firstMovie - PREGAP + i)) {
        return true;
      }
    }
    return false;
  }

  /** Takes each run of real-time sectors past the known segment items for a movie or a still. */
  private void scan() throws IOException {
    long floor = 0;
    if (contents.hasSegmentItems()) {
      List<Extent> items = new ArrayList<>(tables.segmentItems());
      items.addAll(fileSystem.streams("SEGMENT"));
      for (Extent item : items) {
        floor = Math.max(floor, item.first() + item.sectors());
      }
    }
    long end = Math.min(volume.count(), MAX_SCANNED_SECTORS);
    int movies = 0;
    int stills = 0;
    for (long at = floor; at < end && movies < Disc.MAX_TRACKS - 1; at += SCAN_STEP) {
      if (!volume.isRealTime(at)) {
        continue;
      }
      long first = Math.max(floor, at - SCAN_STEP + 1);
      for (long next = at; next < end && next <= at + SCAN_GAP_STEPS * SCAN_STEP; ) {
        at = volume.isRealTime(next) ? next : at;
        next += SCAN_STEP;
      }
      Recording recording = Recording.in(volume.range(first, at + SCAN_STEP - first));
      if (recording != null && recording.still()) {
        contents.addSegmentItem(Names.segmentItem(++stills), 0, recording);
      } else if (recording != null) {
        contents.addTrack(Names.movie(++movies), 0, recording, tables, -1);
      }
    }
    if (movies + stills > 0) {
      contents.warn("the disc's directory is unreadable; its tracks were found from the sectors");
    }
  }

  /** Sorted by address, and no more than a disc can have. */
  private static List<Extent> inOrder(List<Extent> extents, int max) {
    extents.sort(Comparator.comparingLong(Extent::first));
    return extents.subList(0, Math.min(extents.size(), max));
  }

  /** An extent's length, cut where the next one starts. */
  private static long length(List<Extent> extents, int index) {
    Extent extent = extents.get(index);
    return index + 1 < extents.size()
        ? Math.min(extent.sectors(), extents.get(index + 1).first() - extent.first())
        : extent.sectors();
  }
}
