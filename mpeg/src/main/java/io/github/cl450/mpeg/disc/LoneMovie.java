package io.github.cl450.mpeg.disc;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.sector.Sector;
import io.github.cl450.mpeg.disc.sector.Sectors;
import io.github.cl450.mpeg.disc.sector.Stretch;
import io.github.cl450.mpeg.io.ByteSource;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sectors in which MPEG data was found with no table to lead there: as a rule one movie, such as a
 * .DAT file or one track of an image.
 */
public final class LoneMovie {
  /** More than a lone track's gap and margin, and less than a disc has before any MPEG data. */
  private static final int MIN_FILE_SYSTEM_SECTORS = 200;

  private final Sectors sectors;
  private final long first;
  private final boolean wholeDisc;
  private final boolean mixed;

  /**
   * Looks at a file's sectors.
   *
   * @param position where the first MPEG data is in the file
   * @param riff whether the file is RIFF/CDXA, and so no whole disc
   * @throws MpegException if that data is an ordinary file's, or cannot be sorted out on a pipe
   */
  public LoneMovie(Sectors sectors, long position, boolean riff) throws IOException {
    this.sectors = sectors;
    long slot = sectors.indexOf(position);
    boolean labelled =
        slot > Iso9660.DESCRIPTOR_SECTOR && CdI.hasLabel(Discs.volume(sectors.range(0, slot)));
    boolean isFile = sectors.sector(slot).content() == Sector.Content.FILE_DATA;
    first = isFile ? Stretch.firstMpeg(sectors, slot) : slot;
    if (first < 0) {
      throw Contents.dataDiscRefusal();
    }
    wholeDisc = !riff && (labelled || first >= MIN_FILE_SYSTEM_SECTORS);
    mixed = (labelled || sectors.seekable()) && CdI.mixesMovies(sectors.from(first));
    if (mixed && !sectors.seekable()) {
      throw new MpegException(
          MpegException.Kind.NEEDS_PATH,
          "this is a CD-i that interleaves several movies, which a pipe cannot sort out; open its file",
          position);
    }
  }

  /** Null unless it turns out to hold several movies: a disc with no tables, or a CD-i's file. */
  public @Nullable Disc asDisc() throws IOException {
    if (mixed) {
      return CdI.read(sectors, List.of(), "interleaved sectors", new Contents());
    }
    return wholeDisc && sectors.seekable() ? Discs.readBare(sectors) : null;
  }

  /** The movie's stream. */
  public ByteSource bytes() throws IOException {
    return Stretch.from(sectors, first).bytes();
  }

  public List<String> warnings() {
    return wholeDisc
        ? List.of("a disc image on a pipe plays as one movie; open its file to pick tracks")
        : List.of();
  }
}
