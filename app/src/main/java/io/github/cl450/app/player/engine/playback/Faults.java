package io.github.cl450.app.player.engine.playback;

import java.io.IOException;

/** Words for what no input should cause. */
final class Faults {
  private Faults() {}

  static IOException toFailure(Throwable fault) {
    if (fault instanceof IOException failure) {
      return failure;
    }
    return new IOException(
        fault instanceof OutOfMemoryError
            ? "out of memory; give Java more, as with CL450_JAVA_OPTS=-Xmx1g"
            : "an internal error stopped it (" + fault + ")",
        fault);
  }
}
