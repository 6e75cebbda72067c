package io.github.cl450.mpeg.video;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Decoded;
import io.github.cl450.mpeg.testing.VideoWriter;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Vectors, addresses and skips, on a reference whose blocks all differ. */
class MacroblockLayerTest {
  private static final int SIZE = 40;

  @ParameterizedTest
  @CsvSource({
    "1, false, 15, -16", "1, false, -3, 5", "2, false, 31, -32", "3, false, -63, 1",
        "4, false, 127, -9",
    "5, false, -255, 200", "6, false, 511, -301", "7, false, -601, 577", "1, true, 3, -5",
        "5, true, -201, 150"
  })
  void predictsWithEveryFCodeAndFullPel(int fCode, boolean fullPel, int right, int down)
      throws IOException {
    VideoWriter stream =
        reference().picture(PictureType.P, 1, fullPel, fCode).code("0").slice(20, 1);
    stream.code("0000 0100 10 001").motion(right, fCode).motion(down, fCode); // column 20
    List<Decoded> pictures = Decoded.all(stream.toBytes());
    int factor = fullPel ? 2 : 1;
    assertPredicted(pictures, 20, 20, factor * right, factor * down);
  }

  @Test
  void wrapsAVectorThatLeavesItsRange() throws IOException {
    VideoWriter stream = reference().picture(PictureType.P, 1, false, 2).code("0").slice(5, 1);
    stream.code("011 001").motion(30, 2).motion(-31, 2).code("1 001").motion(5, 2).motion(-4, 2);
    assertPredicted(Decoded.all(stream.toBytes()), 2, 5, 35 - 64, -35 + 64);
  }

  @Test
  void keepsAStrayVectorWithinThePicture() throws IOException {
    VideoWriter stream = reference().picture(PictureType.P, 1, false, 4).code("0").slice(1, 1);
    stream.code("1 001").motion(-20, 4).motion(-101, 4);
    assertPredicted(Decoded.all(stream.toBytes()), 0, 1, 0, -32);
  }

  @Test
  void skipsAcrossRowsWithStuffingAndEscapes() throws IOException {
    VideoWriter stream =
        reference().picture(PictureType.P, 1).slice(0, 1).code("1 001").motion(3, 1).motion(3, 1);
    stream
        .code("0000 0001 111")
        .code("0000 0001 111")
        .code("0000 0001 000")
        .code("0000 0001 000")
        .code("010");
    // The skip has reset the vector.
    stream.code("001").motion(-2, 1).motion(1, 1);
    List<Decoded> pictures = Decoded.all(stream.toBytes());
    assertPredicted(pictures, 0, 1, 0, 0);
    assertPredicted(pictures, 69 - SIZE, 1, -2, 1);
  }

  @Test
  void aSkippedMacroblockOfABPictureRepeatsTypeAndVectors() throws IOException {
    VideoWriter stream =
        reference()
            .flatPicture(PictureType.P, 2, 201)
            .picture(PictureType.B, 1, true, 1)
            .code("0")
            .slice(2, 1);
    stream.code("1 10").motion(4, 1).motion(2, 1).motion(0, 1).motion(0, 1);
    stream.code("010 0010").motion(0, 1).motion(0, 1);
    List<Decoded> pictures = Decoded.all(stream.toBytes());
    for (int x = 16; x < 48; x++) {
      assertThat(pictures.get(1).y(x, 38)).isEqualTo((pictures.get(0).y(x + 4, 40) + 201 + 1) / 2);
    }
    assertThat(pictures.get(1).y(48, 38)).isEqualTo(pictures.get(0).y(52, 40));
  }

  private static VideoWriter reference() {
    VideoWriter stream =
        new VideoWriter()
            .sequence(16 * SIZE, 16 * SIZE)
            .group(true)
            .picture(PictureType.I, 0)
            .slice(0, 1);
    Random random = new Random(1);
    for (int block = 0; block < 6 * SIZE * SIZE; block++) {
      stream.code(block % 6 == 0 ? "1 1" : "").dc(block % 6, random.nextInt(256)).endOfBlock();
    }
    return stream;
  }

  private static void assertPredicted(
      List<Decoded> pictures, int column, int row, int right, int down) {
    Decoded past = pictures.get(0);
    Decoded picture = pictures.get(1);
    for (int i = 0; i < 256; i++) {
      int x = 16 * column + i % 16;
      int y = 16 * row + i / 16;
      assertThat(picture.y(x, y)).isEqualTo(sample(past::y, 2 * x + right, 2 * y + down));
      int component = i % 2;
      assertThat(picture.chroma(component, x / 2, y / 2))
          .isEqualTo(
              sample(
                  (u, v) -> past.chroma(component, u, v),
                  x / 2 * 2 + right / 2,
                  y / 2 * 2 + down / 2));
    }
  }

  /** At a place given in half samples. */
  private static int sample(IntBinaryOperator plane, int x, int y) {
    int sum = 2;
    for (int corner = 0; corner < 4; corner++) {
      sum += plane.applyAsInt((x + corner % 2) / 2, (y + corner / 2) / 2);
    }
    return sum / 4;
  }
}
