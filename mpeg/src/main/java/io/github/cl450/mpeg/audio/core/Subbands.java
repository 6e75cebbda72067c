package io.github.cl450.mpeg.audio.core;

import java.util.Arrays;

/**
 * A frame's subband samples: a row for each subband, with the time slots of the first channel and
 * then those of the second. Rows let the DCT work on every slot at once.
 */
public final class Subbands {
  public static final int COUNT = 32;

  /** The standard's table B.1, and its continuation for the index 63 that some encoders use. */
  private static final float[] SCALEFACTORS = new float[64];

  static {
    double[] thirds = {2, 1.5874010519681994, 1.2599210498948732};
    for (int index = 0; index < SCALEFACTORS.length; index++) {
      SCALEFACTORS[index] = (float) (thirds[index % 3] / (1 << (index / 3)));
    }
  }

  private final float[][] rows = new float[COUNT][2 * 36];

  /**
   * The size of a quantiser step. The standard's requantisation, C × (fraction + D) × scalefactor,
   * equals (code − levels / 2) × step.
   */
  static float step(int scalefactorIndex, int levels) {
    return 2 * SCALEFACTORS[scalefactorIndex] / levels;
  }

  public float[] row(int subband) {
    return rows[subband];
  }

  /** Clears a subband and all above it. */
  void silence(int from) {
    for (int subband = from; subband < COUNT; subband++) {
      Arrays.fill(rows[subband], 0);
    }
  }
}
