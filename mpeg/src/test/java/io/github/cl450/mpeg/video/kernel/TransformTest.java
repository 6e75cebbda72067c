package io.github.cl450.mpeg.video.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Dct;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TransformTest {
  private static final int[] MAGNITUDES = {16383, 22725, 21407, 19266, 16383, 12873, 8867, 4520};

  private final Residuals residuals = new Residuals();

  static Stream<Transform> transforms() {
    return Stream.of(new PlainTransform(), new VectorTransform());
  }

  /** The procedure of IEEE 1180-1990, with its generator, ranges and bounds. */
  @ParameterizedTest
  @MethodSource("transforms")
  void meetsIeee1180(Transform transform) {
    for (int[] range : new int[][] {{256, 255}, {5, 5}, {300, 300}}) {
      checkAccuracy(transform, range[0], range[1], 1);
      checkAccuracy(transform, range[0], range[1], -1);
    }
    assertThat(signed(transform, new int[64])).containsOnly(0);
  }

  @ParameterizedTest
  @MethodSource("transforms")
  void followsItsFormulaOnRandomAndExtremeBlocks(Transform transform) {
    Random random = new Random(450);
    for (int round = 0; round < 60; round++) {
      int blocks = 1 + random.nextInt(Residuals.CAPACITY);
      int stride = 8 * blocks;
      byte[] target = new byte[8 * stride + 64];
      random.nextBytes(target);
      byte[] expected = target.clone();
      for (int block = 0; block < blocks; block++) {
        int[] coefficients = randomBlock(random);
        boolean intra = random.nextBoolean();
        queue(coefficients, 8 * block | (intra ? Residuals.INTRA : 0));
        int[] samples = formula(coefficients);
        for (int i = 0; i < 64; i++) {
          int at = i / 8 * stride + 8 * block + i % 8;
          expected[at] = (byte) clamp(samples[i] + (intra ? 0 : expected[at] & 0xFF), 0, 255);
        }
      }
      residuals.apply(transform, target, stride);
      assertThat(target).isEqualTo(expected);
    }
  }

  private static int[] randomBlock(Random random) {
    int[] block = new int[64];
    int reach = new int[] {8, 200, 2048, 1 << 20}[random.nextInt(4)];
    int rows = 1 << random.nextInt(4);
    int columns = 1 << random.nextInt(4);
    for (int left = 1 << random.nextInt(8); left > 0; left--) {
      block[8 * random.nextInt(rows) + random.nextInt(columns)] =
          clamp(random.nextInt(2 * reach) - reach, -2048, 2047);
    }
    return block;
  }

  private static int[] formula(int[] in) {
    int[] rows = new int[64];
    int[] out = new int[64];
    for (int i = 0; i < 64; i++) {
      int sum = 1024;
      boolean alone = true;
      for (int u = 0; u < 8; u++) {
        sum += in[i / 8 * 8 + u] * cosine(u, i % 8);
        alone &= u == 0 || in[i / 8 * 8 + u] == 0;
      }
      rows[i] = alone ? 8 * in[i / 8 * 8] : sum >> 11;
    }
    for (int i = 0; i < 64; i++) {
      int sum = 32 * 16383;
      for (int v = 0; v < 8; v++) {
        sum += rows[8 * v + i % 8] * cosine(v, i / 8);
      }
      out[i] = sum >> 20;
    }
    return out;
  }

  private static int cosine(int u, int x) {
    double value = Math.cos((2 * x + 1) * u * Math.PI / 16);
    return (int) Math.signum(value)
        * MAGNITUDES[(int) Math.round(Math.acos(Math.abs(value)) * 16 / Math.PI)];
  }

  private void checkAccuracy(Transform transform, int low, int high, int sign) {
    int blocks = 10_000;
    int seed = 1;
    double[] sums = new double[64];
    double[] squares = new double[64];
    int peak = 0;
    for (int block = 0; block < blocks; block++) {
      int[] samples = new int[64];
      for (int i = 0; i < 64; i++) {
        seed = seed * 1103515245 + 12345;
        samples[i] =
            sign * ((int) ((seed & 0x7FFFFFFE) / (double) 0x7FFFFFFF * (low + high + 1)) - low);
      }
      int[] coefficients =
          Arrays.stream(Dct.forward(samples))
              .mapToInt(c -> clamp((int) Math.round(c), -2048, 2047))
              .toArray();
      double[] ideal = Dct.inverse(coefficients);
      int[] found = signed(transform, coefficients);
      for (int i = 0; i < 64; i++) {
        // -256 and -255 do the same to any prediction, so the kernels cannot tell them apart.
        int error = found[i] - clamp((int) Math.round(ideal[i]), -255, 255);
        peak = Math.max(peak, Math.abs(error));
        sums[i] += error;
        squares[i] += error * error;
      }
    }
    assertThat(peak).isLessThanOrEqualTo(1);
    assertThat(Arrays.stream(squares).max().orElseThrow() / blocks).isLessThanOrEqualTo(0.06);
    assertThat(Arrays.stream(squares).average().orElseThrow() / blocks).isLessThanOrEqualTo(0.02);
    assertThat(Arrays.stream(sums).map(Math::abs).max().orElseThrow() / blocks)
        .isLessThanOrEqualTo(0.015);
    assertThat(Math.abs(Arrays.stream(sums).average().orElseThrow()) / blocks)
        .isLessThanOrEqualTo(0.0015);
  }

  /** Added to black it shows its positive values, and added to white its negative ones. */
  private int[] signed(Transform transform, int[] coefficients) {
    byte[] target = new byte[128 + 64];
    Arrays.fill(target, 64, 128, (byte) 255);
    queue(coefficients, 0);
    queue(coefficients, 64);
    residuals.apply(transform, target, 8);
    return IntStream.range(0, 64)
        .map(i -> (target[i] & 0xFF) + (target[64 + i] & 0xFF) - 255)
        .toArray();
  }

  private void queue(int[] coefficients, int destination) {
    residuals.addBlock(coefficients, destination);
  }

  private static int clamp(int value, int min, int max) {
    return Math.max(min, Math.min(value, max));
  }
}
