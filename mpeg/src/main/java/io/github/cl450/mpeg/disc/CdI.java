package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.io.Fields.hasTag;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.CdIFiles.CdIFile;
import io.github.cl450.mpeg.disc.sector.Flaw;
import io.github.cl450.mpeg.disc.sector.LossLog;
import io.github.cl450.mpeg.disc.sector.Sector;
import io.github.cl450.mpeg.disc.sector.SectorReader;
import io.github.cl450.mpeg.disc.sector.Sectors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the movies of a CD-i. Its real-time files interleave up to 32 channels, with MPEG among
 * other pictures, sound and data, and no table says which: only every sector's subheader does.
 */
final class CdI {
  private static final int MAX_MOVIES = 999;

  /** In how many sectors each channel of a file has its turn. */
  private static final int INTERLEAVE = 75;

  private static final int READ_AHEAD = 64;

  /** The MPEG sectors of one channel of one file: its video and its sound alike. */
  private static final class Strand {
    final @Nullable CdIFile file;
    final int fileNumber;
    final int channel;
    int[] slots = new int[INTERLEAVE];
    int count;
    boolean startsWhole;

    Strand(@Nullable CdIFile file, Sector first) {
      this.file = file;
      fileNumber = first.fileNumber();
      channel = first.channel();
    }

    void add(int slot) {
      slots = count < slots.length ? slots : Arrays.copyOf(slots, 2 * count);
      slots[count++] = slot;
    }

    int last() {
      return slots[count - 1];
    }
  }

  private final Sectors volume;
  private final CdIFiles files;
  private final SectorReader reader;
  private final LossLog log = new LossLog(0);
  private final List<Strand> strands = new ArrayList<>();

  /** The latest strand of each file number and channel. */
  private final Map<Integer, Strand> latest = new HashMap<>();

  /** For each file number, the latest slot that ended a file. */
  private final int[] fileEnds = new int[256];

  private CdI(Sectors volume) throws IOException {
    this.volume = volume;
    files = new CdIFiles(volume);
    reader = volume.reader(READ_AHEAD);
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

  static Disc read(Sectors volume, String form, Contents contents) throws IOException {
    CdI disc = new CdI(volume);
    if (!disc.scan()) {
      contents.warn(
          "the disc has more than the limit of " + MAX_MOVIES + " movies; the rest is left out");
    }
    if (disc.strands.isEmpty()) {
      throw new MpegException(
          MpegException.Kind.NOT_MPEG,
          "this CD-i has no MPEG movie; its other pictures and sound need a CD-i emulator",
          0);
    }
    for (Strand strand : disc.strands) {
      contents.addMovie(disc.toItem(strand, contents));
    }
    return contents.toDisc("CD-i, " + form, file -> new byte[0]);
  }

  /** False if it stopped at the limit. */
  private boolean scan() throws IOException {
    long end = Math.min(volume.count(), Disc.MAX_SECTORS);
    for (int slot = 0; slot < end; slot++) {
      Sector sector = reader.read(slot);
      // A channel finds the flaws of its own sectors when it is read. These could be anyone's.
      switch (sector.flaw()) {
        case ZEROS, UNREADABLE, SLIP, SKIP -> log.add(reader, slot, sector);
        default -> {}
      }
      boolean mpeg = sector.startsPack() || sector.isMpegVideo() || sector.isMpegAudio();
      if (mpeg && !add(slot, sector)) {
        return false;
      }
      if (sector.endsFile()) {
        fileEnds[sector.fileNumber()] = slot;
      }
    }
    return true;
  }

  private boolean add(int slot, Sector sector) throws IOException {
    if (sector.flaw() == Flaw.HEADER && !sector.hasSubheader()) {
      log.add(reader, slot, sector);
      return true;
    }
    CdIFile file = files.at(slot, sector.fileNumber());
    Strand strand = latest.get(key(sector));
    // With no directory, a file is new if a stream starts after the end of one.
    boolean goesOn =
        strand != null
            && Objects.equals(strand.file, file)
            && (file != null
                || fileEnds[strand.fileNumber] < strand.last()
                || !reader.startsStream(sector));
    if (strand == null || !goesOn) {
      if (strands.size() == MAX_MOVIES) {
        return false;
      }
      strand = new Strand(file, sector);
      strand.startsWhole = reader.startsStream(sector);
      strands.add(strand);
      latest.put(key(sector), strand);
    }
    strand.add(slot);
    return true;
  }

  private Item toItem(Strand strand, Contents contents) throws IOException {
    long first = strand.slots[0] - (strand.startsWhole ? 0L : INTERLEAVE);
    long end = strand.last() + 1L;
    // Until its file has ended, an unreadable sector may have been its last.
    boolean ended = reader.endsStream(reader.read(strand.last()));
    while (!ended && end <= strand.last() + INTERLEAVE && end < volume.count()) {
      ended = reader.read(end++).endsFile();
    }
    String file =
        strand.file != null && !strand.file.name().isEmpty()
            ? strand.file.name()
            : "FILE" + strand.fileNumber;
    return new Item(
        contents.unique(file + "_CH" + strand.channel),
        volume.userData(Arrays.copyOf(strand.slots, strand.count), log.within(first, end)),
        false,
        List.of(),
        Map.of());
  }

  private static int key(Sector sector) {
    return sector.fileNumber() << 8 | sector.channel();
  }
}
