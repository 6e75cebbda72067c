package io.github.cl450.chip.micro;

/** Time stamps, kept in quarters of a 90 kHz count so that every picture period is whole. */
final class TimeStamp {
  static final long NONE = -1;
  static final long MASK = (1L << 35) - 1;

  /** The Vld bit of NewPacket's timeStamp2. */
  static final int VALID = 0x8000;

  private TimeStamp() {}

  /** The 33 bits that three arguments hold. */
  static long join(int high, int middle, int low) {
    return ((long) (high & 7) << 30) | ((long) (middle & 0x7FFF) << 15) | (low & 0x7FFF);
  }

  /** How far the first lies after the second, the short way round. */
  static long difference(long later, long earlier) {
    return ((later - earlier) << 29) >> 29;
  }

  /** The stamp so many pictures later, which from {@link #NONE} is none. */
  static long after(long stamp, int pictures, int pictureRate) {
    return stamp == NONE ? NONE : (stamp + (long) pictures * period(pictureRate)) & MASK;
  }

  /** The period for a picture_rate code. Codes past the chip's limit run at 30 Hz. */
  private static int period(int pictureRate) {
    return switch (pictureRate) {
      case 1 -> 15015;
      case 2 -> 15000;
      case 3 -> 14400;
      case 4 -> 12012;
      default -> 12000;
    };
  }
}
