package io.github.cl450.mpeg.disc.sector;

/** What is wrong with a sector, or with the step from it to the next. */
public enum Flaw {
  NONE,
  /**
   * A header and then only zeros: as a drive writes a gap, and as some rippers fill a bad sector.
   */
  BLANK,
  /** Only zeros, with no header either. */
  ZEROS,
  /** A ripper's marker, or junk. */
  UNREADABLE,
  /** The sync pattern or the subheader is wrong, but there is MPEG data. */
  HEADER,
  /** The EDC is wrong. */
  CHECKSUM,
  /** The next sector is not a sector's length away. */
  SLIP,
  /** The next sector's address is too high. */
  SKIP;

  /** Whether nothing is left of the sector. */
  boolean isUnreadable() {
    return this == BLANK || this == ZEROS || this == UNREADABLE;
  }
}
