package io.github.cl450.mpeg.video.core;

import java.util.Arrays;

/**
 * A {@link Quantizer} for each scale of the intra or the non-intra matrix, made when first used.
 */
final class Quantizers {
  private final byte[] matrix = new byte[64];
  private final Quantizer[] byScale = new Quantizer[32];
  private final boolean intra;

  /** A bit for each scale whose quantizer has the present matrix. */
  private int loaded;

  Quantizers(boolean intra) {
    this.intra = intra;
  }

  void setMatrix(byte[] values) {
    if (!Arrays.equals(values, matrix)) {
      System.arraycopy(values, 0, matrix, 0, 64);
      loaded = 0;
    }
  }

  Quantizer at(int scale) {
    if ((loaded & (1 << scale)) == 0) {
      load(scale);
    }
    return byScale[scale];
  }

  private void load(int scale) {
    byScale[scale] = byScale[scale] == null ? new Quantizer(intra) : byScale[scale];
    byScale[scale].load(matrix, scale);
    loaded |= 1 << scale;
  }
}
