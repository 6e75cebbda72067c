package io.github.cl450.mpeg.testing;

import java.util.Arrays;

/** The DCT by its definition, in double precision. Blocks are row by row. */
public final class Dct {
  private static final double[][] BASIS = new double[8][8];

  static {
    for (int u = 0; u < 8; u++) {
      for (int x = 0; x < 8; x++) {
        BASIS[u][x] = (u == 0 ? Math.sqrt(0.125) : 0.5) * Math.cos((2 * x + 1) * u * Math.PI / 16);
      }
    }
  }

  private Dct() {}

  public static double[] forward(int[] samples) {
    return pass(pass(Arrays.stream(samples).asDoubleStream().toArray(), false), false);
  }

  public static double[] inverse(int[] coefficients) {
    return pass(pass(Arrays.stream(coefficients).asDoubleStream().toArray(), true), true);
  }

  /** Transforms the rows, and transposes. */
  private static double[] pass(double[] in, boolean inverse) {
    double[] out = new double[64];
    for (int i = 0; i < 64; i++) {
      for (int k = 0; k < 8; k++) {
        out[i] += in[8 * (i % 8) + k] * (inverse ? BASIS[k][i / 8] : BASIS[i / 8][k]);
      }
    }
    return out;
  }
}
