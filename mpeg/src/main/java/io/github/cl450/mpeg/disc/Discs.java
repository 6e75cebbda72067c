package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.sector.Addresses.PREGAP;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.sector.SectorFormat;
import io.github.cl450.mpeg.disc.sector.Sectors;
import io.github.cl450.mpeg.disc.sector.Stretch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Tells which kind of disc an image's tracks are, and has it read. */
public final class Discs {
  private Discs() {}

  /**
   * Reads an image. If it has only one data track, that is taken to span the whole disc.
   *
   * @param form what the image is, for the description
   * @param contents empty but for any warnings
   */
  public static Disc read(List<DataTrack> tracks, String form, Contents contents)
      throws IOException {
    List<Sectors> present = new ArrayList<>();
    boolean whole = false;
    for (DataTrack track : tracks) {
      Sectors sectors = track.sectors();
      if (sectors != null) {
        present.add(sectors);
        whole |= sectors.size() >= SectorFormat.FORM_2_BYTES;
      }
    }
    if (present.isEmpty()) {
      throw new MpegException(
          MpegException.Kind.NOT_MPEG, "this is an image of an audio CD, not of a Video CD", 0);
    }
    Sectors volume = volume(present.get(0));
    boolean hasInfo = DiscTables.isInfo(volume.block(ControlFile.INFO.sector));
    boolean cdI = CdI.hasLabel(volume) || (!hasInfo && tracks.size() == 1 && mixesMovies(volume));
    if (!whole) {
      throw !cdI && !hasInfo
          ? Contents.dataDiscRefusal()
          : new MpegException(
              "this image has 2048-byte sectors, which cuts a disc's movie sectors short; copy the"
                  + " disc again with raw sectors (MODE2/2352)",
              0);
    }
    return cdI
        ? CdI.read(volume, present.subList(1, present.size()), form, contents)
        : VideoCd.read(volume, tracks, form, contents);
  }

  /** Reads a whole disc's sectors with no track table: a bare .bin, .img or .mdf. */
  public static Disc readBare(Sectors sectors) throws IOException {
    String form = "image of " + sectors.size() + "-byte sectors";
    return read(List.of(new DataTrack(1, sectors)), form, new Contents());
  }

  /** Whether a file system starts at the first of these sectors, or after a gap. */
  public static boolean hasVolume(Sectors sectors) throws IOException {
    return startsVolume(sectors) || startsVolume(sectors.from(PREGAP));
  }

  /** From logical sector 0, before which some images keep the first track's gap. */
  static Sectors volume(Sectors firstTrack) throws IOException {
    Sectors afterGap = firstTrack.from(PREGAP);
    return !startsVolume(firstTrack) && startsVolume(afterGap) ? afterGap : firstTrack;
  }

  /** As does a CD-i whose label is lost, or one in the form of a CD-ROM. */
  private static boolean mixesMovies(Sectors volume) throws IOException {
    long first = Stretch.firstMpeg(volume, 0);
    return first >= 0 && CdI.mixesMovies(volume.from(first));
  }

  private static boolean startsVolume(Sectors sectors) throws IOException {
    return Iso9660.hasDescriptor(sectors)
        || CdI.hasLabel(sectors)
        || DiscTables.isInfo(sectors.block(ControlFile.INFO.sector));
  }
}
