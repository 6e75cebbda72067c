package io.github.cl450.app.player.engine;

/** Words for what no input should cause. */
final class Faults {
  private Faults() {}

  static String describe(Throwable fault) {
    return fault instanceof OutOfMemoryError
        ? "out of memory; give Java more, as with CL450_JAVA_OPTS=-Xmx1g"
        : "an internal error stopped it (" + fault + ")";
  }
}
