package io.github.cl450.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Clapper;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.PictureType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Every command takes the same streams. */
class StreamOptionsTest {
  @Test
  void framesCountByTheChosenVideo() {
    byte[] film =
        SystemStreamWriter.mpeg1()
            .sectors(0xE0, video(8), 0, 9000, -1)
            .sectors(0xE1, video(2), 0, 9000, -1)
            .sectors(0xC0, Fixtures.bytes("sync/beep.mp2"), 0, 9000, -1)
            .toBytes();
    Run run =
        Run.withInput(
            film, "decode", "-", "--video", "0xE1", "--frames", 48, "-o", "-", "--format", "pcm");
    assertThat(run.out()).hasSize(2 * 2 * Clapper.SAMPLE_RATE);
  }

  @Test
  void theAudioStreamPicksTheProgramme() {
    Path two = Fixtures.path("system/programmes.ts");
    assertThat(Run.of("render", two, "--audio", "0x102", "-o", "-", "--format", "md5").text())
        .isNotEmpty()
        .isEqualTo(Run.of("render", two, "--video", "0x101", "-o", "-", "--format", "md5").text());
  }

  @Test
  void aStreamThatIsNotThereIsNamed() {
    for (String command : new String[] {"decode", "render"}) {
      assertThat(
              Run.withInput(Clapper.whole(), command, "-", "--audio", "0xC7", "--format", "null")
                  .err())
          .hasLineCount(1)
          .contains("warning", "no audio stream 0xC7", "0xC0");
      Run.withInput(Clapper.whole(), command, "-", "--video", "0xE7", "--format", "null")
          .fails(1, "no video stream 0xE7", "0xE0");
    }
    Run info = Run.withInput(Clapper.whole(), "info", "-", "--video", "0xE7", "--audio", "0xC7");
    assertThat(info.text()).contains("no video stream 0xE7");
    assertThat(info.err()).contains("no audio stream 0xC7");
  }

  @Test
  void aStreamOfJunkDoesNotHideAnIntactOne() {
    byte[] film =
        SystemStreamWriter.mpeg1()
            .sectors(0xE5, Bytes.noise(1, 2000), 0, -1, -1)
            .sectors(0xE0, video(3), 0, 9000, -1)
            .toBytes();
    assertThat(Run.withInput(film, "decode", "-", "-o", "-", "--format", "md5").lines()).hasSize(5);
  }

  @Test
  void extractOffersNoStreams() {
    assertThat(Run.of("extract", "--help").text())
        .contains("--track")
        .doesNotContain("--video", "--audio");
  }

  private static byte[] video(int rateCode) {
    VideoWriter video = new VideoWriter().sequence(16, 16, rateCode, null, null).group(true);
    for (int i = 0; i < 5; i++) {
      video.flatPicture(PictureType.I, i, i);
    }
    return video.end().toBytes();
  }

  /** The tone is one sine of 1 kHz, so each sample follows from the two before it. */
  @Test
  void aChangeOfRateDoesNotClick() {
    byte[] joined = Bytes.join(Fixtures.bytes("sync/beep.mp2"), Fixtures.bytes("sync/tone.mp2"));
    byte[] pcm = Run.withInput(joined, "decode", "-", "-o", "-", "--format", "pcm").out();
    ShortBuffer all = ByteBuffer.wrap(pcm).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    double factor = 2 * Math.cos(2 * Math.PI / 48);
    int peak = 0;
    for (int i = 3 * 48_000 + 2400; i < 3 * 48_000 + 14_400; i++) {
      assertThat(all.get(i) - factor * all.get(i + 1) + all.get(i + 2)).isCloseTo(0, within(20.0));
      peak = Math.max(peak, all.get(i));
    }
    assertThat(peak).isCloseTo(4096, within(50));
  }
}
