package io.github.cl450.mpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Decoded;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.video.PictureType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeekTest {
  static Stream<Arguments> inputs() {
    byte[] openGroups = Fixtures.bytes("video/open-groups.m1v");
    byte[] film = Fixtures.bytes("video/film.mpg");
    return Stream.of(
        Arguments.of("open groups", openGroups),
        Arguments.of(
            "later matrices and sizes",
            Bytes.join(openGroups, Fixtures.bytes("video/motion.m1v"), openGroups)),
        Arguments.of(
            "one header with a matrix", withoutLaterHeaders(Fixtures.bytes("video/motion.m1v"))),
        Arguments.of("damaged I-pictures", withDamagedIPictures(openGroups)),
        Arguments.of("joined system streams", Bytes.join(film, film)),
        Arguments.of("program stream", Fixtures.bytes("system/program.vob")),
        Arguments.of("transport stream", Fixtures.bytes("system/transport.ts")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("inputs")
  void everyExactSeekEqualsStraightDecoding(String name, byte[] input) throws IOException {
    try (MpegFile file = MpegFile.open(input);
        MpegReader straight = file.tracks().get(0).openReader();
        MpegReader reader = file.tracks().get(0).openReader(ReadOptions.DEFAULT.withThreads(2))) {
      List<Decoded> all = Decoded.all(straight);
      List<Integer> order = new ArrayList<>(IntStream.range(0, all.size()).boxed().toList());
      Collections.shuffle(order, new Random(1));
      assertThat(order).hasSizeGreaterThan(5);
      for (int target : order) {
        reader.seek(all.get(target).timeUs());
        for (int i = target; i < Math.min(target + 5, all.size()); i++) {
          assertThat(Decoded.of(reader.nextPicture())).isEqualTo(all.get(i));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"video/film.mpg", "audio/stereo-44k.mp2", "system/transport.ts"})
  void audioAfterASeekEqualsStraightDecoding(String name) throws IOException {
    byte[] once = Fixtures.bytes(name);
    try (MpegReader reader =
        MpegReader.open(Bytes.join(Collections.nCopies(15, once).toArray(byte[][]::new)))) {
      List<Long> times = new ArrayList<>();
      List<short[]> samples = new ArrayList<>();
      for (AudioBlock block; (block = reader.nextAudio()) != null; ) {
        times.add(block.timeUs());
        samples.add(Arrays.copyOf(block.samples(), block.length()));
      }
      assertThat(times).hasSizeGreaterThan(30);
      for (int i = times.size() - 1; i >= 0; i -= 3) {
        reader.seek(times.get(i) + 12_000);
        AudioBlock block = reader.nextAudio();
        assertThat(block.timeUs()).isCloseTo(times.get(i), within(1L));
        assertThat(Arrays.copyOf(block.samples(), block.length())).isEqualTo(samples.get(i));
      }
    }
  }

  @Test
  void aQuickSeekLandsOnTheIPictureBefore() throws IOException {
    try (MpegReader reader = MpegReader.open(Fixtures.path("video/film.mpg"))) {
      List<Decoded> all = Decoded.all(reader);
      Decoded key = all.get(0);
      for (Decoded picture : all) {
        key = picture.type() == PictureType.I ? picture : key;
        assertThat(reader.seekToIPicture(picture.timeUs())).isEqualTo(key.timeUs());
        assertThat(Decoded.of(reader.nextPicture())).isEqualTo(key);
      }
    }
  }

  @Test
  void seeksPastEitherEndAndRewinds() throws IOException {
    try (MpegReader reader = MpegReader.open(Fixtures.path("video/film.mpg"))) {
      reader.seek(Long.MAX_VALUE);
      assertThat(reader.nextPicture()).isNull();
      assertThat(reader.nextAudio()).isNull();
      reader.seek(Long.MIN_VALUE);
      assertThat(Decoded.all(reader)).extracting(Decoded::md5).isEqualTo(Decoded.reference("film"));
      assertThat(reader.nextAudio().timeUs()).isZero();
    }
  }

  @Test
  void aPipeGoesOnlyForwards() throws IOException {
    try (MpegReader reader =
        MpegReader.open(new ByteArrayInputStream(Fixtures.bytes("video/open-groups.m1v")))) {
      assertThat(reader.durationUs()).isEqualTo(-1);
      reader.seek(1_000_000);
      assertThat(Decoded.of(reader.nextPicture()).md5())
          .isEqualTo(Decoded.reference("open-groups").get(25));
      assertThatThrownBy(() -> reader.seek(0)).hasMessageContaining("pipe");
    }
  }

  @Test
  void codedVideoAfterASeekDecodesAlone() throws IOException {
    try (MpegFile file = MpegFile.open(withoutLaterHeaders(Fixtures.bytes("video/motion.m1v")))) {
      CodedVideoReader coded = file.tracks().get(0).openCodedVideo(ReadOptions.DEFAULT);
      assertThat(coded.seekToIPicture(400_000)).isEqualTo(333_333);
      ByteArrayOutputStream rest = new ByteArrayOutputStream();
      while (coded.next()) {
        rest.write(coded.data(), coded.offset(), coded.length());
      }
      assertThat(Decoded.all(rest.toByteArray()))
          .extracting(Decoded::md5)
          .isEqualTo(Decoded.reference("motion").subList(8, 16));
    }
  }

  private static byte[] withoutLaterHeaders(byte[] stream) {
    ByteBuffer bytes = ByteBuffer.wrap(stream);
    for (int at = 1; at < stream.length - 4; at++) {
      stream[at + 3] = bytes.getInt(at) == 0x1B3 ? (byte) 0xB2 : stream[at + 3];
    }
    return stream;
  }

  private static byte[] withDamagedIPictures(byte[] original) {
    byte[] stream = original.clone();
    for (int at = 1, found = 0; at < stream.length - 4 && found < 2; at++) {
      if (ByteBuffer.wrap(stream).getInt(at) == 0x1B3) {
        Arrays.fill(stream, at + 500, at + 510, (byte) 0);
        found++;
      }
    }
    return stream;
  }
}
