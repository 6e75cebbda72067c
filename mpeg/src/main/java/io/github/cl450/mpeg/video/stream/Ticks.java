package io.github.cl450.mpeg.video.stream;

/**
 * Time in units of 1/9,000,000 s, in which a microsecond, a count of the 90 kHz clock and every
 * picture period are whole numbers: sums never drift.
 */
public final class Ticks {
  /** No time is known. */
  public static final long NONE = Long.MIN_VALUE;

  public static final long PER_SECOND = 9_000_000;
  public static final long PER_STAMP = 100;
  private static final long PER_US = 9;

  /** Makes up for the rounding of a time that has been through microseconds. */
  public static final long SLACK = PER_US;

  /** Keeps arithmetic on a caller's wildest time from overflowing. */
  private static final long MAX_US = Long.MAX_VALUE / 64;

  private Ticks() {}

  public static long fromUs(long us) {
    return Math.max(-MAX_US, Math.min(us, MAX_US)) * PER_US;
  }

  public static long toUs(long ticks) {
    return Math.floorDiv(ticks + PER_US / 2, PER_US);
  }
}
