package io.github.cl450.mpeg.audio.pcm;

/**
 * The resampler's filter: a sinc under a Kaiser window, which stops 80 dB from half the rate up.
 */
final class Lowpass {
  /** How far it reaches to each side, in samples of the lower rate. */
  static final int REACH = 32;

  /** Places in it are in units of a sample over this. */
  static final int ONE = 1 << 20;

  private static final int STEP_BITS = 12;
  private static final int STEPS = ONE >> STEP_BITS;

  /** Of half the rate. All is passed up to 0.84 of it. */
  private static final double CUTOFF = 0.92;

  private static final double BETA = 8;

  /** Whole numbers, so that every machine gives the same samples. */
  private final int[] weights = weights();

  /** The weight at a distance from the middle. */
  int weight(long distance) {
    if (distance >= (long) REACH * ONE) {
      return 0;
    }
    int step = (int) (distance >> STEP_BITS);
    int part = (int) distance & ((1 << STEP_BITS) - 1);
    return weights[step] + (((weights[step + 1] - weights[step]) * part) >> STEP_BITS);
  }

  private static int[] weights() {
    int[] weights = new int[REACH * STEPS + 1];
    double middle = bessel(BETA * BETA / 4);
    for (int i = 0; i < weights.length; i++) {
      double angle = Math.PI * CUTOFF * i / STEPS;
      double edge = (double) i / (REACH * STEPS);
      double window = bessel(BETA * BETA * (1 - edge * edge) / 4) / middle;
      weights[i] = (int) Math.round(ONE * window * (i == 0 ? 1 : StrictMath.sin(angle) / angle));
    }
    return weights;
  }

  /** The modified Bessel function I0 of x, given a quarter of x squared. */
  private static double bessel(double quarterSquare) {
    double sum = 1;
    double term = 1;
    for (int k = 1; k < 25; k++) {
      term *= quarterSquare / (k * k);
      sum += term;
    }
    return sum;
  }
}
