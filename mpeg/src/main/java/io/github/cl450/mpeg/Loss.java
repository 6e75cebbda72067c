package io.github.cl450.mpeg;

/**
 * A run of a disc's sectors at which some of a track is missing or in doubt.
 *
 * @param cause what is wrong with them
 * @param position where they lie in the track's {@linkplain Track#size bytes}
 * @param firstSector the number of the first on the disc
 * @param sectors how many there are; 0 if that is not known
 * @param seconds roughly how far into the track they lie; -1 if that is not known
 */
public record Loss(Cause cause, long position, long firstSector, long sectors, long seconds) {
  /** What is wrong with sectors. Later releases may add causes. */
  public enum Cause {
    /** Zeros or a ripper's marker stand in their place. */
    UNREADABLE,
    /** The image goes on without them. */
    MISSING,
    /** Bytes were lost or added. */
    SLIPPED,
    /** Their headers are damaged. */
    BAD_HEADER,
    /** Their checksums are wrong. */
    BAD_CHECKSUM,
    /** The list is full, and this stands for all further losses. */
    UNLISTED
  }

  /** {@return a line for people: "sectors 500 to 539 are unreadable, about 0:06 in"} */
  public String description() {
    boolean one = sectors == 1;
    String which =
        one
            ? "sector " + firstSector
            : "sectors " + firstSector + " to " + (firstSector + sectors - 1);
    String what =
        switch (cause) {
          case UNREADABLE -> which + (one ? " is" : " are") + " unreadable";
          case MISSING -> which + (one ? " is" : " are") + " missing";
          case SLIPPED -> "bytes were lost or added at " + which;
          case BAD_HEADER -> which + (one ? " has a damaged header" : " have damaged headers");
          case BAD_CHECKSUM -> which + (one ? " has a wrong checksum" : " have wrong checksums");
          case UNLISTED -> "more sectors are damaged, from sector " + firstSector + " on";
        };
    return seconds < 0
        ? what
        : what
            + ", about "
            + seconds / 60
            + (seconds % 60 < 10 ? ":0" : ":")
            + seconds % 60
            + " in";
  }
}
