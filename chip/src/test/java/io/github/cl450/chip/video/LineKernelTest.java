package io.github.cl450.chip.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The vector kernels against the plain ones. */
class LineKernelTest {

  @Property(tries = 150, seed = "450")
  void bothGiveTheSamePixels(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 352) int count, @ForAll boolean extreme) {
    assertThat(run(new VectorLineKernel(), seed, count, extreme))
        .isEqualTo(run(new PlainLineKernel(), seed, count, extreme));
  }

  @Property(tries = 150, seed = "450")
  void bothGiveTheSamePixelsInAHostsFormats(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 704) int count) {
    assertThat(convert(new VectorFullRangeKernel(), seed, count))
        .isEqualTo(convert(new PlainFullRangeKernel(), seed, count));
  }

  private static Object[] convert(FullRangeKernel kernel, long seed, int count) {
    Random random = new Random(seed);
    byte[] luminance = new byte[count + LineKernel.OVERRUN];
    random.nextBytes(luminance);
    int[] green = random.ints(count, -254, 257).toArray();
    int[] redBlue = new int[count];
    Arrays.setAll(
        redBlue, x -> (random.nextInt(-256, 255) << 16) | (char) random.nextInt(-256, 255));
    int[] ints = new int[count + 6];
    short[] shorts = new short[count + 6];
    byte[] bytes = new byte[4 * count + 6];
    kernel.xrgb8888(luminance, redBlue, green, count, ints, 3);
    kernel.rgb565(luminance, redBlue, green, count, shorts, 3);
    kernel.rgbaBytes(luminance, redBlue, green, count, bytes, 3);
    return new Object[] {ints, shorts, bytes};
  }

  private static int[] run(LineKernel kernel, long seed, int count, boolean extreme) {
    Random random = new Random(seed);
    byte[][] planes = new byte[3][1024];
    for (byte[] plane : planes) {
      byte[] samples = new byte[512];
      for (int i = 0; i < samples.length; i++) {
        samples[i] = (byte) value(random, extreme);
      }
      kernel.interpolate(samples, random.nextInt(32), count, plane);
    }
    int[] coefficients = {
      value(random, extreme) - 256,
      value(random, extreme) + 256,
      value(random, extreme) - 256,
      value(random, extreme) + 256
    };
    int[] redBlue = new int[1024];
    int[] green = new int[1024];
    kernel.colorDifferences(
        planes[1], planes[2], random.nextInt(2), count, coefficients, redBlue, green);
    int[] pixels = new int[2 * count + 6];
    kernel.rgb(planes[0], redBlue, green, 2 * count - random.nextInt(2), pixels, 3);
    return pixels;
  }

  private static int value(Random random, boolean extreme) {
    return extreme ? 255 * random.nextInt(2) : random.nextInt(256);
  }
}
