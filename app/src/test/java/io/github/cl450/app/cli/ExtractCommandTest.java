package io.github.cl450.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.PictureType;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtractCommandTest {
  @TempDir Path folder;

  private final byte[] movie =
      SystemStreamWriter.mpeg1()
          .sectors(0xE0, Fixtures.bytes("video/noise.m1v"), 0, 3600, -1)
          .toBytes();
  private final byte[] still =
      SystemStreamWriter.mpeg1()
          .sectors(
              0xE1,
              new VideoWriter()
                  .sequence(16, 16)
                  .group(true)
                  .flatPicture(PictureType.I, 0, 9)
                  .toBytes(),
              0,
              3600,
              -1)
          .toBytes();

  @Test
  void copiesEveryMovieAndStill() throws IOException {
    Path cue =
        new VideoCdWriter().movie(movie).movie(movie).segmentItem(still).writeCue(folder, 2352);
    Path out = folder.resolve("new/folder");
    Run.of("extract", cue, "-o", out).succeedsQuietly();
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("track01.mpg", "track02.mpg", "still001.mpg");
    assertThat(out.resolve("track02.mpg")).hasBinaryContent(movie);
    assertThat(out.resolve("still001.mpg")).hasBinaryContent(still);
    assertThat(Run.of("info", cue).text()).contains("2 tracks, 1 still", "Track 2", "Still 1");
  }

  @Test
  void writesNothingIfAnyFileIsInTheWay() throws IOException {
    Path cue = new VideoCdWriter().movie(movie).movie(movie).writeCue(folder, 2352);
    Path taken = Files.writeString(folder.resolve("track02.mpg"), "mine");
    Run.of("extract", cue, "-o", folder).fails(1, "track02.mpg", "--force");
    assertThat(folder.resolve("track01.mpg")).doesNotExist();
    Run.of("extract", cue, "-o", folder, "--track", 2, "--force").succeedsQuietly();
    assertThat(taken).hasBinaryContent(movie);
    assertThat(folder.resolve("track01.mpg")).doesNotExist();
  }

  @Test
  void takingOneOfSeveralMoviesMentionsTheOthers() throws IOException {
    Path cue = new VideoCdWriter().movie(movie).movie(movie).writeCue(folder, 2352);
    assertThat(Run.of("decode", cue, "--format", "null").err())
        .hasLineCount(1)
        .contains("2 movies", "--track");
    assertThat(Run.of("render", cue, "--format", "null", "--fields", 1).err()).contains("--track");
    Run.of("decode", cue, "--format", "null", "--track", 1).succeedsQuietly();
  }

  @Test
  void unreadableSectorsAreDamageToEveryCommand() throws IOException {
    byte[] image = new VideoCdWriter().movie(movie).image(2352);
    int first = new String(image, StandardCharsets.ISO_8859_1).indexOf("\0\0\1\272") / 2352 + 3;
    Arrays.fill(image, first * 2352, (first + 2) * 2352, (byte) 0);
    Path bin = Files.write(folder.resolve("scratched.bin"), image);
    for (List<Object> command :
        List.of(
            List.<Object>of("decode", bin, "--format", "null"),
            List.<Object>of("render", bin, "--format", "null"),
            List.<Object>of("info", bin),
            List.<Object>of("extract", bin, "--force", "-o", folder))) {
      Run run = Run.of(command.toArray());
      assertThat(run.err()).contains("warning", "sectors " + first + " to " + (first + 1));
      assertThat(run.status()).isZero();
      assertThat(Run.of(Stream.concat(command.stream(), Stream.of("--strict")).toArray()).status())
          .isOne();
    }
    assertThat(Run.of("info", bin, "--json").text()).contains("sectors " + first);
  }

  @Test
  void refusesAPlainFile() {
    Run.of("extract", Fixtures.path("video/film.mpg"), "-o", folder).fails(1, "no disc");
  }
}
