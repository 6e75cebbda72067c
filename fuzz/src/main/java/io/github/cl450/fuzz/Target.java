package io.github.cl450.fuzz;

import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** One parser, as the fuzzer sees it. The same input always takes the same course. */
interface Target {
  /** Small inputs that are good, or nearly so. */
  List<byte[]> seeds() throws IOException;

  /**
   * Tries an input. Whatever it throws is a finding.
   *
   * @return false if the input was refused in the proper way, or gave nothing
   */
  boolean run(byte[] input) throws IOException;

  /** Makes a finding of two results that should have been the same. */
  static void checkSame(Object expected, Object actual, String what) {
    if (!Objects.deepEquals(expected, actual)) {
      throw new AssertionError(what + ": " + expected + " against " + actual);
    }
  }
}
