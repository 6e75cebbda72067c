package io.github.cl450.app.io;

import io.github.cl450.mpeg.Track;
import java.math.BigDecimal;
import java.util.Locale;

/** Numbers and tracks as people read them. */
public final class Words {
  private Words() {}

  public static String count(long number, String noun) {
    return (number == 0 ? "no" : Long.toString(number)) + " " + noun + (number == 1 ? "" : "s");
  }

  /** As in 1:02:03.456, without the hours if there are none. */
  public static String time(long us) {
    long ms = Math.max(0, (us + 500) / 1000);
    String rest = String.format(Locale.ROOT, "%02d.%03d", ms / 1000 % 60, ms % 1000);
    long minutes = ms / 60_000;
    return minutes < 60
        ? minutes + ":" + rest
        : String.format(Locale.ROOT, "%d:%02d:%s", minutes / 60, minutes % 60, rest);
  }

  public static String seconds(long us) {
    return decimal((double) us / 1e6) + " s";
  }

  /** With up to three decimal places. */
  public static String decimal(double value) {
    return BigDecimal.valueOf(Math.round(1000 * value), 3).stripTrailingZeros().toPlainString();
  }

  /** As in "Track 2". */
  public static String label(Track track) {
    return (track.isStill() ? "Still " : "Track ") + track.number();
  }
}
