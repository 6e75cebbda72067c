package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.SampleDisc.assertWhole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that need another one. */
class CompanionFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"Film.ccd,[CloneCD],film.IMG", "Film.mds,MEDIA DESCRIPTOR,Film.mdf"})
  void aDescriptorLeadsToItsImage(String name, String start, String image) throws IOException {
    Path descriptor = Files.writeString(folder.resolve(name), start + "\r\nVersion=3\r\n");
    assertThatThrownBy(() -> Source.open(descriptor)).hasMessageContaining("put the image there");
    Path found = Files.write(folder.resolve(image), SampleDisc.writer().image(2352));
    assertWhole(descriptor);
    try (Source source = Source.open(descriptor)) {
      assertThat(source.files()).containsExactly(descriptor, found);
    }
    assertThatThrownBy(() -> Source.open(ByteSources.of(descriptor)))
        .hasMessageContaining("its path");
  }

  @Test
  void theFirstFileOfASplitImageOpensItsSheet() throws IOException {
    Files.writeString(folder.resolve("track.cue"), "FILE x\nTRACK broken\n");
    SampleDisc.writer().writeCueWithFilePerTrack(folder, 2352);
    try (Source source = Source.open(folder.resolve("track1.bin"))) {
      assertWhole(source);
      assertThat(source.warnings()).singleElement().asString().contains("reading \"disc.cue\"");
    }
  }

  @Test
  void soDoesAFileWithNothingToPlay() throws IOException {
    Path cue = new VideoCdWriter().movie(SampleDisc.FIRST).writeCueWithFilePerTrack(folder, 2352);
    Files.writeString(
        cue,
        "FILE song.bin BINARY\nTRACK 03 AUDIO\nINDEX 01 00:00:00\n",
        StandardOpenOption.APPEND);
    Files.write(folder.resolve("song.bin"), new byte[2352]);
    for (String name : new String[] {"track1.bin", "song.bin"}) {
      try (Source source = Source.open(folder.resolve(name))) {
        SampleDisc.assertStreams(source.movies(), SampleDisc.FIRST);
      }
    }
    assertThatThrownBy(() -> Source.open(Files.write(folder.resolve("track4.bin"), new byte[2352])))
        .hasMessage("there is nothing but zeros in it");
    Files.delete(folder.resolve("track2.bin"));
    assertThatThrownBy(() -> Source.open(folder.resolve("track1.bin")))
        .hasMessageContainingAll("AVSEQ01", "disc.cue");
  }

  @Test
  void aWholeDiscIsNotTakenForAPartBecauseOfAWarning() throws IOException {
    byte[] image = SampleDisc.writer().image(2352);
    Arrays.fill(image, 16 * 2352 + 24, 16 * 2352 + 2072, (byte) 0); // the volume descriptor
    Path whole = Files.write(folder.resolve("whole.bin"), image);
    Files.writeString(
        folder.resolve("whole.cue"),
        """
        FILE whole.bin BINARY
        TRACK 01 MODE2/2352
        INDEX 01 00:00:00
        FILE song.bin BINARY
        TRACK 02 AUDIO
        INDEX 01 00:00:00
        """);
    Files.write(folder.resolve("song.bin"), new byte[2352]);
    try (Source source = Source.open(whole)) {
      assertThat(source.warnings()).singleElement().asString().contains("directory");
      assertThat(source.files()).containsExactly(whole);
    }
  }

  @Test
  void aMoviesFilePlaysThatMovieAndNamesTheSheet() throws IOException {
    SampleDisc.writer().writeCueWithFilePerTrack(folder, 2352);
    try (Source source = Source.open(folder.resolve("track3.bin"))) {
      SampleDisc.assertStreams(source.movies(), SampleDisc.SECOND);
      assertThat(source.warnings()).singleElement().asString().contains("open \"disc.cue\"");
    }
  }

  @Test
  void aChdImageNamesTheArtifactThatItNeeds() {
    assertThatThrownBy(() -> Source.open(Fixtures.path("chd/cdlz.chd")))
        .isInstanceOf(MpegException.class)
        .hasMessageContaining("io.github.cl450:cl450-chd");
  }
}
