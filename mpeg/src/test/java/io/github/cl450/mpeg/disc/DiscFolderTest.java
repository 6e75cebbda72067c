package io.github.cl450.mpeg.disc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.testing.Delivery;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscFolderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsRiffOrBareFilesInAnyCase(boolean riff) throws IOException {
    Path disc = SampleDisc.writer().writeFolder(folder.resolve("disc"), riff);
    SampleDisc.assertWhole(disc);
    try (Stream<Path> paths = Files.walk(disc)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.move(
            path, path.resolveSibling(path.getFileName().toString().toLowerCase(Locale.ROOT)));
      }
    }
    Files.writeString(disc.resolve("mpegav/._avseq01.dat"), "a Mac's resource fork");
    SampleDisc.assertWhole(disc);
    try (Source source = Source.open(disc)) {
      assertThat(source.description()).isEqualTo("Video CD 2.0, folder");
      assertThat(source.files()).hasSize(6).contains(disc.resolve("segment/item0003.dat"));
    }
  }

  @Test
  void readsPartialCopies() throws IOException {
    SampleDisc.writer().writeFolder(folder, true);
    Files.delete(folder.resolve("MPEGAV/AVSEQ01.DAT"));
    try (Source disc = Source.open(folder);
        Source movies = Source.open(folder.resolve("MPEGAV"))) {
      assertThat(disc.movies().get(0).entryPoints()).containsExactly(0L);
      SampleDisc.assertStreams(movies.movies(), SampleDisc.SECOND, SampleDisc.CLIP);
    }
  }

  @Test
  void saysWhatOtherFoldersAre() throws IOException {
    assertThatThrownBy(() -> Source.open(folder))
        .isInstanceOf(MpegException.class)
        .hasMessageContaining("not a Video CD");
    Files.createDirectory(folder.resolve("video_ts"));
    assertThatThrownBy(() -> Source.open(folder)).hasMessageContaining("DVD");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "VCD",
        "VCD/INFO.VCD",
        "VCD/ENTRIES.VCD",
        "VCD/LOT.VCD",
        "SEGMENT",
        "MPEGAV",
        "EXT",
        "EXT/SCANDATA.DAT",
        "PICTURES/SMALL"
      })
  void anyFolderOrTableLeadsToTheDisc(String part) throws IOException {
    Path disc = SampleDisc.writer().writeFolder(folder.resolve("disc"), true);
    Files.write(disc.resolve("VCD/LOT.VCD"), new byte[65536]);
    Files.writeString(
        Files.createDirectory(disc.resolve("EXT")).resolve("SCANDATA.DAT"), "SCAN_VCD");
    Files.createDirectories(disc.resolve("PICTURES/SMALL"));
    try (Source source = Source.open(disc.resolve(part))) {
      SampleDisc.assertWhole(source);
      assertThat(source.warnings())
          .singleElement()
          .asString()
          .contains("part of a disc", "\"disc\"");
    }
  }

  @Test
  void whatOnlyLiesBesideADiscDoesNot() throws IOException {
    SampleDisc.writer().writeFolder(folder, true);
    Files.delete(folder.resolve("VCD/INFO.VCD"));
    Path other = Files.createDirectory(folder.resolve("holiday"));
    assertThatThrownBy(() -> Source.open(other)).hasMessageContaining("not a Video CD");
    Path empty = Files.createFile(folder.resolve("MPEGAV/AVSEQ09.DAT"));
    assertThatThrownBy(() -> Source.open(empty)).hasMessageContaining("empty");
  }

  @Test
  void aMovieOf2048ByteSectorsIsNamedAsSuch() throws IOException {
    byte[] raw = SampleDisc.writer().riffCdxa(1);
    ByteArrayOutputStream cooked = new ByteArrayOutputStream();
    for (int at = 44; at < raw.length; at += 2352) {
      cooked.write(raw, at + 24, 2048);
    }
    Path file =
        Files.write(
            Files.createDirectory(folder.resolve("MPEGAV")).resolve("AVSEQ01.DAT"),
            cooked.toByteArray());
    for (Path path : List.of(file, folder)) {
      assertThatThrownBy(() -> Source.open(path))
          .isInstanceOf(MpegException.class)
          .hasMessageContainingAll("2048-byte", "copy the disc again");
    }
    assertThatThrownBy(() -> Source.open(Delivery.UNKNOWN_LENGTH.of(cooked.toByteArray())))
        .hasMessageContaining("2048-byte");
  }
}
