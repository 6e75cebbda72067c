package io.github.cl450.mpeg.video.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PredictorTest {
  private static final int STRIDE = 96;

  static Stream<Arguments> predictors() {
    return Stream.<Predictor[]>of(PlainPredictor.values(), VectorPredictors.all())
        .flatMap(set -> IntStream.range(0, 4).mapToObj(mode -> Arguments.of(set[mode], mode)));
  }

  @ParameterizedTest
  @MethodSource("predictors")
  void roundsAsTheStandardSaysOnRandomAndExtremeSamples(Predictor predictor, int mode) {
    Random random = new Random(mode);
    for (int round = 0; round < 200; round++) {
      byte[] source = samples(random, round % 3 == 0);
      byte[] target = samples(random, round % 3 == 0);
      byte[] expected = target.clone();
      boolean average = random.nextBoolean();
      boolean luminance = random.nextBoolean();
      int[] jobs = {
        random.nextInt(20) * STRIDE + random.nextInt(30), 0, random.nextInt(30), 16 * STRIDE + 16
      };
      for (int job = 0; job < 4; job += 2) {
        for (int i = 0; i < (luminance ? 256 : 128); i++) {
          int at = i / 16 * STRIDE + (luminance || i % 16 < 8 ? i % 16 : STRIDE / 2 + i % 8);
          int value = interpolate(source, jobs[job] + at, mode & 1, (mode >> 1) * STRIDE);
          int old = expected[jobs[job + 1] + at] & 0xFF;
          expected[jobs[job + 1] + at] = (byte) (average ? (old + value + 1) / 2 : value);
        }
      }
      long[] packed = {Predictions.job(jobs[0], jobs[1]), Predictions.job(jobs[2], jobs[3])};
      if (luminance) {
        predictor.luminance(packed, 0, 2, source, target, STRIDE, average);
      } else {
        predictor.chrominance(packed, 0, 2, source, target, STRIDE, average);
      }
      assertThat(target).isEqualTo(expected);
    }
  }

  private static int interpolate(byte[] samples, int at, int right, int down) {
    return ((samples[at] & 0xFF)
            + (samples[at + right] & 0xFF)
            + (samples[at + down] & 0xFF)
            + (samples[at + down + right] & 0xFF)
            + 2)
        / 4;
  }

  private static byte[] samples(Random random, boolean extreme) {
    byte[] samples = new byte[40 * STRIDE];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (byte) (extreme ? random.nextInt(4) - 2 : random.nextInt());
    }
    return samples;
  }
}
