package io.github.cl450.bench;

import io.github.cl450.mpeg.simd.VectorModule;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What the benchmarks share. Each counts its operations a second, warm, in a JVM of its own. */
@State(Scope.Benchmark)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
public abstract class Measured {
  /**
   * Must come before any decoding. "auto" is what users get: vector kernels once they are faster.
   */
  static void useKernels(String mode) {
    System.setProperty(VectorModule.PROPERTY, mode);
  }
}
