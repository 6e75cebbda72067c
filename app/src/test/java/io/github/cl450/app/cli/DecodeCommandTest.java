package io.github.cl450.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Decoded;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class DecodeCommandTest {
  private static final Path CLIP = Fixtures.path("video/open-groups.m1v");
  private static final Path FILM = Fixtures.path("video/film.mpg");
  private static final int PICTURE_BYTES = 99 * 75 + 2 * 50 * 38;

  @TempDir Path folder;

  @Test
  void md5IsFfmpegsFromAFileAndFromAPipe() throws IOException {
    assertThat(Run.of("decode", CLIP, "-o", "-", "--format", "md5").succeedsQuietly().lines())
        .isEqualTo(Decoded.reference("open-groups"));
    assertThat(
            Run.withInput(
                    Files.readAllBytes(FILM),
                    "decode",
                    "-",
                    "-o",
                    "-",
                    "--format",
                    "MD5",
                    "--threads",
                    3)
                .succeedsQuietly()
                .lines())
        .isEqualTo(Decoded.reference("film"));
  }

  @Test
  void yuvAndY4mHoldTheSamePlanes() throws IOException {
    Run.of("decode", CLIP, "-o", folder.resolve("a.yuv"), "--frames", 1).succeedsQuietly();
    Run.of("decode", CLIP, "-o", folder.resolve("a.Y4M"), "--frames", 1).succeedsQuietly();
    byte[] planes = Files.readAllBytes(folder.resolve("a.yuv"));
    assertThat(Decoded.md5(planes)).isEqualTo(Decoded.reference("open-groups").get(0));
    assertThat(folder.resolve("a.Y4M"))
        .hasBinaryContent(
            Bytes.join(
                Bytes.of(
                    "YUV4MPEG2 W99 H75 F25:1 Ip A2000:1963 C420jpeg XCOLORRANGE=LIMITED\nFRAME\n"),
                planes));
  }

  @Test
  void y4mKeepsItsFirstSizeAndSaysSo() throws IOException {
    byte[] joined = Bytes.join(Files.readAllBytes(CLIP), Fixtures.bytes("video/motion.m1v"));
    Run run = Run.withInput(joined, "decode", "-", "-o", "-", "--format", "y4m");
    assertThat(run.err()).hasLineCount(2).contains("size changes", "rate changes");
    assertThat(run.out()).hasSize(run.text().indexOf('\n') + 1 + 66 * (6 + PICTURE_BYTES));
  }

  @ParameterizedTest
  @CsvSource({"1, 25", "0:01.2, 30", "0:00:00.41, 10", ".04s, 1"})
  void startsAtATime(String time, int picture) throws IOException {
    assertThat(
            Run.of("decode", CLIP, "-o", "-", "--format", "md5", "--start", time, "--frames", 3)
                .lines())
        .isEqualTo(Decoded.reference("open-groups").subList(picture, picture + 3));
  }

  @Test
  void numbersPngFiles() throws IOException {
    Run.of("decode", CLIP, "-o", folder.resolve("100%-%03d.png"), "--frames", 2).succeedsQuietly();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("100%-001.png", "100%-002.png");
    assertThat(ImageIO.read(folder.resolve("100%-002.png").toFile()).getWidth()).isEqualTo(99);
    Run.of("decode", CLIP, "-o", folder.resolve("one.png")).fails(1, "one.png", "frame%04d.png");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void aPngCarriesThePixelShape() throws IOException {
    byte[] png = Run.of("decode", CLIP, "-o", "-", "--format", "png", "--frames", 1).out();
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(png)));
    Element tree = (Element) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
    Element shape = (Element) tree.getElementsByTagName("pHYs").item(0);
    assertThat(shape.getAttribute("pixelsPerUnitXAxis")).isEqualTo("9815");
    assertThat(shape.getAttribute("pixelsPerUnitYAxis")).isEqualTo("10000");
  }

  @Test
  void aChannelIsGivenAloneAsMono() {
    Path dual = Fixtures.path("audio/dual-32k.mp2");
    byte[] both = Run.of("decode", dual, "-o", "-", "--format", "pcm").out();
    for (int side = 0; side < 2; side++) {
      byte[] expected = new byte[both.length / 2];
      for (int i = 0; i < expected.length; i++) {
        expected[i] = both[i / 2 * 4 + 2 * side + i % 2];
      }
      assertThat(
              Run.of(
                      "decode",
                      dual,
                      "-o",
                      "-",
                      "--format",
                      "pcm",
                      "--channel",
                      side == 0 ? "left" : "right")
                  .succeedsQuietly()
                  .out())
          .isEqualTo(expected);
    }
  }

  @Test
  void aStreamThatTakesOverInAJoinedFileIsMentioned() throws IOException {
    byte[] clip = Files.readAllBytes(CLIP);
    byte[] joined =
        SystemStreamWriter.mpeg1()
            .sectors(0xE0, clip, 90_000, 99_000, -1)
            .sectors(0xE1, clip, 0, 9000, -1)
            .toBytes();
    assertThat(Run.withInput(joined, "decode", "-", "--format", "null").err())
        .hasLineCount(1)
        .contains("0:02.000", "0xE1", "--video");
    Run.withInput(joined, "decode", "-", "--format", "null", "--video", "0xE1").succeedsQuietly();
  }

  @Test
  void wavIsAHeaderAndThePcm() throws Exception {
    byte[] pcm = Run.of("decode", FILM, "-o", "-", "--format", "pcm").succeedsQuietly().out();
    Run.of("decode", FILM, "-o", folder.resolve("a.wav")).succeedsQuietly();
    try (var wav = AudioSystem.getAudioInputStream(folder.resolve("a.wav").toFile())) {
      assertThat(wav.getFormat().getChannels()).isEqualTo(1);
      assertThat(wav.getFormat().getSampleRate()).isEqualTo(44_100);
      assertThat(wav.getFrameLength()).isEqualTo(pcm.length / 2).isGreaterThan(88_000);
      assertThat(wav.readAllBytes()).isEqualTo(pcm);
    }
    byte[] later = Run.of("decode", FILM, "-o", "-", "--format", "pcm", "--start", 1).out();
    assertThat(pcm).endsWith(later);
    assertThat(pcm.length - later.length).isCloseTo(88_200, within(2));
  }

  @Test
  void audioThatChangesItsFormatKeepsItsLength() {
    byte[] first = Fixtures.bytes("audio/stereo-44k.mp2");
    byte[] second = Fixtures.bytes("audio/mono-22k.mp2");
    Run run = Run.withInput(Bytes.join(first, second), "decode", "-", "-o", "-", "--format", "pcm");
    assertThat(run.err()).contains("converted");
    assertThat(run.out())
        .hasSize(
            Fixtures.bytes("audio/stereo-44k.pcm").length
                + 4 * Fixtures.bytes("audio/mono-22k.pcm").length);
  }

  @Test
  void damageIsOneWarningAndWithStrictAFailure() throws IOException {
    byte[] cut = Arrays.copyOf(Files.readAllBytes(CLIP), 20_000);
    Run run = Run.withInput(cut, "decode", "-", "--format", "null");
    assertThat(run.status()).isZero();
    assertThat(run.err()).hasLineCount(1).contains("warning", "1 of", "concealed");
    Run.withInput(cut, "decode", "-", "--format", "null", "--strict").fails(1, "concealed");
  }

  @Test
  void saysWhyThereIsNothingToDecode() {
    Path out = folder.resolve("out.y4m");
    Run.of("decode", Fixtures.path("video/mpeg2.m2v"), "-o", out).fails(1, "mpeg2.m2v", "MPEG-2");
    Run.of("decode", Fixtures.path("audio/mono-44k.mp2"), "-o", out)
        .fails(1, "no video", "Layer II");
    Run.of("decode", FILM, "-o", out, "--video", "0xE7").fails(1, "no video stream 0xE7", "0xE0");
    Run.of("decode", FILM, "-o", out, "--start", "1:00").fails(1, "past the end");
    Run.of("decode", FILM, "-o", out, "--track", 2).fails(1, "no track 2");
    Run.of("decode", CLIP, "-o", folder.resolve("out.wav")).fails(1, "no audio");
    Run.of("decode", Fixtures.path("system/h264-ac3.ts"), "-o", folder.resolve("out.wav"))
        .fails(1, "AC-3", "ffmpeg");
    Run.of("decode", folder.resolve("no\033[2Jsuch"), "-o", out)
        .fails(1, "no?[2Jsuch", "no such file");
    Run.withInput(new byte[0], "decode", "-", "-o", out).fails(1, "standard input", "empty");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-o -",
        "-o a.avi",
        "",
        "-o a.yuv --threads 0",
        "-o a.yuv --start soon",
        "-o a.yuv --track 1 --still 1",
        "--what"
      })
  void badUsageIsOneLineAndStatus2(String options) {
    Run.of(
            Stream.concat(
                    Stream.of("decode", FILM),
                    options.isEmpty() ? Stream.of() : Arrays.stream(options.split(" ")))
                .toArray())
        .fails(2, "cl450 decode --help");
  }

  @Test
  void aNameOfMpegDataLeadsToExtract() {
    Run run = Run.of("decode", Fixtures.path("system/system.mpg"), "-o", "copy.MPG");
    assertThat(run.err()).contains("cl450 extract");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void anMp3KeepsItsPaddingOnlyIfAsked() {
    Path file = Fixtures.path("audio/layer3-44100.mp3");
    assertThat(Run.of("decode", file, "-o", "-", "--format", "pcm").succeedsQuietly().out())
        .hasSize(4 * 3456);
    assertThat(
            Run.of("decode", file, "--keep-padding", "-o", "-", "--format", "pcm")
                .succeedsQuietly()
                .out())
        .hasSize(4 * 4608);
  }
}
