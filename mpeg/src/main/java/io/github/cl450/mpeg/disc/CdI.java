package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.io.Fields.hasTag;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.CdIFiles.CdIFile;
import io.github.cl450.mpeg.disc.sector.Addresses;
import io.github.cl450.mpeg.disc.sector.Flaw;
import io.github.cl450.mpeg.disc.sector.LossLog;
import io.github.cl450.mpeg.disc.sector.Sector;
import io.github.cl450.mpeg.disc.sector.SectorFormat;
import io.github.cl450.mpeg.disc.sector.SectorReader;
import io.github.cl450.mpeg.disc.sector.Sectors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the movies of a CD-i. Its real-time files interleave up to 32 channels, with MPEG among
 * other pictures, sound and data, and no table says which: only every sector's subheader does.
 */
final class CdI {
  private static final int MAX_MOVIES = 999;

  /** In how many sectors each channel of a file has its turn. */
  private static final int INTERLEAVE = 75;

  private static final int READ_AHEAD = 64;

  /** How many films one channel of sound can go with: there are no more channels. */
  private static final int MAX_FILMS_A_SOUND = 32;

  private final Sectors track;

  /** The logical sector number of the track's first slot. */
  private final long start;

  private final byte[] data = new byte[SectorFormat.FORM_2_BYTES];
  private final CdIFiles files;
  private final SectorReader reader;
  private final LossLog log;
  private final List<Strand> strands = new ArrayList<>();

  /** The latest strand of each file number and channel. */
  private final Map<Integer, Strand> latest = new HashMap<>();

  /** For each file number, the latest slot that ended a file. */
  private final int[] fileEnds = new int[256];

  private CdI(Sectors track, long start, CdIFiles files) {
    this.track = track;
    this.start = start;
    this.files = files;
    reader = track.reader(READ_AHEAD);
    log = new LossLog(start);
    Arrays.fill(fileEnds, -1);
  }

  static boolean hasLabel(Sectors volume) throws IOException {
    byte[] label = volume.block(Iso9660.DESCRIPTOR_SECTOR);
    return hasTag(label, 1, label.length, "CD-I ");
  }

  /** Whether the first sectors have MPEG video, or MPEG audio, in more than one file or channel. */
  static boolean mixesMovies(Sectors sectors) throws IOException {
    Set<Integer> video = new HashSet<>();
    Set<Integer> audio = new HashSet<>();
    SectorReader reader = sectors.reader(READ_AHEAD);
    int turns = 0;
    int before = -1;
    for (int slot = 0; slot < INTERLEAVE; slot++) {
      Sector sector = reader.read(slot);
      if (sector.isMpegVideo() || sector.isMpegAudio()) {
        (sector.isMpegVideo() ? video : audio).add(key(sector));
        turns += key(sector) == before ? 0 : 1;
        before = key(sector);
      }
    }
    // Joined files follow one another; these take turns.
    return (video.size() > 1 || audio.size() > 1) && turns > 3;
  }

  /** Reads a volume, which may go on in later data tracks. */
  static Disc read(Sectors volume, List<Sectors> laterTracks, String form, Contents contents)
      throws IOException {
    CdIFiles files = new CdIFiles(volume);
    List<Sectors> tracks = new ArrayList<>(laterTracks);
    tracks.add(0, volume);
    long end = 0;
    long sectorsLeft = Disc.MAX_SECTORS;
    int moviesLeft = MAX_MOVIES;
    for (int i = 0; i < tracks.size(); i++) {
      Sectors track = tracks.get(i).range(0, sectorsLeft);
      CdI part = new CdI(track, i == 0 ? 0 : startOf(track, volume, end), files);
      boolean whole = part.scan(moviesLeft);
      part.addMovies(contents);
      if (!whole) {
        contents.warn(
            "the disc has more than the limit of " + MAX_MOVIES + " movies; the rest is left out");
        break;
      }
      end = part.start + track.count();
      sectorsLeft -= track.count();
      moviesLeft -= part.strands.size();
    }
    if (!contents.hasTracks()) {
      throw new MpegException(
          MpegException.Kind.NOT_MPEG,
          "this CD-i has no MPEG movie; its other pictures and sound need a CD-i emulator",
          0);
    }
    return contents.toDisc("CD-i, " + form, file -> new byte[0]);
  }

  /** By its own header, else by its place in the file, else a gap after the track before. */
  private static long startOf(Sectors track, Sectors volume, long endBefore) throws IOException {
    long address = track.address(0);
    long slot = volume.slotOf(track);
    return address >= endBefore ? address : slot >= 0 ? slot : endBefore + Addresses.PREGAP;
  }

  /** False if it stopped at the limit. */
  private boolean scan(int maxStrands) throws IOException {
    long end = track.count();
    for (int slot = 0; slot < end; slot++) {
      Sector sector = reader.read(slot);
      // A channel finds the flaws of its own sectors when it is read. These could be anyone's.
      switch (sector.flaw()) {
        case ZEROS, UNREADABLE, SLIP, SKIP -> log.add(reader, slot, sector);
        default -> {}
      }
      boolean mpeg = sector.startsPack() || sector.isMpegVideo() || sector.isMpegAudio();
      if (mpeg && !add(slot, sector, maxStrands)) {
        return false;
      }
      if (sector.endsFile()) {
        fileEnds[sector.fileNumber()] = slot;
      }
    }
    return true;
  }

  private boolean add(int slot, Sector sector, int maxStrands) throws IOException {
    if (sector.flaw() == Flaw.HEADER && !sector.hasSubheader()) {
      log.add(reader, slot, sector);
      return true;
    }
    CdIFile file = files.at(start + slot, sector.fileNumber());
    Strand strand = latest.get(key(sector));
    // With no directory, a file is new if a stream starts after the end of one.
    boolean goesOn =
        strand != null
            && Objects.equals(strand.file, file)
            && (file != null
                || fileEnds[strand.fileNumber] < strand.last()
                || !reader.startsStream(sector));
    if (strand == null || !goesOn) {
      if (strands.size() == maxStrands) {
        return false;
      }
      strand = new Strand(file, sector, reader.startsStream(sector));
      strands.add(strand);
      latest.put(key(sector), strand);
    }
    reader.copy(sector, 0, data, 0, data.length);
    strand.add(slot, data);
    return true;
  }

  /** Sound in a channel of its own goes with each film that it takes turns with. */
  private void addMovies(Contents contents) throws IOException {
    Map<Strand, List<Strand>> movies = new LinkedHashMap<>();
    strands.forEach(strand -> movies.put(strand, new ArrayList<>()));
    for (Strand sound : strands) {
      List<Strand> films =
          movies.keySet().stream()
              .filter(
                  film ->
                      sound.accompanies(film)
                          && FilmWithSound.hasRoom(
                              film, movies.getOrDefault(film, List.of()), sound))
              .limit(MAX_FILMS_A_SOUND)
              .toList();
      for (Strand film : films) {
        Objects.requireNonNull(movies.get(film)).add(sound);
        movies.remove(sound);
      }
    }
    for (Map.Entry<Strand, List<Strand>> movie : movies.entrySet()) {
      contents.addMovie(toItem(movie.getKey(), movie.getValue(), contents));
    }
  }

  private Item toItem(Strand strand, List<Strand> sounds, Contents contents) throws IOException {
    long first = strand.first() - (strand.startsWhole ? 0L : INTERLEAVE);
    int last = strand.last();
    for (Strand sound : sounds) {
      first = Math.min(first, sound.first());
      last = Math.max(last, sound.last());
    }
    long end = last + 1L;
    // Until its file has ended, an unreadable sector may have been its last.
    boolean ended = reader.endsStream(reader.read(last));
    while (!ended && end <= last + INTERLEAVE && end < track.count()) {
      ended = reader.read(end++).endsFile();
    }
    LossLog losses = log.within(first, end);
    String file =
        strand.file != null && !strand.file.name().isEmpty()
            ? strand.file.name()
            : "FILE" + strand.fileNumber;
    return new Item(
        contents.unique(file + "_CH" + strand.channel),
        sounds.isEmpty()
            ? track.userData(strand.slots(), losses)
            : new FilmWithSound(track, strand, sounds, losses),
        false,
        List.of(),
        Map.of());
  }

  private static int key(Sector sector) {
    return sector.fileNumber() << 8 | sector.channel();
  }
}
