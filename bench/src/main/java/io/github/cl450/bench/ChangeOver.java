package io.github.cl450.bench;

import com.sun.management.ThreadMXBean;
import io.github.cl450.mpeg.simd.VectorModule;
import io.github.cl450.mpeg.simd.WarmUps;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** Fails unless every vector kernel takes over from its plain twin, and then allocates nothing. */
public final class ChangeOver {
  private static final long PATIENCE_NS = 60_000_000_000L;
  private static final int PICTURES = 500;

  /** The JIT may compile a kernel anew just after the change, so the best of some rounds counts. */
  private static final int ROUNDS = 8;

  /** Reading the stream takes a little. One boxed vector in a kernel takes hundreds of KiB. */
  private static final long MAX_BYTES_PER_PICTURE = 2048;

  private final DecodeBenchmark direct = new DecodeBenchmark();
  private final List<ChipBenchmark> chips = new ArrayList<>();

  private ChangeOver() throws IOException {
    direct.kernels = "auto";
    direct.open();
    for (String pixels : List.of("bus", "xrgb8888", "rgb565", "rgba")) {
      chips.add(ChipBenchmark.booted(pixels));
    }
  }

  public static void main(String[] arguments) throws IOException {
    String kernels = VectorModule.describe();
    if (!kernels.startsWith("vector")) {
      fail("the kernels are " + kernels);
    }
    // Motion compensation; and where lanes can be widened, the IDCT, colour and the display unit's
    // two.
    int twins = VectorModule.convertsLanes() ? 5 : 1;
    ChangeOver run = new ChangeOver();
    long start = System.nanoTime();
    while (WarmUps.changeOvers() < twins) {
      run.pictures(10);
      if (System.nanoTime() - start > PATIENCE_NS) {
        fail("only " + WarmUps.changeOvers() + " of " + twins + " vector kernels took over");
      }
    }
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    long bytes = run.leastBytesPerPicture();
    if (bytes > MAX_BYTES_PER_PICTURE) {
      fail("the kernels allocate: " + bytes + " bytes a picture");
    }
    System.out.printf(
        "%d kernels are %s after %.1f s; %d bytes allocated a picture%n",
        twins, kernels, seconds, bytes);
  }

  private long leastBytesPerPicture() throws IOException {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS && least > MAX_BYTES_PER_PICTURE; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      pictures(PICTURES);
      least = Math.min(least, (threads.getCurrentThreadAllocatedBytes() - before) / PICTURES);
    }
    return least;
  }

  private void pictures(int count) throws IOException {
    for (int picture = 0; picture < count; picture++) {
      direct.picturesAsRgb();
      chips.get(picture % chips.size()).pictures();
    }
  }

  private static void fail(String reason) {
    System.err.println("bench/run: " + reason);
    System.exit(1);
  }
}
