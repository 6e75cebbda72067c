package io.github.cl450.mpeg.video;

import static io.github.cl450.mpeg.video.PictureType.I;
import static io.github.cl450.mpeg.video.PictureType.P;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Decoded;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.VideoWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
  private static final byte[] CLIP = Fixtures.bytes("video/open-groups.m1v");

  @Test
  void resumesAtTheNextSliceAndFillsFromTheReference() throws IOException {
    VideoWriter stream =
        new VideoWriter().sequence(32, 32).group(true).flatPicture(I, 0, 50).picture(P, 1);
    stream.slice(0, 1).code("1 00011").flatBlocks(90, 128, 128).code("1 000000 1111");
    stream
        .slice(1, 1)
        .code("1 00011")
        .flatBlocks(91, 128, 128)
        .code("1 00011")
        .flatBlocks(92, 128, 128);
    Decoded picture = Decoded.all(stream.toBytes()).get(1);
    assertThat(picture.concealed()).isTrue();
    assertThat(List.of(picture.y(0, 0), picture.y(16, 0), picture.y(0, 16), picture.y(16, 16)))
        .containsExactly(90, 50, 91, 92);
  }

  @Test
  void fillsFromNeighboursRatherThanFromAnOldBuffer() throws IOException {
    VideoWriter stream =
        new VideoWriter()
            .sequence(16, 47)
            .group(true)
            .flatPicture(I, 0, 255)
            .flatPicture(P, 1, 255)
            .end();
    // The same macroblocks, so the same buffers; but another size, so no reference.
    stream.sequence(16, 48).group(true).picture(I, 0);
    stream
        .slice(0, 1)
        .code("1 1")
        .flatBlocks(40, 128, 128)
        .slice(2, 1)
        .code("1 1")
        .flatBlocks(57, 128, 128);
    Decoded picture = Decoded.all(stream.toBytes()).get(2);
    assertThat(picture.concealed()).isTrue();
    assertThat(IntStream.range(16, 32).map(y -> picture.y(3, y)))
        .isEqualTo(IntStream.rangeClosed(41, 56).boxed().toList());
  }

  @Test
  void marksAPPictureThatHasNoReference() throws IOException {
    VideoWriter stream =
        new VideoWriter().sequence(16, 16).group(true).picture(P, 0).slice(0, 1).code("1 001 1 1");
    Decoded picture = Decoded.all(stream.toBytes()).get(0);
    assertThat(picture.concealed()).isTrue();
    assertThat(picture.y(0, 0)).isEqualTo(128);
  }

  @Test
  void aTruncatedStreamGivesEveryPictureThatItHasBegun() throws IOException {
    List<Integer> starts = find(0x00);
    List<Decoded> pictures =
        Decoded.all(Arrays.copyOf(CLIP, (starts.get(19) + starts.get(20)) / 2));
    assertThat(pictures).hasSize(20).filteredOn(Decoded::concealed).hasSize(1);
    assertThat(Decoded.reference("open-groups"))
        .containsAll(pictures.stream().filter(p -> !p.concealed()).map(Decoded::md5).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {0x00, 0x01, 0x7F, 0xB2, 0xB3, 0xB4, 0xB5, 0xB7, 0xB8, 0xBA, 0xFF})
  void aFalseStartCodeCostsNoMoreThanItsGroup(int code) throws IOException {
    byte[] damaged = CLIP.clone();
    ByteBuffer.wrap(damaged).putInt(find(0xB3).get(1) + 400, 0x100 | code);
    List<Decoded> pictures = Decoded.all(damaged);
    assertThat(pictures).hasSize(50).allMatch(picture -> picture.width() == 99);
    assertThat(pictures.subList(20, 50))
        .extracting(Decoded::md5)
        .isEqualTo(Decoded.reference("open-groups").subList(20, 50));
  }

  @ParameterizedTest
  @CsvSource({"4, 0x40", "4, 0x06", "5, 0x08", "6, 0x40", "7, 0x03", "10, 0x20", "11, 0x02"})
  void aCorruptRepeatedSequenceHeaderCostsNothing(int offset, String flip) throws IOException {
    byte[] damaged = CLIP.clone();
    damaged[find(0xB3).get(2) + offset] ^= Integer.decode(flip).byteValue();
    assertThat(Decoded.all(damaged))
        .extracting(Decoded::md5)
        .isEqualTo(Decoded.reference("open-groups"));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0x55",
    "4, 0x40",
    "4, 0x16",
    "6, 0xF0",
    "6, 0x0B",
    "7, 0x13",
    "10, 0x20",
    "11, 0x02"
  })
  void theOnlySequenceHeaderMayBeCorruptIfTheSizeIsACommonOne(int offset, String flip)
      throws IOException {
    byte[] stream =
        new VideoWriter()
            .sequence(352, 240)
            .group(true)
            .flatPicture(I, 0, 9)
            .flatPicture(P, 1, 99)
            .toBytes();
    stream[offset] ^= Integer.decode(flip).byteValue();
    assertThat(Decoded.all(stream))
        .extracting(picture -> picture.width() + "x" + picture.height() + ":" + picture.y(351, 239))
        .containsExactly("352x240:9", "352x240:99");
  }

  @Test
  void anEndlessSliceIsCutOffAndTheStreamGoesOn() throws IOException {
    byte[] start =
        new VideoWriter().sequence(99, 75).group(true).picture(I, 0).slice(0, 1).toBytes();
    byte[] stream = new byte[(5 << 20) + CLIP.length];
    Arrays.fill(stream, (byte) 0xFF);
    ByteBuffer.wrap(stream).put(start).position(5 << 20).put(CLIP);
    assertThat(Decoded.all(stream, 1, 1 << 16).subList(1, 51))
        .extracting(Decoded::md5)
        .isEqualTo(Decoded.reference("open-groups"));
  }

  @Property(tries = 150, seed = "450")
  void anyDamageGivesTheSamePicturesAtAnyThreadsAndChunking(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] damaged = CLIP.clone();
    for (int left = 1 << random.nextInt(7); left > 0; left--) {
      int at = random.nextInt(damaged.length - 300);
      switch (random.nextInt(4)) {
        case 0 ->
            ByteBuffer.wrap(damaged)
                .putInt(
                    at,
                    0x100 | (random.nextBoolean() ? random.nextInt(6) : 0xB2 + random.nextInt(7)));
        case 1 -> Arrays.fill(damaged, at, at + random.nextInt(300), (byte) -random.nextInt(2));
        default -> damaged[at] ^= (byte) (1 << random.nextInt(8));
      }
    }
    List<Decoded> pictures = Decoded.all(damaged);
    assertThat(Decoded.all(damaged, 2 + random.nextInt(4), 1 + random.nextInt(3000)))
        .isEqualTo(pictures);
    assertThat(pictures).extracting(Decoded::timeUs).isSorted().doesNotHaveDuplicates();
  }

  private static List<Integer> find(int code) {
    return IntStream.range(0, CLIP.length - 3)
        .filter(at -> ByteBuffer.wrap(CLIP).getInt(at) == (0x100 | code))
        .boxed()
        .toList();
  }
}
