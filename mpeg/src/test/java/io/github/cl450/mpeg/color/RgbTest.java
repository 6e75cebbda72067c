package io.github.cl450.mpeg.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.VideoDecoder;
import java.io.IOException;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RgbTest {
  static Stream<RowConverter> converters() {
    return Stream.of(new PlainRowConverter(), new VectorRowConverter());
  }

  @ParameterizedTest
  @MethodSource("converters")
  void followsBt601InFullRangeAndLikeThePlainKernel(RowConverter converter) {
    Random random = new Random(601);
    for (int width = 1; width < 120; width++) {
      byte[] y = samples(random, width);
      byte[] cb = samples(random, (width + 1) / 2);
      byte[] cr = samples(random, (width + 1) / 2);
      int[] pixels = new int[width + 2];
      int[] plain = new int[width + 2];
      converter.convert(y, 0, cb, 0, cr, 0, pixels, 1, width);
      new PlainRowConverter().convert(y, 0, cb, 0, cr, 0, plain, 1, width);
      assertThat(pixels).isEqualTo(plain).startsWith(0).endsWith(0);
      for (int x = 0; x < width; x++) {
        double luminance = ((y[x] & 0xFF) - 16) / 219.0;
        double red = luminance + 1.402 * ((cr[x / 2] & 0xFF) - 128) / 224;
        double blue = luminance + 1.772 * ((cb[x / 2] & 0xFF) - 128) / 224;
        double[] ideal = {blue, (luminance - 0.299 * red - 0.114 * blue) / 0.587, red, 1};
        for (int i = 0; i < 4; i++) {
          assertThat((double) ((pixels[1 + x] >> (8 * i)) & 0xFF))
              .isCloseTo(255 * Math.max(0, Math.min(ideal[i], 1)), within(0.51));
        }
      }
    }
  }

  @Test
  void writesIntoArraysBuffersAndImages() throws IOException {
    VideoWriter stream =
        new VideoWriter().sequence(3, 2).group(true).picture(PictureType.I, 0).slice(0, 1);
    byte[] red = stream.code("1 1").flatBlocks(81, 90, 240).toBytes();
    try (VideoDecoder decoder = new VideoDecoder()) {
      decoder.write(red, 0, red.length);
      decoder.end();
      Picture picture = decoder.next();
      int pixel = 0xFFFE0000;
      int[] pixels = new int[8];
      Rgb.convert(picture, pixels, 1, 4);
      assertThat(pixels).containsExactly(0, pixel, pixel, pixel, 0, pixel, pixel, pixel);
      assertThat(Images.of(picture).getRGB(2, 1)).isEqualTo(pixel);
      for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
        ByteBuffer buffer = ByteBuffer.allocate(24).order(order);
        Rgb.convert(picture, buffer);
        assertThat(buffer.array()).endsWith(0xFE, 0, 0, 0xFF);
        assertThatThrownBy(() -> Rgb.convert(picture, buffer))
            .isInstanceOf(BufferOverflowException.class);
      }
      assertThatThrownBy(() -> Rgb.convert(picture, new int[5]))
          .hasMessageContaining("3x2 does not fit");
    }
  }

  private static byte[] samples(Random random, int count) {
    byte[] samples = new byte[count];
    for (int i = 0; i < count; i++) {
      samples[i] = (byte) (random.nextInt(4) == 0 ? -random.nextInt(2) : random.nextInt());
    }
    return samples;
  }
}
