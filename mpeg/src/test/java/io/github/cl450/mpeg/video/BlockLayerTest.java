package io.github.cl450.mpeg.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.mpeg.testing.Dct;
import io.github.cl450.mpeg.testing.Decoded;
import io.github.cl450.mpeg.testing.VideoWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dequantisation, against the formulas of ISO 11172-2 section 2.4.4 and an ideal IDCT. */
class BlockLayerTest {
  private static final int[] RAMP = IntStream.range(0, 64).map(i -> 8 + 3 * i).toArray();

  @ParameterizedTest
  @CsvSource({
    "1, 5, 4", // an even product is made odd
    "1, -5, 4",
    "9, 127, 1", // the longest short escape
    "9, 128, 1", // long escapes
    "9, -128, 1",
    "2, 255, 1",
    "2, -255, 1",
    "63, 3, 7",
    "63, 255, 31", // clamped to 2047
    "63, -255, 31", // and to -2048
    "3, 40, 9" // large, and alone in its row
  })
  void dequantisesIntraBlocksWithALoadedMatrix(int index, int level, int scale) throws IOException {
    VideoWriter stream =
        new VideoWriter()
            .sequence(16, 16, 3, RAMP, null)
            .group(true)
            .picture(PictureType.I, 0)
            .slice(0, scale);
    stream.code("1 1").dc(0, 100).escape(index - 1, level).endOfBlock();
    for (int block = 1; block < 6; block++) {
      stream.dc(block, 128).endOfBlock();
    }
    int place = VideoWriter.SCAN.get(index);
    int[] coefficients = new int[64];
    coefficients[0] = 800;
    coefficients[place] = oddAndClamped(2 * level * scale * RAMP[place] / 16);
    assertFirstBlock(Decoded.all(stream.toBytes()).get(0), coefficients, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1, 9",
    "0, -1, 9",
    "0, 200, 3",
    "5, -130, 1",
    "63, 2, 5",
    "20, 255, 31",
    "20, -255, 31"
  })
  void dequantisesNonIntraBlocksWithALoadedMatrix(int index, int level, int scale)
      throws IOException {
    int place = VideoWriter.SCAN.get(index);
    int[] coefficients = new int[64];
    coefficients[place] =
        oddAndClamped((2 * level + Integer.signum(level)) * scale * RAMP[place] / 16);
    assertFirstBlock(
        residual(RAMP, scale, stream -> stream.escape(index, level)), coefficients, 120);
  }

  @Test
  void keepsAProductOfZeroAtZero() throws IOException {
    int[] ones = new int[64];
    Arrays.fill(ones, 1);
    // Each is 3/16. Made odd, the 64 of them would add up to several steps in the corner.
    Decoded picture =
        residual(ones, 1, stream -> IntStream.range(0, 64).forEach(i -> stream.escape(0, 1)));
    assertThat(picture.y(0, 0)).isEqualTo(120);
  }

  @ParameterizedTest
  @CsvSource({"1 0, 1", "1 1, -1"})
  void readsTheShortCodeOfAFirstCoefficient(String code, int level) throws IOException {
    int[] coefficients = new int[64];
    coefficients[0] = oddAndClamped(3 * level * 31);
    assertFirstBlock(residual(null, 31, stream -> stream.code(code)), coefficients, 120);
  }

  @Test
  void decodesDPictures() throws IOException {
    VideoWriter stream = new VideoWriter().sequence(32, 16).group(true);
    for (int picture = 0; picture < 2; picture++) {
      stream.picture(PictureType.D, picture).slice(0, 1);
      for (int block = 0; block < 12; block++) {
        stream
            .code(block % 6 == 0 ? "1 1" : "")
            .dc(block % 6, 20 * block + picture)
            .code(block % 6 == 5 ? "1" : "");
      }
    }
    List<Decoded> pictures = Decoded.all(stream.end().toBytes());
    assertThat(pictures).extracting(Decoded::type).containsExactly(PictureType.D, PictureType.D);
    Decoded last = pictures.get(1);
    assertThat(
            List.of(
                last.y(0, 0),
                last.y(15, 7),
                last.y(7, 8),
                last.y(8, 15),
                last.y(16, 0),
                last.y(31, 15)))
        .containsExactly(1, 21, 41, 61, 121, 181);
    assertThat(List.of(last.chroma(0, 0, 0), last.chroma(1, 7, 7), last.chroma(1, 8, 0)))
        .containsExactly(81, 101, 221);
    assertThat(last.concealed()).isFalse();
  }

  /** A P-picture over a flat 120, with coefficients in its first block. */
  private static Decoded residual(int[] matrix, int scale, Consumer<VideoWriter> coefficients)
      throws IOException {
    VideoWriter stream =
        new VideoWriter()
            .sequence(16, 16, 3, null, matrix)
            .group(true)
            .flatPicture(PictureType.I, 0, 120);
    // The macroblock brings a scale of its own, and a pattern of block 0 alone.
    stream.picture(PictureType.P, 1).slice(0, 2).code("1 00001").bits(scale, 5).code("1010");
    coefficients.accept(stream);
    return Decoded.all(stream.endOfBlock().toBytes()).get(1);
  }

  private static int oddAndClamped(int value) {
    return Math.max(-2048, Math.min(value % 2 == 0 ? value - Integer.signum(value) : value, 2047));
  }

  private static void assertFirstBlock(Decoded picture, int[] coefficients, int prediction) {
    double[] ideal = Dct.inverse(coefficients);
    assertThat(picture.concealed()).isFalse();
    for (int i = 0; i < 64; i++) {
      assertThat((double) picture.y(i % 8, i / 8))
          .isCloseTo(Math.max(0, Math.min(prediction + ideal[i], 255)), within(0.6));
    }
  }
}
