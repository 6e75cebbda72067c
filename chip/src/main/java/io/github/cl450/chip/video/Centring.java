package io.github.cl450.chip.video;

import io.github.cl450.chip.TvStandard;
import io.github.cl450.mpeg.video.core.Frame;

/** The size and place that the chip gives a window when left to itself (pages 11-31 to 11-33). */
public final class Centring {
  /** In output pixels. */
  public static final int MAX_WIDTH = 704;

  // The borders that centre the largest window.
  private static final int LEFT = 60;
  private static final int TOP = 18;

  private Centring() {}

  /** What there is of a picture from a column on, in output pixels; not positive if nothing. */
  public static int width(int pictureWidth, int xOffset) {
    return Math.min(2 * (pictureWidth - xOffset), MAX_WIDTH);
  }

  /** What there is of it from a row on, of the rows that are decoded whole; at least 1. */
  public static int height(int pictureWidth, int pictureHeight, int yOffset, TvStandard tv) {
    int decodedRows = 16 * (tv.maxMacroblocks() / Frame.macroblocks(pictureWidth));
    return Math.max(1, Math.min(Math.min(pictureHeight, decodedRows) - yOffset, tv.maxHeight()));
  }

  public static int left(int width) {
    return LEFT + (MAX_WIDTH - width) / 2;
  }

  public static int top(int height, TvStandard tv) {
    return TOP + (tv.maxHeight() - height) / 2;
  }
}
