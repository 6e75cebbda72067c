package io.github.cl450.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.PictureType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InfoCommandTest {
  private static final Path FILM = Fixtures.path("video/film.mpg");

  @Test
  void describesAFilm() {
    assertThat(Run.of("info", FILM).succeedsQuietly().text())
        .contains(
            "MPEG-1 system stream",
            "0:02.01",
            "96x64, 29.97 Hz",
            "60 pictures",
            "Layer II, 44100 Hz, mono",
            "yes, it can play this, in NTSC");
  }

  @Test
  void jsonIsTheSameFromAPipeAndKeepsANameHarmless(@TempDir Path folder) throws IOException {
    Path odd = Files.copy(FILM, folder.resolve("a\"\033\177.mpg"));
    Run run = Run.of("info", odd, "--json").succeedsQuietly();
    assertThat(run.text()).doesNotContain("\033", "\177");
    JsonObject json = JsonParser.parseString(run.text()).getAsJsonObject();
    assertThat(json.get("file").getAsString()).isEqualTo(odd.toString());
    JsonObject track = json.getAsJsonArray("tracks").get(0).getAsJsonObject();
    assertThat(track.get("durationSeconds").getAsDouble()).isCloseTo(2.01, within(0.01));
    assertThat(track.getAsJsonObject("cl450").get("playable").getAsBoolean()).isTrue();
    Run piped = Run.withInput(Files.readAllBytes(FILM), "info", "-", "--json");
    assertThat(JsonParser.parseString(piped.text()).getAsJsonObject().get("tracks"))
        .isEqualTo(json.get("tracks"));
  }

  @Test
  void saysWhyARealChipCouldNotPlay() {
    VideoWriter stream =
        new VideoWriter()
            .sequence(368, 288, 9, null, null)
            .group(true)
            .flatPicture(PictureType.I, 0, 1);
    assertThat(Run.withInput(stream.toBytes(), "info", "-").succeedsQuietly().text())
        .contains("no, it cannot", "414 macroblocks", "15.00 Hz");
    assertThat(Run.of("info", Fixtures.path("video/mpeg2.m2v")).text())
        .contains("no, it cannot", "MPEG-2");
  }

  @Test
  void readsAMicroapplicationOrSaysHowItIsCorrupt() {
    ByteBuffer image = ByteBuffer.allocate(112).order(ByteOrder.LITTLE_ENDIAN);
    image
        .putInt(0xFD01C3C3)
        .putShort(14, (short) 1)
        .put(20, Bytes.of("hello\033[0m"))
        .putInt(100, 4)
        .putInt(104, 0x140);
    assertThat(Run.withInput(image.array(), "info", "-").succeedsQuietly().text())
        .contains("1.FD", "hello?[0m", "4 bytes at 0x00140");
    Run.withInput(Arrays.copyOf(image.array(), 110), "info", "-").fails(1, "corrupt", "segment 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"decode", "render", "info", "extract", "script"})
  void helpAndVersionWorkEverywhere(String command) {
    assertThat(Run.of(command, "--help").succeedsQuietly().text())
        .contains("Usage: cl450 " + command, "Examples:");
    assertThat(Run.of(command, "--version").succeedsQuietly().text())
        .startsWith("cl450 ")
        .contains("kernels: ");
    assertThat(Run.of("--help").succeedsQuietly().text()).contains(command);
  }
}
