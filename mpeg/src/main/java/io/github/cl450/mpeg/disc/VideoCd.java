package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.sector.Addresses.PREGAP;

import io.github.cl450.mpeg.disc.sector.Ending;
import io.github.cl450.mpeg.disc.sector.Sector;
import io.github.cl450.mpeg.disc.sector.SectorFormat;
import io.github.cl450.mpeg.disc.sector.Sectors;
import java.io.IOException;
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

  /** How many sectors are searched for a pack where an omitted gap would bring a movie. */
  private static final int MAX_FRONT_MARGIN = 50;

  private final Sectors volume;
  private final DiscTables tables;
  private final Iso9660 fileSystem;
  private final Contents contents;

  private VideoCd(Sectors volume, Contents contents) throws IOException {
    this.volume = volume;
    this.tables =
        new DiscTables(
            volume.block(ControlFile.INFO.sector), volume.block(ControlFile.ENTRIES.sector));
    this.fileSystem = new Iso9660(volume);
    this.contents = contents;
  }

  /** See {@link Discs#read}. */
  static Disc read(Sectors volume, List<DataTrack> tracks, String form, Contents contents)
      throws IOException {
    VideoCd disc = new VideoCd(volume, contents);
    long segmentsEnd = disc.addSegmentItems();
    if (tracks.size() > 1 || tracks.get(0).number() > 1) {
      disc.addTracks(tracks);
    } else {
      disc.addListedMovies();
      if (!contents.hasTracks()) {
        disc.scan(segmentsEnd);
      }
    }
    return contents.toDisc(
        disc.tables.standard() + ", " + form, new Volume(volume, disc.fileSystem));
  }

  /** Gives the sector after the last of them. */
  private long addSegmentItems() throws IOException {
    List<Extent> files = inOrder(fileSystem.streams("SEGMENT"), Disc.MAX_SEGMENTS);
    List<Extent> movies = movieFiles();
    boolean hasDirectory = !files.isEmpty() || !movies.isEmpty();
    movies = movies.isEmpty() ? inOrder(tables.movies(), 1) : movies;
    long firstMovie = movies.isEmpty() ? Extent.UNTIL_NEXT : movies.get(0).first();
    SegmentItems items =
        new SegmentItems(volume, tables.segmentItems(), files, firstMovie, hasDirectory);
    items.addTo(contents);
    return items.end();
  }

  private List<Extent> movieFiles() throws IOException {
    List<Extent> files = fileSystem.streams("MPEGAV");
    files.addAll(fileSystem.streams("MPEG2"));
    return inOrder(files, Disc.MAX_TRACKS - 1);
  }

  private void addTracks(List<DataTrack> tracks) throws IOException {
    List<Extent> files = movieFiles();
    boolean listed = files.size() >= tracks.get(tracks.size() - 1).number() - 1;
    for (DataTrack track : tracks) {
      int movie = track.number() - 1;
      if (movie > 0) {
        Extent file = listed && movie <= files.size() ? files.get(movie - 1) : null;
        Sectors sectors = track.sectors() == null ? null : inPlace(track.sectors(), movie);
        // A directory may count the gap after a file, which the image need not have.
        if (file != null && sectors != null) {
          warnIfCut(sectors.toEndOfFile().range(0, file.sectors() - PREGAP), file);
        }
        String name = file != null ? file.name() : Names.movie(movie);
        addMovie(name, movie, sectors, file != null ? file.first() : -1, track.number());
      }
    }
  }

  /**
   * Where the table and the disc agree on a track's place, its sectors' headers may know better.
   */
  private Sectors inPlace(Sectors track, int movie) throws IOException {
    long slot = volume.slotOf(track);
    List<DiscTables.EntryPoint> entries = tables.entryPoints(movie);
    long lead = slot < 0 || entries.isEmpty() ? -1 : entries.get(0).sector() - slot;
    return lead >= 0 && lead < PREGAP
        ? volume.toEndOfFile().span(slot, track.limit(), slot)
        : track;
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
      Sectors sectors =
          volume.span(movie.first(), length, Math.max(0, movie.first() - (i + 1) * omitted));
      warnIfCut(sectors, movie);
      int number = fromEntries ? Names.number(movie.name(), 2) : i + 1;
      addMovie(movie.name(), number, sectors, movie.first(), 1);
    }
  }

  private void warnIfCut(Sectors sectors, Extent file) throws IOException {
    if (file.sectors() == Extent.UNTIL_NEXT || sectors.count() == 0 || !sectors.isCutShort()) {
      return;
    }
    // A size should count 2048 bytes a sector, but some count up to all 2352.
    long least = file.sectors() * SectorFormat.FORM_1_BYTES / SectorFormat.RAW_BYTES;
    Ending ending = Ending.of(sectors);
    if (!ending.marked() && (sectors.count() < least || ending.emptySlots() == 0)) {
      contents.addCutShort(file.name());
    }
  }

  /** {@code track} is the number of the image's track that the sectors are in. */
  private void addMovie(String name, int movie, @Nullable Sectors sectors, long address, int track)
      throws IOException {
    boolean fileSystem = sectors != null && Iso9660.hasDescriptor(sectors);
    Recording recording = sectors == null || fileSystem ? null : Recording.in(sectors);
    if (sectors != null && recording == null && (fileSystem || holdsFiles(sectors))) {
      contents.addDataTrack(track);
    } else {
      contents.addTrack(name, movie, recording, tables, address);
    }
  }

  private static boolean holdsFiles(Sectors sectors) throws IOException {
    return sectors.sector(0).content() == Sector.Content.FILE_DATA;
  }

  /** An image made track by track lacks the gaps, so its first movie is where the gap belongs. */
  private boolean omitsGaps(long firstMovie) throws IOException {
    if (firstMovie < PREGAP || volume.address(firstMovie - PREGAP) == firstMovie - PREGAP) {
      return false;
    }
    for (int i = 0; i < MAX_FRONT_MARGIN; i++) {
      if (volume.sector(firstMovie - PREGAP + i).startsPack()) {
        return true;
      }
    }
    return false;
  }

  /** Takes each run of real-time sectors past the known segment items for a movie or a still. */
  private void scan(long floor) throws IOException {
    long end = Math.min(volume.count(), Disc.MAX_SECTORS);
    int movies = 0;
    int stills = 0;
    for (long at = floor; at < end && movies < Disc.MAX_TRACKS - 1; at += SCAN_STEP) {
      if (!volume.sector(at).isRealTime()) {
        continue;
      }
      long first = Math.max(floor, at - SCAN_STEP + 1);
      for (long next = at; next < end && next <= at + SCAN_GAP_STEPS * SCAN_STEP; ) {
        at = volume.sector(next).isRealTime() ? next : at;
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
    } else if (Iso9660.hasDescriptor(volume) && !tables.hasInfo()) {
      contents.addDataTrack(1);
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
