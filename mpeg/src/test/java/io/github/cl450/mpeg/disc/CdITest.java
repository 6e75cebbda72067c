package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.SampleDisc.FIRST;
import static io.github.cl450.mpeg.disc.SampleDisc.SECOND;
import static io.github.cl450.mpeg.disc.SampleDisc.STILL;
import static io.github.cl450.mpeg.disc.SampleDisc.assertStreams;
import static io.github.cl450.mpeg.testing.SectorWriter.ADPCM;
import static io.github.cl450.mpeg.testing.SectorWriter.EMPTY;
import static io.github.cl450.mpeg.testing.SectorWriter.END_OF_FILE;
import static io.github.cl450.mpeg.testing.SectorWriter.FORM_1;
import static io.github.cl450.mpeg.testing.SectorWriter.MPEG_AUDIO;
import static io.github.cl450.mpeg.testing.SectorWriter.MPEG_VIDEO;
import static io.github.cl450.mpeg.testing.SectorWriter.cdIRecord;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Delivery;
import io.github.cl450.mpeg.testing.SectorWriter;
import io.github.cl450.mpeg.testing.SystemStreamWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CdITest {
  private static final String CUE = "FILE a.bin BINARY\nTRACK 01 CDI/2352\nINDEX 01 00:00:00\n";

  private static byte[] pack(byte[] stream, int index) {
    return Arrays.copyOfRange(stream, index * 2324, (index + 1) * 2324);
  }

  /**
   * Five sectors a turn. Channel 0 has MPEG video and MPEG audio, channel 1 a shorter movie, and
   * both have what is not MPEG.
   */
  private static SectorWriter interleave(SectorWriter disc) {
    for (int i = 0; i < 40; i++) {
      disc.add(1, 0, i % 4 == 3 ? MPEG_AUDIO : MPEG_VIDEO, pack(FIRST, i));
      disc.add(1, 1, i < 5 ? MPEG_VIDEO : EMPTY, i < 5 ? pack(STILL, i) : new byte[0]);
      disc.add(1, 0, ADPCM, Bytes.noise(i, 2304));
      disc.add(1, 1, FORM_1, Arrays.copyOf(SECOND, 2048));
      disc.add(0, 0, 0, new byte[0]);
    }
    return disc;
  }

  private static Source open(SectorWriter disc) throws IOException {
    return Source.open(ByteSources.of(disc.toBytes()));
  }

  @Test
  void eachChannelIsAMovieOfItsVideoAndItsSound(@TempDir Path folder) throws IOException {
    SectorWriter disc = new SectorWriter().cdIVolume(cdIRecord("intro.rtf", 19, 1));
    Path bin = Files.write(folder.resolve("a.bin"), interleave(disc).toBytes());
    for (Path path : new Path[] {bin, Files.writeString(folder.resolve("a.cue"), CUE)}) {
      try (Source source = Source.open(path)) {
        assertThat(source.description()).startsWith("CD-i, ");
        assertThat(source.movies())
            .extracting(Title::name)
            .containsExactly("INTRO_CH0", "INTRO_CH1");
        assertStreams(source.movies(), FIRST, STILL);
        assertThat(source.movies()).allMatch(movie -> movie.bytes().losses().isEmpty());
        assertThat(source.warnings()).isEmpty();
      }
    }
  }

  @Test
  void theDirectoryPartsFilesThatShareANumber() throws IOException {
    SectorWriter disc =
        new SectorWriter()
            .cdIVolume(cdIRecord("b", 59, 1), cdIRecord("a", 19, 1), cdIRecord("../c", 62, 0));
    disc.addAll(1, 0, MPEG_VIDEO, FIRST)
        .addAll(1, 0, MPEG_VIDEO, SECOND)
        .addAll(1, 0, MPEG_VIDEO, STILL);
    try (Source source = open(disc)) {
      assertThat(source.movies())
          .extracting(Title::name)
          .containsExactly("A_CH0", "B_CH0", "__CH0");
      assertStreams(source.movies(), FIRST, SECOND, STILL);
    }
  }

  @Test
  void withoutItAFileEndsWhereItsSubmodeSays() throws IOException {
    byte[] film = SampleDisc.fixture("second.mpg");
    SectorWriter disc = new SectorWriter().cdIVolume();
    for (int i = 0; i < 2; i++) {
      // The sound goes on after the last picture.
      disc.addAll(1, 0, MPEG_VIDEO, film).add(1, 5, EMPTY | END_OF_FILE, new byte[0]);
      disc.addAll(1, 0, MPEG_AUDIO, SECOND).add(1, 5, EMPTY | END_OF_FILE, new byte[0]);
    }
    try (Source source = open(disc.addAll(2, 0, MPEG_VIDEO, STILL))) {
      assertStreams(source.movies(), Bytes.join(film, SECOND), Bytes.join(film, SECOND), STILL);
      assertThat(source.movies()).extracting(Title::name).doesNotHaveDuplicates();
    }
  }

  @Test
  void anUnreadableSectorIsALossOfEachMovieThatItMayBelongTo() throws IOException {
    byte[] image = interleave(new SectorWriter().cdIVolume()).toBytes();
    Arrays.fill(image, 169 * 2352, 174 * 2352, (byte) 0);
    try (Source source = Source.open(ByteSources.of(image))) {
      Readout movie = Readout.of(source.movies().get(0).bytes());
      assertThat(movie.packs()).isEqualTo(Readout.packsWithout(FIRST, 30, 31));
      assertThat(movie.losses())
          .extracting(loss -> loss.position() / 2324 + ": " + loss.description())
          .containsExactly("30: sectors 169 to 173 are unreadable, about 0:02 in");
      assertThat(Readout.of(source.movies().get(1).bytes()).losses()).isEmpty();
    }
  }

  @Test
  void sectorsWithNoLabelAreSortedOutToo(@TempDir Path folder) throws IOException {
    Path bin = Files.write(folder.resolve("a.bin"), interleave(new SectorWriter()).toBytes());
    for (Path path : new Path[] {bin, Files.writeString(folder.resolve("a.cue"), CUE)}) {
      try (Source source = Source.open(path)) {
        assertStreams(source.movies(), FIRST, STILL);
      }
    }
  }

  @Test
  void saysWhatCannotBePlayed() {
    byte[] image = interleave(new SectorWriter().cdIVolume()).toBytes();
    assertThatThrownBy(() -> Source.open(Delivery.UNKNOWN_LENGTH.of(image)))
        .isInstanceOf(MpegException.class)
        .hasMessageContainingAll("CD-i", "open its file");
    assertThatThrownBy(
            () -> open(new SectorWriter().cdIVolume().add(1, 0, ADPCM, Bytes.noise(1, 2304))))
        .isInstanceOf(MpegException.class)
        .hasMessageContaining("CD-i has no MPEG");
  }

  @Test
  void stopsAtItsLimitAndSaysSo() throws IOException {
    SectorWriter disc = new SectorWriter().cdIVolume();
    for (int i = 0; i < 1000; i++) {
      disc.add(i / 32, i % 32, MPEG_VIDEO, pack(FIRST, 0));
    }
    try (Source source = open(disc)) {
      assertThat(source.movies()).hasSize(999);
      assertThat(source.warnings()).singleElement().asString().contains("999");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aVolumeMayGoOnInLaterTracks(boolean fileEach, @TempDir Path folder) throws IOException {
    SectorWriter disc = new SectorWriter().cdIVolume(cdIRecord("a", 19, 1), cdIRecord("b", 225, 1));
    byte[] image =
        disc.addAll(1, 0, MPEG_VIDEO, FIRST)
            .padTo(225, EMPTY)
            .addAll(1, 0, MPEG_VIDEO, SECOND)
            .toBytes();
    Files.write(folder.resolve("a.bin"), fileEach ? Arrays.copyOf(image, 75 * 2352) : image);
    Files.write(folder.resolve("b.bin"), Arrays.copyOfRange(image, 225 * 2352, image.length));
    String second =
        fileEach
            ? "FILE b.bin BINARY\nTRACK 02 CDI/2352\nINDEX 01 00:00:00\n"
            : "TRACK 02 CDI/2352\nINDEX 00 00:01:00\nINDEX 01 00:03:00\n";
    try (Source source = Source.open(Files.writeString(folder.resolve("a.cue"), CUE + second))) {
      assertThat(source.movies()).extracting(Title::name).containsExactly("A_CH0", "B_CH0");
      assertStreams(source.movies(), FIRST, SECOND);
    }
  }

  /** All three channels call their sound 0xC0, and the film's own comes last. */
  @Test
  void soundInOtherChannelsIsTheFilmsToChooseFrom() throws IOException {
    SectorWriter disc = new SectorWriter().cdIVolume();
    List<byte[]> sounds =
        Stream.of(0, 1, 2).map(channel -> Bytes.noise(channel, 3 * 2276)).toList();
    for (int i = 0; i < 3; i++) {
      disc.add(1, 0, MPEG_VIDEO, pack(FIRST, i));
      for (int channel : new int[] {1, 2, 0}) {
        disc.add(
            1,
            channel,
            MPEG_AUDIO,
            pack(
                SystemStreamWriter.mpeg1().sectors(0xC0, sounds.get(channel), 0, 0, 0).toBytes(),
                i));
      }
    }
    try (Source source =
        open(
            disc.addAll(
                2,
                1,
                MPEG_AUDIO,
                SystemStreamWriter.mpeg1().sectors(0xC0, sounds.get(0), 0, 0, 0).toBytes()))) {
      assertThat(source.movies()).extracting(Title::name).containsExactly("FILE1_CH0", "FILE2_CH1");
      byte[] film = Delivery.readAll(source.movies().get(0).bytes());
      Map<Integer, byte[]> streams = new LinkedHashMap<>();
      for (int at = 0; at < film.length; at += 2324) {
        streams.merge(
            film[at + 15] & 0xFF, Arrays.copyOfRange(film, at + 28, at + 28 + 2276), Bytes::join);
      }
      assertThat(streams.keySet()).containsExactly(0xE0, 0xC0, 0xC1, 0xC2);
      for (int channel = 0; channel < 3; channel++) {
        assertThat(streams.get(0xC0 + channel))
            .startsWith(Arrays.copyOf(sounds.get(channel), 2276))
            .hasSize(3 * 2276);
      }
    }
  }
}
