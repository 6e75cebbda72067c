package io.github.cl450.mpeg.video.core;

import io.github.cl450.mpeg.video.kernel.Residuals;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import io.github.cl450.mpeg.video.syntax.ZigZag;
import java.util.Arrays;

/**
 * The quantizer matrices in scan order, premultiplied by every quantizer_scale. An entry holds the
 * product in its upper half and the coefficient's place in its lower.
 */
final class Weights {
  /** Set in the entries of the first row, but for the DC coefficient's. */
  static final int TOP_ROW_AC = 1 << 15;

  private final byte[] intraMatrix = new byte[64];
  private final byte[] nonIntraMatrix = new byte[64];
  private final int[][] intra = new int[32][64];
  private final int[][] nonIntra = new int[32][64];
  private boolean loaded;

  void load(SequenceHeader sequence) {
    load(sequence.intraMatrix, intraMatrix, intra);
    load(sequence.nonIntraMatrix, nonIntraMatrix, nonIntra);
    loaded = true;
  }

  int[] intra(int quantizerScale) {
    return intra[quantizerScale];
  }

  int[] nonIntra(int quantizerScale) {
    return nonIntra[quantizerScale];
  }

  private void load(byte[] matrix, byte[] held, int[][] tables) {
    if (loaded && Arrays.equals(matrix, held)) {
      return;
    }
    System.arraycopy(matrix, 0, held, 0, 64);
    for (int i = 0; i < 64; i++) {
      int raster = ZigZag.raster(i);
      int place =
          Residuals.place(raster / 8, raster % 8) | (raster > 0 && raster < 8 ? TOP_ROW_AC : 0);
      for (int scale = 0; scale < tables.length; scale++) {
        tables[scale][i] = ((scale * (matrix[raster] & 0xFF)) << 16) | place;
      }
    }
  }
}
