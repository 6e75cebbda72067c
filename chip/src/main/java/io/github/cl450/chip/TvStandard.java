package io.github.cl450.chip;

/**
 * The two video formats (Table 11-7), with the BT.601 raster of each. Snapshots rely on their
 * order.
 */
public enum TvStandard {
  /** 525 lines, 59.94 fields a second. */
  NTSC(4, 240, 330, 858, 525),
  /** 625 lines, 50 fields a second. */
  PAL(3, 288, 396, 864, 625);

  /** The frequency of VCLK in both. */
  public static final int VCLK_HZ = 13_500_000;

  private final int format;
  private final int maxHeight;
  private final int maxMacroblocks;
  private final int lineVclks;
  private final int frameLines;

  TvStandard(int format, int maxHeight, int maxMacroblocks, int lineVclks, int frameLines) {
    this.format = format;
    this.maxHeight = maxHeight;
    this.maxMacroblocks = maxMacroblocks;
    this.lineVclks = lineVclks;
    this.frameLines = frameLines;
  }

  /** {@return the argument of SetVideoFormat} */
  public int format() {
    return format;
  }

  /** {@return the most lines that the output window has} */
  public int maxHeight() {
    return maxHeight;
  }

  /** {@return how many macroblocks of a picture the chip decodes} */
  public int maxMacroblocks() {
    return maxMacroblocks;
  }

  /** {@return the VCLK periods in a line} */
  public int lineVclks() {
    return lineVclks;
  }

  /** {@return the lines in two fields} */
  public int frameLines() {
    return frameLines;
  }

  /** {@return the whole lines in a field} */
  public int fieldLines() {
    return frameLines / 2;
  }

  /** {@return the GCLK periods in a field, rounded down} */
  public int fieldTicks() {
    return (int) (Cl450.GCLK_HZ * (long) lineVclks * frameLines / (2L * VCLK_HZ));
  }
}
