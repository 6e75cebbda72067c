package io.github.cl450.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Clapper;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.PictureType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SyncTest {
  @TempDir Path folder;

  static Stream<Arguments> films() {
    byte[] lateSound = Clapper.with(picture -> true, frame -> frame >= 42);
    byte[] latePictures = Clapper.with(picture -> picture >= 25, frame -> true);
    byte[] shortSound = Clapper.with(picture -> true, frame -> frame < 110);
    return Stream.of(
        Arguments.of("late sound", lateSound, List.of(0.5, 1.5, 2.5), List.of(1.5, 2.5)),
        Arguments.of("late pictures", latePictures, List.of(1.5, 2.5), List.of(0.5, 1.5, 2.5)),
        Arguments.of(
            "lost sound",
            Clapper.with(picture -> true, frame -> frame < 30 || frame > 45),
            List.of(0.5, 1.5, 2.5),
            List.of(0.5, 1.5, 2.5)),
        Arguments.of(
            "dropped pictures",
            Clapper.with(picture -> picture % 5 != 0 || picture == 0, frame -> true),
            List.of(0.5, 1.5, 2.5),
            List.of(0.5, 1.5, 2.5)),
        Arguments.of(
            "a joint",
            Bytes.join(shortSound, Clapper.whole()),
            List.of(0.5, 1.5, 2.5, 3.5, 4.5, 5.5),
            List.of(0.5, 1.5, 2.5, 3.5, 4.5, 5.5)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("films")
  void bothOutputsKeepToTheTimeLine(
      String name, byte[] film, List<Double> flashes, List<Double> beeps) throws IOException {
    for (boolean pipe : new boolean[] {false, true}) {
      for (double start : new double[] {0, 0.9}) {
        areAt(
            flashes(decode(film, pipe, "yuv", "--sync", "--start", start).succeedsQuietly()),
            flashes,
            start);
        areAt(
            beeps(decode(film, pipe, "pcm", "--sync", "--start", start).succeedsQuietly()),
            beeps,
            start);
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("films")
  void withoutTheFlagEitherOutputNamesIt(String name, byte[] film) throws IOException {
    for (String format : List.of("yuv", "pcm")) {
      for (boolean pipe : new boolean[] {false, true}) {
        Run run = decode(film, pipe, format, "--strict");
        assertThat(run.err()).hasLineCount(1).contains("warning", "--sync");
        assertThat(run.status()).isZero();
      }
    }
  }

  @Test
  void nothingIsSaidWherePicturesAndSoundStayTogether() throws IOException {
    byte[] bothPause =
        Clapper.with(picture -> picture < 18 || picture >= 33, frame -> frame < 30 || frame >= 55);
    byte[] slightlyLate = Clapper.with(picture -> true, frame -> frame >= 4);
    byte[] late = Clapper.with(picture -> true, frame -> frame >= 42);
    for (String format : List.of("yuv", "pcm")) {
      decode(bothPause, false, format).succeedsQuietly();
      decode(slightlyLate, false, format).succeedsQuietly();
      decode(late, false, format, "--start", 1.2).succeedsQuietly();
      assertThat(decode(late, false, format, "--start", 0.5).err()).contains("0.508 s");
    }
  }

  @Test
  void aSoundFilmIsTheSameWithAndWithout() throws IOException {
    for (String format : List.of("yuv", "pcm")) {
      assertThat(decode(Clapper.whole(), false, format, "--sync").succeedsQuietly().out())
          .isEqualTo(decode(Clapper.whole(), false, format).out());
    }
  }

  @Test
  void aStampForTheNeighbouringFrameMakesNoClick() throws IOException {
    byte[] wavering =
        Clapper.with(picture -> true, frame -> true, frame -> frame % 7 == 3 ? 2160 : 0);
    assertThat(decode(wavering, false, "pcm", "--sync").succeedsQuietly().out())
        .isEqualTo(decode(Clapper.whole(), false, "pcm").out());
  }

  @Test
  void soundThatOverlapsIsCutAndThatIsSaid() throws IOException {
    Run run =
        decode(
            Clapper.with(picture -> true, frame -> true, frame -> frame < 80 ? 0 : -18_000),
            false,
            "pcm",
            "--sync");
    areAt(beeps(run), List.of(0.5, 1.5, 2.3), 0);
    assertThat(run.err()).hasLineCount(1).contains("0.2 s of sound left out");
  }

  @Test
  void aStartWithinAPauseShowsThePictureBeforeIt() throws IOException {
    byte[] slides = Clapper.with(picture -> picture % 25 == 0, frame -> true);
    byte[] yuv =
        decode(slides, false, "yuv", "--sync", "--start", 1.6, "--frames", 12)
            .succeedsQuietly()
            .out();
    assertThat(luminances(yuv)).containsExactly(41, 41, 41, 41, 41, 41, 41, 41, 41, 41, 66, 66);
  }

  @Test
  void theShorterStreamIsFilledToTheEnd() throws IOException {
    assertThat(
            decode(Clapper.with(picture -> true, frame -> frame < 50), false, "pcm", "--sync")
                .out())
        .hasSize(2 * 3 * Clapper.SAMPLE_RATE);
    assertThat(
            decode(Clapper.with(picture -> picture < 5, frame -> true), true, "yuv", "--sync")
                .out())
        .hasSize(75 * Clapper.PICTURE_BYTES);
  }

  @Test
  void framesCutsBothOutputsAtOneTime() throws IOException {
    byte[] late = Clapper.with(picture -> true, frame -> frame >= 42);
    assertThat(decode(late, false, "pcm", "--sync", "--frames", 10).out())
        .isEqualTo(new byte[2 * 19_200]);
    assertThat(decode(late, false, "pcm", "--sync", "--frames", 50).out()).hasSize(2 * 96_000);
  }

  @Test
  void theFirstRateIsHeld() throws IOException {
    byte[] rates = Bytes.join(second(3, 25), second(6, 50), second(2, 24));
    Run run = decode(rates, false, "yuv", "--sync");
    List<Integer> shown = luminances(run.out());
    assertThat(shown).hasSize(75);
    for (int i = 0; i < shown.size(); i++) {
      int rate = i < 25 ? 25 : i < 50 ? 50 : 24;
      assertThat((double) shown.get(i) / rate).isCloseTo(i % 25 / 25.0, within(0.03));
    }
    assertThat(run.err()).hasLineCount(1).contains("25 pictures left out");
    assertThat(decode(rates, false, "y4m").err()).hasLineCount(1).contains("--sync");
  }

  @Test
  void infoShowsALateStart() {
    assertThat(
            Run.withInput(Clapper.with(picture -> true, frame -> frame >= 42), "info", "-").text())
        .containsOnlyOnce("starts late, at 0:01.008");
    assertThat(Run.withInput(Clapper.whole(), "info", "-").text()).doesNotContain("late");
  }

  @Test
  void aStartPastTheEndNamesTheEndOfThatStream() throws IOException {
    byte[] shortSound = Clapper.with(picture -> true, frame -> frame < 50);
    for (boolean pipe : new boolean[] {false, true}) {
      decode(shortSound, pipe, "pcm", "--start", 2).fails(1, "audio stream 0xC0, at 0:01.200");
      decode(shortSound, pipe, "yuv", "--start", 4).fails(1, "video stream 0xE0, at 0:03.000");
      decode(shortSound, pipe, "yuv", "--start", 4, "--sync").fails(1, "at 0:03.000");
      decode(second(3, 25), pipe, "yuv", "--start", 4).fails(1, "at 0:01.000");
    }
  }

  /** A second of pictures, each with its number as its luminance. */
  private static byte[] second(int rateCode, int rate) {
    VideoWriter video = new VideoWriter().sequence(16, 16, rateCode, null, null).group(true);
    for (int i = 0; i < rate; i++) {
      video.flatPicture(PictureType.I, i, i);
    }
    return video.end().toBytes();
  }

  private Run decode(byte[] film, boolean pipe, String format, Object... options)
      throws IOException {
    Object input = pipe ? "-" : Files.write(folder.resolve("film.mpg"), film);
    return Run.withInput(
        film,
        Stream.concat(Stream.of("decode", input, "-o", "-", "--format", format), Stream.of(options))
            .toArray());
  }

  private static List<Integer> luminances(byte[] yuv) {
    return IntStream.range(0, yuv.length / Clapper.PICTURE_BYTES)
        .mapToObj(i -> yuv[i * Clapper.PICTURE_BYTES] & 0xFF)
        .toList();
  }

  private static List<Double> flashes(Run run) {
    List<Integer> shown = luminances(run.out());
    return onsets(shown.size(), Clapper.RATE, i -> shown.get(i) > 200);
  }

  private static List<Double> beeps(Run run) {
    ShortBuffer samples = ByteBuffer.wrap(run.out()).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    return onsets(samples.limit(), Clapper.SAMPLE_RATE, i -> samples.get(i) > 10_000);
  }

  private static List<Double> onsets(int count, double rate, IntPredicate isOn) {
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (isOn.test(i) && (times.isEmpty() || i / rate - times.get(times.size() - 1) > 0.4)) {
        times.add(i / rate);
      }
    }
    return times;
  }

  private static void areAt(List<Double> found, List<Double> due, double start) {
    List<Double> expected = due.stream().filter(time -> time > start).toList();
    assertThat(found).hasSameSizeAs(expected);
    for (int i = 0; i < found.size(); i++) {
      assertThat(found.get(i) + start).isCloseTo(expected.get(i), within(0.041));
    }
  }
}
