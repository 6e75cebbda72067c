package io.github.cl450.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Compares two benchmarks in short turns within one JVM. JMH runs them minutes apart, and on a
 * shared host the speed drifts by more than the difference.
 */
public final class Ratios {
  private static final long TURN_NS = 50_000_000;
  private static final int WARM_UP_TURNS = 60;
  private static final int TURNS = 61;

  private interface Timed {
    Object run() throws IOException;
  }

  private Ratios() {}

  /**
   * With {@code chip}, direct decoding against the chip, and that against each host format; else
   * plain kernels against JCodec.
   */
  public static void main(String[] arguments) throws IOException {
    boolean chip = arguments[0].equals("chip");
    DecodeBenchmark direct = new DecodeBenchmark();
    direct.kernels = chip ? "auto" : "plain";
    direct.open();
    if (chip) {
      ChipBenchmark bus = ChipBenchmark.booted("bus");
      compare("direct decoding against the chip", direct::pictures, bus::pictures);
      for (String pixels : List.of("xrgb8888", "rgb565", "rgba")) {
        compare(
            "the bus's pixels against " + pixels,
            bus::pictures,
            ChipBenchmark.booted(pixels)::pictures);
      }
    } else {
      JCodecBenchmark other = new JCodecBenchmark();
      other.cut();
      compare("plain kernels against JCodec", direct::pictures, other::pictures);
    }
    direct.close();
  }

  private static void compare(String what, Timed first, Timed second) throws IOException {
    double[] ratios = new double[WARM_UP_TURNS + TURNS];
    for (int turn = 0; turn < ratios.length; turn++) {
      ratios[turn] = rate(first) / rate(second);
    }
    Arrays.sort(ratios, WARM_UP_TURNS, ratios.length);
    System.out.printf("%s: %.2f times as fast%n", what, ratios[WARM_UP_TURNS + TURNS / 2]);
  }

  private static double rate(Timed operation) throws IOException {
    long start = System.nanoTime();
    int count = 0;
    for (; System.nanoTime() - start < TURN_NS; count++) {
      operation.run();
    }
    return (double) count / (double) (System.nanoTime() - start);
  }
}
