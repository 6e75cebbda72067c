package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_1_BYTES;
import static io.github.cl450.mpeg.io.Fields.u32;

import io.github.cl450.mpeg.disc.sector.Sectors;
import java.io.IOException;

/** The control files of an image: from the directory, else from their fixed sectors. */
final class Volume implements ControlFiles {
  private static final int PSD_SIZE = 44;

  private final Sectors sectors;
  private final Iso9660 fileSystem;

  Volume(Sectors sectors, Iso9660 fileSystem) {
    this.sectors = sectors;
    this.fileSystem = fileSystem;
  }

  @Override
  public byte[] read(ControlFile file) throws IOException {
    for (String directory : file.directories()) {
      for (Iso9660.IsoFile entry : fileSystem.files(directory)) {
        if (file.isNamed(entry.name()) && entry.first() < sectors.count()) {
          return read(sectors, entry.first(), Math.min(entry.bytes(), file.maxBytes()));
        }
      }
    }
    byte[] info = sectors.block(ControlFile.INFO.sector);
    long psdBytes = u32(info, PSD_SIZE);
    boolean hasPlace = file.sector >= 0 && (file.sector < ControlFile.LOT.sector || psdBytes > 0);
    return hasPlace && DiscTables.isInfo(info)
        ? read(
            sectors,
            file.sector,
            file == ControlFile.PSD ? Math.min(psdBytes, file.maxBytes()) : file.maxBytes())
        : new byte[0];
  }

  /** The bytes of an ordinary file, or as many as the image holds. */
  static byte[] read(Sectors sectors, long first, long length) throws IOException {
    long held = Math.max(0, sectors.count() - first) * FORM_1_BYTES;
    byte[] bytes = new byte[(int) Math.min(length, held)];
    for (int at = 0; at < bytes.length; at += FORM_1_BYTES) {
      byte[] sector = sectors.block(first + at / FORM_1_BYTES);
      System.arraycopy(sector, 0, bytes, at, Math.min(FORM_1_BYTES, bytes.length - at));
    }
    return bytes;
  }
}
