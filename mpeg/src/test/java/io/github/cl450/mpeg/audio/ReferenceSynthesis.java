package io.github.cl450.mpeg.audio;

import io.github.cl450.mpeg.audio.core.SynthesisWindow;

/** The synthesis filter step by step as in the standard's figure A.2, in double precision. */
public final class ReferenceSynthesis {
  private static final double[][] MATRIX = new double[64][32];

  static {
    for (int i = 0; i < 64; i++) {
      for (int k = 0; k < 32; k++) {
        MATRIX[i][k] = Math.cos((16 + i) * (2 * k + 1) * Math.PI / 64);
      }
    }
  }

  private final double[] v = new double[1024];

  public int[] slot(double[] subbands) {
    System.arraycopy(v, 0, v, 64, 960);
    for (int i = 0; i < 64; i++) {
      v[i] = 0;
      for (int k = 0; k < 32; k++) {
        v[i] += MATRIX[i][k] * subbands[k];
      }
    }
    double[] u = new double[512];
    for (int i = 0; i < 8; i++) {
      System.arraycopy(v, 128 * i, u, 64 * i, 32);
      System.arraycopy(v, 128 * i + 96, u, 64 * i + 32, 32);
    }
    int[] out = new int[32];
    for (int j = 0; j < 32; j++) {
      double sum = 0;
      for (int i = j; i < 512; i += 32) {
        sum += u[i] * SynthesisWindow.coefficient(i);
      }
      out[j] = (int) Math.max(-32768, Math.min(32767, Math.round(sum * 32768)));
    }
    return out;
  }
}
