package io.github.cl450.mpeg.video.core;

import io.github.cl450.mpeg.video.kernel.Residuals;
import io.github.cl450.mpeg.video.syntax.ZigZag;

/**
 * Dequantisation (section 2.4.4) for one matrix at one quantizer_scale. The small levels, which are
 * nearly all, are worked out beforehand: the parser has not the registers to do it as it goes.
 */
final class Quantizer {
  /** Levels from minus this up to this are in the table. */
  static final int MAX_LISTED = 7;

  private static final int[] PLACES = new int[64];

  static {
    for (int index = 0; index < 64; index++) {
      PLACES[index] = Residuals.place(ZigZag.raster(index) / 8, ZigZag.raster(index) % 8);
    }
  }

  static final int SIZE = 1 << Residuals.TAG_SHIFT;

  /**
   * By {@link #row} plus scan index: the coefficient as {@link Residuals} holds it, less that very
   * index. Adding the index with the block's number above it gives the finished entry.
   */
  final int[] table = new int[SIZE];

  /** Whether the table has a coefficient that needs {@link Residuals#markLoneCoefficients}. */
  boolean hasLarge;

  private final int[] weights = new int[64];
  private final int bias;

  Quantizer(boolean intra) {
    bias = intra ? 0 : 1;
  }

  void load(byte[] matrix, int scale) {
    boolean large = false;
    for (int index = 0; index < 64; index++) {
      weights[index] = scale * (matrix[ZigZag.raster(index)] & 0xFF);
      for (int level = -MAX_LISTED; level <= MAX_LISTED; level++) {
        table[row(level) + index] = coefficient(level, index) - (row(level) + index);
      }
      large |= Residuals.isLarge(coefficient(MAX_LISTED, index));
    }
    hasLarge = large;
  }

  static int row(int level) {
    return 128 * (level + MAX_LISTED);
  }

  int coefficient(int level, int index) {
    int sign = level >> 31;
    int magnitude = ((2 * Math.abs(level) + bias) * weights[index]) >> 4;
    if (magnitude == 0) {
      return 0; // in column 0, so as not to count as sharing a row
    }
    magnitude = Math.min((magnitude - 1) | 1, 2047 - sign);
    return (((magnitude ^ sign) - sign) << Residuals.VALUE_SHIFT) | PLACES[index];
  }
}
