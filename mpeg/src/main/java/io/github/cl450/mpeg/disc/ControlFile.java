package io.github.cl450.mpeg.disc;

import io.github.cl450.mpeg.disc.sector.SectorFormat;

/** The files that tell a player what is on a Video CD and how to play it. */
public enum ControlFile {
  INFO(150, 1),
  ENTRIES(151, 1),
  /** The list ID offset table. */
  LOT(152, 32),
  /** The play sequence descriptor. Its offsets are 16 bits in units of 8 bytes. */
  PSD(184, 256),
  /** The twin of LOT for {@link #PSD_X}. */
  LOT_X(-1, 32),
  /** The extended PSD of a Video CD 2.0, which has the hot spots. */
  PSD_X(-1, 256);

  /** The logical sector that the standard gives it; -1 if only the directory can tell. */
  final int sector;

  private final int maxSectors;

  ControlFile(int sector, int maxSectors) {
    this.sector = sector;
    this.maxSectors = maxSectors;
  }

  public int maxBytes() {
    return maxSectors * SectorFormat.FORM_1_BYTES;
  }

  /** The directories of the root in which it may be. */
  public String[] directories() {
    return sector < 0 ? new String[] {"EXT"} : new String[] {"VCD", "SVCD"};
  }

  /** Whether it is the file of a name in upper case. */
  public boolean isNamed(String canonical) {
    return canonical.equals(name() + ".VCD") || canonical.equals(name() + ".SVD");
  }
}
