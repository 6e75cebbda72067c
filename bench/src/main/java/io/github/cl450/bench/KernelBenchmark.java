package io.github.cl450.bench;

import io.github.cl450.mpeg.video.kernel.Kernels;
import io.github.cl450.mpeg.video.kernel.Predictions;
import io.github.cl450.mpeg.video.kernel.Residuals;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The video kernels alone. An operation is a 16x16 prediction, or a block of six coefficients. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.JOBS)
@SuppressWarnings("NullAway.Init")
public class KernelBenchmark extends Measured {
  static final int JOBS = 20;
  private static final int STRIDE = 352;

  @Param({"vector", "plain"})
  public String kernels;

  private final byte[] reference = new byte[40 * STRIDE];
  private final byte[] target = new byte[40 * STRIDE];
  private final long[] jobs = new long[JOBS];
  private final Residuals residuals = new Residuals();
  private int coefficients;

  @Setup
  public void fill() {
    useKernels(kernels);
    Random random = new Random(450);
    random.nextBytes(reference);
    for (int job = 0; job < JOBS; job++) {
      jobs[job] =
          Predictions.job(random.nextInt(16) * STRIDE + 16 * job + random.nextInt(8), 16 * job);
      int[] block = new int[64];
      for (int place : new int[] {0, 1, 2, 8, 17, 32 + random.nextInt(32)}) {
        block[place] = 2 * random.nextInt(40) - 39;
      }
      residuals.addBlock(block, 8 * job);
    }
    coefficients = residuals.coefficientCount;
  }

  @Benchmark
  public void copy() {
    predict(0);
  }

  @Benchmark
  public void twoPoints() {
    predict(1);
  }

  @Benchmark
  public void fourPoints() {
    predict(3);
  }

  @Benchmark
  public void transform() {
    residuals.coefficientCount = coefficients;
    residuals.blockCount = JOBS;
    residuals.apply(Kernels.transform(1), target, STRIDE);
  }

  private void predict(int position) {
    Kernels.prediction(1)[position].luminance(jobs, 0, JOBS, reference, target, STRIDE, false);
  }
}
