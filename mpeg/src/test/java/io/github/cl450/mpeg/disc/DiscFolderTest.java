package io.github.cl450.mpeg.disc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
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
      SampleDisc.assertStreams(movies.movies(), SampleDisc.SECOND);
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
}
