package io.github.cl450.mpeg;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Clapper;
import io.github.cl450.mpeg.testing.Decoded;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TimeTest {
  private static final byte[] PLAIN = Films.film(90_000, picture -> true);

  static Stream<Arguments> films() {
    return Stream.of(
        Arguments.of("every stamp", 1, PLAIN),
        Arguments.of("few stamps", 1, Films.film(90_000, picture -> picture % 17 == 0)),
        Arguments.of("a late first stamp", 1, Films.film(90_000, picture -> picture > 7)),
        Arguments.of("no video stamps", 1, Films.film(90_000, picture -> false)),
        Arguments.of("a wrap", 1, Films.film((1L << 33) - 70_000, picture -> true)),
        Arguments.of(
            "one stamp hours off",
            1,
            Films.film(90_000, (picture, pts) -> picture == 22 ? pts ^ (1L << 30) : pts)),
        Arguments.of(
            "one stamp seconds off",
            1,
            Films.film(90_000, (picture, pts) -> picture == 22 ? pts + 400_000 : pts)),
        Arguments.of("one stamp for all", 1, Films.film(90_000, (picture, pts) -> 90_000)),
        Arguments.of("restarts", 3, Bytes.join(PLAIN, PLAIN, PLAIN)),
        Arguments.of(
            "a leap", 2, Bytes.join(PLAIN, Films.film(900_000_000, picture -> picture % 3 == 0))),
        Arguments.of(
            "a leap back over the wrap",
            2,
            Bytes.join(PLAIN, Films.film(-90_000, picture -> true))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("films")
  void timeRunsOnEvenly(String name, int parts, byte[] film) throws IOException {
    try (MpegReader reader = MpegReader.open(film)) {
      assertThat(reader.durationUs()).isEqualTo(parts * 2_000_000L);
      List<Decoded> pictures = Decoded.all(reader);
      assertThat(pictures).hasSize(parts * Films.PICTURES);
      for (int i = 0; i < pictures.size(); i++) {
        assertThat(pictures.get(i).timeUs()).isEqualTo(i * 40_000L);
        assertThat(pictures.get(i).y(0, 0)).isEqualTo(i % Films.PICTURES);
      }
      for (int i = 0; i < parts * Films.AUDIO_FRAMES; i++) {
        // The sound is a little shorter than the picture, and starts with it in every part.
        assertThat(reader.nextAudio().timeUs())
            .isEqualTo(i / Films.AUDIO_FRAMES * 2_000_000L + i % Films.AUDIO_FRAMES * 24_000L);
      }
      assertThat(reader.nextAudio()).isNull();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("films")
  void aSeekGivesTheSameTimes(String name, int parts, byte[] film) throws IOException {
    try (MpegReader reader = MpegReader.open(film)) {
      List<Decoded> all = Decoded.all(reader);
      for (int i = parts * Films.PICTURES - 1; i >= 0; i -= 13) {
        reader.seek(all.get(i).timeUs());
        assertThat(Decoded.all(reader)).isEqualTo(all.subList(i, all.size()));
      }
    }
  }

  @Test
  void keepsAPauseOfAFewSeconds() throws IOException {
    try (MpegReader reader =
        MpegReader.open(Bytes.join(PLAIN, Films.film(90_000 + 450_000, picture -> true)))) {
      assertThat(Decoded.all(reader).get(Films.PICTURES).timeUs()).isEqualTo(5_000_000);
    }
  }

  @Test
  void aJointIsSeenInAStreamThatTheFirstPartLacks() throws IOException {
    byte[] silent = Clapper.with(picture -> true, frame -> false);
    try (MpegReader reader =
        MpegReader.open(Bytes.join(silent, Clapper.with(picture -> picture >= 5, frame -> true)))) {
      assertThat(reader.nextAudio().timeUs()).isEqualTo(3_000_000);
      assertThat(Decoded.all(reader).get(75).timeUs()).isEqualTo(3_200_000);
    }
  }

  @Test
  void startsAtTheEarlierOfPictureAndSound() throws IOException {
    try (MpegReader reader = MpegReader.open(Films.film(90_000, (picture, pts) -> pts + 9000))) {
      assertThat(reader.nextPicture().timeUs()).isEqualTo(100_000);
      assertThat(reader.nextAudio().timeUs()).isZero();
    }
  }
}
