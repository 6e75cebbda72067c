package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.io.Fields.hasTag;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A whole disc's sectors with no track table: a bare .bin, .img or .mdf. */
public final class RawImage {
  /** More than a lone track's gap and margin, and less than a disc has before any MPEG data. */
  private static final int MIN_FILE_SYSTEM_SECTORS = 200;

  private static final int MODE_1_HEADER_BYTES = 16;

  private RawImage() {}

  /** Reads a seekable file; null if it starts with no file system. */
  public static @Nullable Disc read(ByteSource file) throws IOException {
    for (int size : Sectors.FRAMED_SIZES) {
      Sectors sectors = Sectors.at(file, 0, size);
      if (VideoCd.startsVolume(sectors) || VideoCd.startsVolume(sectors.from(Sectors.PREGAP))) {
        return read(sectors);
      }
    }
    byte[] sector =
        ByteSources.readPadded(file, (long) Iso9660.DESCRIPTOR_SECTOR * Sectors.RAW_BYTES, 32);
    if (hasTag(sector, MODE_1_HEADER_BYTES, sector.length, Iso9660.DESCRIPTOR_TAG)) {
      throw new MpegException(
          "this is an image of a data CD (Mode 1), not of a Video CD; mount it and open its files",
          0);
    }
    return null;
  }

  /** Reads sectors of a seekable file, whose file system may be lost. */
  public static Disc read(Sectors sectors) throws IOException {
    String form = "image of " + sectors.size() + "-byte sectors";
    return VideoCd.read(List.of(new VideoCd.Track(1, sectors)), form, new Contents());
  }

  /** Whether so many sectors precede the first pack that they are a disc, not a lone movie. */
  public static boolean hasRoomForFileSystem(Sectors sectors, long firstPackPosition) {
    return sectors.indexOf(firstPackPosition) >= MIN_FILE_SYSTEM_SECTORS;
  }
}
