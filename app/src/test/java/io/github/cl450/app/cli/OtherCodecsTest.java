package io.github.cl450.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherCodecsTest {
  @ParameterizedTest
  @CsvSource({
    "mpeg2.m2v, MPEG-2 video",
    "mpeg2.mpg, MPEG-2 video",
    "mpeg4.mpg, MPEG-4 video",
    "h264.mpg, H.264",
    "h265.mpg, H.265",
    "h265.ts, H.265"
  })
  void videoIsNamedWithItsSizeAndDuration(String name, String codec) throws IOException {
    Path file = Fixtures.path("foreign/" + name);
    assertThat(Run.of("info", file).succeedsQuietly().text())
        .contains(codec + ", 50x38, 0:0", "ffmpeg -i")
        .doesNotContain("MPEG-1 video,", "0:00.000");
    JsonObject track =
        JsonParser.parseString(Run.of("info", file, "--json").text())
            .getAsJsonObject()
            .getAsJsonArray("tracks")
            .get(0)
            .getAsJsonObject();
    assertThat(track.get("durationSeconds").getAsDouble()).isCloseTo(1, within(0.041));
    JsonObject stream = track.getAsJsonArray("streams").get(0).getAsJsonObject();
    assertThat(stream.get("width").getAsInt()).isEqualTo(50);
    assertThat(stream.get("decodable").getAsBoolean()).isFalse();

    Run.of("decode", file, "--format", "null").fails(1, codec + " (50x38)", "ffmpeg -i");
    Run.withInput(Files.readAllBytes(file), "decode", "-", "--format", "null")
        .fails(1, codec, "ffmpeg -i");
    Run.of("render", file, "--format", "null").fails(1, codec, "ffmpeg -i");
  }

  @ParameterizedTest
  @CsvSource({"mpeg4.mpg, MPEG-4 video", "h264.mpg, H.264", "h265.mpg, H.265"})
  void aRecordingThatStartsAnywhereIsNamedToo(String name, String codec) {
    byte[] whole = Fixtures.bytes("foreign/" + name);
    Run.withInput(Bytes.from(whole, whole.length / 3), "decode", "-", "--format", "null")
        .fails(1, codec + " (50x38)");
  }

  @ParameterizedTest
  @CsvSource({
    "mpeg4.m4v, MPEG-4 video (50x38)",
    "h264.h264, H.264 video (50x38)",
    "h265.hevc, H.265 video (50x38)",
    "aac.aac, AAC audio",
    "ac3.ac3, is AC-3 audio",
    "eac3.eac3, E-AC-3 audio"
  })
  void aBareStreamIsRefusedByName(String name, String codec) {
    Run.of("info", Fixtures.path("foreign/" + name)).fails(1, codec, "ffmpeg -i");
  }

  @ParameterizedTest
  @CsvSource({"aac.aac, AAC", "ac3.ac3, AC-3", "eac3.eac3, E-AC-3"})
  void soundInAnMpegAudioStreamIsNamed(String name, String codec) {
    byte[] film =
        SystemStreamWriter.mpeg1()
            .sectors(0xC0, Bytes.from(Fixtures.bytes("foreign/" + name), 33), 0, 9000, -1)
            .toBytes();
    assertThat(Run.withInput(film, "info", "-").text())
        .contains(" " + codec + ", ", "unknown")
        .doesNotContain("MPEG audio", "0:00.000");
    Run.withInput(film, "decode", "-", "-o", "-", "--format", "pcm")
        .fails(1, "is " + codec, "ffmpeg -i");
  }

  @Test
  void whatIsNotRecognisedIsNotCalledMpeg() {
    Path file = Fixtures.path("foreign/sorenson.mpg");
    assertThat(Run.of("info", file).text())
        .contains("unrecognised video")
        .doesNotContain("MPEG-1 video", "0:00.000", "has no video");
    Run.of("decode", file, "--format", "null").fails(1, "0xE0", "ffmpeg -i");
    byte[] noise =
        SystemStreamWriter.mpeg1().sectors(0xC0, Bytes.noise(1, 5000), 0, 9000, -1).toBytes();
    assertThat(Run.withInput(noise, "info", "-").text()).contains("unrecognised audio");
  }
}
