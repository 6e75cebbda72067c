package io.github.cl450.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Decoded;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.PictureType;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderCommandTest {
  private static final Path CLIP = Fixtures.path("video/open-groups.m1v");

  @Test
  void theEvenSamplesOfTheFieldsAreThePictures() throws IOException {
    Run run = Run.of("render", CLIP, "-o", "-", "--format", "y4m").succeedsQuietly();
    int start = run.text().indexOf('\n') + 1;
    assertThat(run.text().substring(0, start))
        .startsWith("YUV4MPEG2 W198 H75 F50:1 ")
        .contains(" C422");
    int fieldBytes = 6 + 2 * 198 * 75;
    List<ByteBuffer> fields = new ArrayList<>();
    for (int at = start; at < run.out().length; at += fieldBytes) {
      byte[] even = new byte[99 * 75];
      for (int i = 0; i < even.length; i++) {
        even[i] = run.out()[at + 6 + 2 * i];
      }
      fields.add(ByteBuffer.wrap(even));
    }
    List<ByteBuffer> twice =
        Decoded.all(Files.readAllBytes(CLIP)).stream()
            .map(p -> p.planes().slice(0, 99 * 75))
            .flatMap(p -> Stream.of(p, p))
            .toList();
    assertThat(fields).endsWith(twice.toArray(ByteBuffer[]::new)).hasSizeLessThan(106);
  }

  @Test
  void writesTheWholeRasterOfTheChosenFormat(@TempDir Path folder) throws IOException {
    Run.of(
            "render",
            CLIP,
            "--raster",
            "--tv",
            "ntsc",
            "--fields",
            1,
            "-o",
            folder.resolve("field.png"))
        .succeedsQuietly();
    BufferedImage image = ImageIO.read(folder.resolve("field.png").toFile());
    assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(0, 0)))
        .containsExactly(858, 262, 0xFF101010);
  }

  @Test
  void warnsWithTheLimitThatAStreamExceeds() {
    byte[] large =
        new VideoWriter()
            .sequence(640, 480, 8, null, null)
            .group(true)
            .flatPicture(PictureType.I, 0, 99)
            .toBytes();
    Run run = Run.withInput(large, "render", "-", "-o", "-", "--format", "md5");
    assertThat(run.status()).isZero();
    assertThat(run.err()).hasLineCount(2).contains("1200 macroblocks", "396", "60.00 Hz");
    assertThat(run.lines().stream().distinct()).hasSize(2);
  }

  @Test
  void claimsLostPicturesOnlyWhereSomeAre() {
    // The chip takes picture_rate 9 for an error, and plays on.
    VideoWriter slow = new VideoWriter().sequence(16, 16, 9, null, null).group(true);
    for (int i = 0; i < 5; i++) {
      slow.flatPicture(PictureType.I, i, 99);
    }
    assertThat(Run.withInput(slow.toBytes(), "render", "-", "--format", "null").err())
        .contains("bitstream error")
        .doesNotContain("left out");

    VideoWriter broken =
        new VideoWriter().sequence(16, 16).group(true).flatPicture(PictureType.I, 0, 99);
    broken.picture(PictureType.I, 1).slice(0, 8).code("0000 0000 001").bits(-1, 32);
    broken.flatPicture(PictureType.P, 2, 99).group(true).flatPicture(PictureType.I, 0, 99);
    for (int i = 0; i < 100; i++) {
      broken.flatPicture(PictureType.P, i + 1, 99);
    }
    assertThat(Run.withInput(broken.toBytes(), "render", "-", "--format", "null").err())
        .contains("and left out 2 pictures");
  }

  @Test
  void refusesWhatTheChipHasNoUseFor() {
    Run.of("render", Fixtures.path("video/mpeg2.m2v"), "--format", "null").fails(1, "MPEG-2");
    Run.of("render", CLIP, "-o", "a.wav").fails(2, "no audio");
  }
}
