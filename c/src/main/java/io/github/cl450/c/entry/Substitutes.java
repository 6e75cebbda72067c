package io.github.cl450.c.entry;

/** What the C library calls in place of a method that TeaVM would leave to libm. */
public final class Substitutes {
  private Substitutes() {}

  /** By its series, for angles up to a right one. Rounded to float, it is the same as Java's. */
  public static double cos(double angle) {
    double sum = 1;
    for (int n = 24; n > 0; n -= 2) {
      sum = 1 - sum * angle * angle / (n * (n - 1));
    }
    return sum;
  }
}
