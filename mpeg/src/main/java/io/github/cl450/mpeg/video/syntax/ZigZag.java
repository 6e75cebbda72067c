package io.github.cl450.mpeg.video.syntax;

/** The order in which coefficients and matrices are sent. */
public final class ZigZag {
  private static final byte[] RASTER = new byte[64];

  static {
    int index = 0;
    for (int diagonal = 0; diagonal < 15; diagonal++) {
      for (int step = Math.max(0, diagonal - 7); step <= Math.min(7, diagonal); step++) {
        int row = diagonal % 2 == 1 ? step : diagonal - step;
        RASTER[index++] = (byte) (8 * row + diagonal - row);
      }
    }
  }

  private ZigZag() {}

  /** The place in a block, row by row, of the coefficient sent as number {@code index}. */
  public static int raster(int index) {
    return RASTER[index];
  }
}
