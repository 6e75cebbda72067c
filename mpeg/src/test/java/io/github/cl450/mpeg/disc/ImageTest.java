package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.SampleDisc.CLIP;
import static io.github.cl450.mpeg.disc.SampleDisc.FIRST;
import static io.github.cl450.mpeg.disc.SampleDisc.SECOND;
import static io.github.cl450.mpeg.disc.SampleDisc.STILL;
import static io.github.cl450.mpeg.disc.SampleDisc.assertStreams;
import static io.github.cl450.mpeg.disc.SampleDisc.assertWhole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.testing.Delivery;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImageTest {
  private static Source open(byte[] image) throws IOException {
    return Source.open(ByteSources.of(image));
  }

  private static void erase(byte[] image, int sectorSize, int first, int end) {
    Arrays.fill(image, first * sectorSize, end * sectorSize, (byte) 0);
  }

  @Test
  void givesBackWhatVcdimagerWrapped(@TempDir Path folder) throws IOException {
    Path bin = Files.write(folder.resolve("disc.bin"), SampleDisc.fixture("disc.bin"));
    Path cue = Files.copy(Fixtures.path("disc/disc.cue"), folder.resolve("disc.cue"));
    List<Long> entries =
        Files.readAllLines(Fixtures.path("disc/entries.txt")).stream()
            .map(line -> Long.valueOf(line.replaceAll(".*LSN +(\\d+).*", "$1")))
            .toList();
    long margin = 30;
    Path copy = folder.resolve("copy");
    Files.createDirectories(copy.resolve("VCD"));
    for (int table = 0; table < 2; table++) {
      int at = (150 + table) * 2352 + 24;
      Files.write(
          copy.resolve(table == 0 ? "VCD/INFO.VCD" : "VCD/ENTRIES.VCD"),
          Arrays.copyOfRange(Files.readAllBytes(bin), at, at + 2048));
    }
    Path movies = Files.createDirectory(copy.resolve("MPEGAV"));
    Files.write(movies.resolve("AVSEQ01.DAT"), SampleDisc.fixture("first.mpg"));
    Files.write(movies.resolve("AVSEQ02.DAT"), SampleDisc.fixture("second.mpg"));
    Files.write(
        Files.createDirectory(copy.resolve("SEGMENT")).resolve("ITEM0001.DAT"),
        SampleDisc.fixture("still.mpg"));
    for (Path path : List.of(cue, bin, copy)) {
      try (Source source = Source.open(path)) {
        assertThat(source.description()).startsWith("Video CD 2.0, ");
        assertThat(source.warnings()).isEmpty();
        assertStreams(
            source.movies(), SampleDisc.fixture("first.mpg"), SampleDisc.fixture("second.mpg"));
        assertStreams(source.stills(), SampleDisc.fixture("still.mpg"));
        assertThat(source.movies().get(0).entryPoints())
            .containsExactly(0L, (entries.get(1) - entries.get(0) - margin) * 2324);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2352, 2336})
  void readsBareImages(int sectorSize) throws IOException {
    byte[] image = SampleDisc.writer().version11().image(sectorSize);
    for (Delivery delivery : List.of(Delivery.WHOLE, Delivery.ONE_BYTE_READS)) {
      try (Source source = Source.open(delivery.of(image))) {
        assertWhole(source);
        assertThat(source.description())
            .isEqualTo("Video CD 1.1, image of " + sectorSize + "-byte sectors");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1,false", "1,true", "2,false", "2,true"})
  void readsNeroImagesEvenWithoutTheirTrackTable(int version, boolean discAtOnce)
      throws IOException {
    byte[] image = SampleDisc.writer().nrg(version, discAtOnce);
    try (Source whole = open(image);
        Source cut = open(Arrays.copyOf(image, image.length - 5000))) {
      assertThat(whole.description()).isEqualTo("Video CD 2.0, Nero image");
      assertWhole(whole);
      assertWhole(cut);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2352, 2336})
  void findsTracksWithoutTheDirectory(int sectorSize) throws IOException {
    byte[] image = SampleDisc.writer().image(sectorSize);
    erase(image, sectorSize, 0, 150);
    try (Source source = open(image)) {
      assertWhole(source);
      assertThat(source.warnings()).singleElement().asString().contains("ENTRIES.VCD");
    }
    erase(image, sectorSize, 151, 152);
    try (Source source = open(image)) {
      assertStreams(source.movies(), FIRST, SECOND, CLIP);
      assertStreams(source.stills(), STILL);
    }
    erase(image, sectorSize, 150, 151);
    try (Source source = open(image)) {
      assertStreams(source.movies(), CLIP, FIRST, SECOND);
      assertStreams(source.stills(), STILL);
      assertThat(source.warnings()).singleElement().asString().contains("from the sectors");
    }
  }

  @Test
  void aTruncatedImageGivesWhatItHolds() throws IOException {
    byte[] image = new VideoCdWriter().movie(FIRST, 30).movie(SECOND).image(2352);
    try (Source source = open(Arrays.copyOf(image, (480 + 10) * 2352 + 24 + 100))) {
      assertStreams(source.movies(), Arrays.copyOf(FIRST, 10 * 2324 + 100));
      assertThat(source.movies().get(0).entryPoints()).containsExactly(0L);
      assertThat(source.warnings().toString()).contains("cut short in AVSEQ01", "AVSEQ02");
    }
    assertThatThrownBy(() -> open(Arrays.copyOf(image, 400 * 2352)))
        .isInstanceOf(MpegException.class)
        .hasMessageContaining("cut short");
  }

  @Test
  void anImageOnAPipeIsOneMovie() throws IOException {
    byte[] image = new VideoCdWriter().movie(FIRST).movie(SECOND).image(2352);
    try (Source source = Source.open(Delivery.UNKNOWN_LENGTH.of(image))) {
      assertThat(Delivery.readAll(source.movies().get(0).bytes())).startsWith(FIRST);
      assertThat(source.warnings()).singleElement().asString().contains("pipe");
    }
  }

  @Test
  void openingReadsLittleOfTheDisc() throws IOException {
    byte[] movie = new byte[5000 * 2324];
    for (int at = 0; at < movie.length; at += FIRST.length) {
      System.arraycopy(FIRST, 0, movie, at, FIRST.length);
    }
    ByteSource image = ByteSources.of(new VideoCdWriter().movie(movie).image(2352));
    AtomicLong read = new AtomicLong();
    ByteSource counted =
        new ByteSource() {
          @Override
          public int read(long position, byte[] into, int offset, int length) throws IOException {
            read.addAndGet(length);
            return image.read(position, into, offset, length);
          }

          @Override
          public long size() {
            return image.size();
          }

          @Override
          public boolean seekable() {
            return true;
          }

          @Override
          public void close() {}
        };
    try (Source source = Source.open(counted)) {
      assertThat(source.movies().get(0).bytes().size()).isEqualTo(movie.length);
      assertThat(read.get()).isLessThan(image.size() / 16);
    }
  }
}
