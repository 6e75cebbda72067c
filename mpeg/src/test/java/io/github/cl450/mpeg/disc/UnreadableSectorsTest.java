package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.Readout.packsOf;
import static io.github.cl450.mpeg.disc.Readout.packsWithout;
import static io.github.cl450.mpeg.disc.SampleDisc.FIRST;
import static io.github.cl450.mpeg.disc.SampleDisc.SECOND;
import static io.github.cl450.mpeg.testing.SectorWriter.EMPTY;
import static io.github.cl450.mpeg.testing.SectorWriter.END_OF_FILE;
import static io.github.cl450.mpeg.testing.SectorWriter.MPEG_VIDEO;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.Loss;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Delivery;
import io.github.cl450.mpeg.testing.SectorWriter;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@link #DISC}'s movie is in sectors 480 to 519, and its margins reach from 450 to 564. */
class UnreadableSectorsTest {
  private static final VideoCdWriter DISC = new VideoCdWriter().movie(FIRST);

  /** Repeats a pattern in raw sectors, after the first bytes of each. */
  private static byte[] fill(byte[] image, int first, int end, int kept, byte... pattern) {
    for (int at = first * 2352; at < end * 2352; at++) {
      image[at] = at % 2352 < kept ? image[at] : pattern[(at % 2352 - kept) % pattern.length];
    }
    return image;
  }

  private static byte[] withChecksums() {
    return new SectorWriter().addAll(1, 1, MPEG_VIDEO, FIRST).toBytes();
  }

  static Stream<Arguments> fillers() {
    byte[] note = Arrays.copyOf(Bytes.of("dead sector marker\nIt could not be read.\n"), 2352);
    return Stream.of(
        Arguments.of("zeros", 0, new byte[1]),
        Arguments.of("zeros after the header", 16, new byte[1]),
        Arguments.of("ones", 0, new byte[] {-1}),
        Arguments.of("0x55", 0, Bytes.of("U")),
        Arguments.of("0x55 after the header", 16, Bytes.of("U")),
        Arguments.of("0x55 after the subheader", 24, Bytes.of("U")),
        Arguments.of("0xAA after the subheader", 24, Bytes.of("\252")),
        Arguments.of("words", 0, Bytes.of("BAD SECTOR ")),
        Arguments.of("words after the subheader", 24, Bytes.of("UNREADABLESECTOR")),
        Arguments.of("a note after the header", 16, note),
        Arguments.of("noise", 0, Bytes.noise(1, 2352)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("fillers")
  void aFillerIsALossAndNoMovieData(String name, int kept, byte[] pattern) throws IOException {
    byte[] image = fill(DISC.image(2352), 490, 500, kept, pattern);
    for (Delivery delivery : List.of(Delivery.WHOLE, Delivery.UNKNOWN_LENGTH)) {
      Readout movie = Readout.ofFirstMovie(delivery.of(image));
      assertThat(movie.packs()).isEqualTo(packsWithout(FIRST, 10, 20));
      assertThat(movie.losses())
          .containsExactly(new Loss(Loss.Cause.UNREADABLE, 10 * 2324, 490, 10, 0));
      assertThat(movie.losses().get(0).description())
          .isEqualTo("sectors 490 to 499 are unreadable, about 0:00 in");
    }
  }

  @Test
  void isFoundInEveryFormThatHasSubheaders(@TempDir Path folder) throws IOException {
    byte[] mode2 = DISC.image(2336);
    Arrays.fill(mode2, 490 * 2336, 491 * 2336, (byte) 0);
    byte[] riff = DISC.riffCdxa(1);
    Arrays.fill(riff, 44 + 40 * 2352, 44 + 41 * 2352, (byte) 0);
    Path dat = Files.write(DISC.writeFolder(folder, true).resolve("MPEGAV/AVSEQ01.DAT"), riff);
    for (Path path : List.of(folder, dat, Files.write(folder.resolve("mode2.bin"), mode2))) {
      try (Source source = Source.open(path)) {
        assertThat(Readout.of(source.movies().get(0).bytes()).said())
            .containsExactly("sector 490 is unreadable");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "470, 485, 0, sectors 470 to 484 are unreadable",
    "300, 485, 0, sectors 450 to 484 are unreadable",
    "515, 530, 35, sectors 515 to 529 are unreadable",
    "515, 565, 35, sectors 515 to 564 are unreadable",
    "300, 460, 0,",
    "540, 565, 0,"
  })
  void theEndsOfAMovieCountAndItsMarginsDoNot(int first, int end, int slot, String said)
      throws IOException {
    Readout movie = Readout.ofFirstMovie(fill(DISC.image(2352), first, end, 0, (byte) 0));
    assertThat(movie.said()).isEqualTo(said == null ? List.of() : List.of(said));
    assertThat(movie.losses()).allMatch(loss -> loss.position() == slot * 2324L);
  }

  @Test
  void aMovieIsFoundAfterMinutesOfUnreadableSectors(@TempDir Path folder) throws IOException {
    byte[] riff = DISC.riffCdxa(1);
    Files.write(
        Files.createDirectory(folder.resolve("MPEGAV")).resolve("AVSEQ01.DAT"),
        Bytes.join(
            Arrays.copyOf(riff, 44), new byte[6000 * 2352], Bytes.from(riff, 44 + 35 * 2352)));
    try (Source source = Source.open(folder)) {
      Readout movie = Readout.of(source.movies().get(0).bytes());
      assertThat(movie.packs()).isEqualTo(packsWithout(FIRST, 0, 5));
      assertThat(movie.said()).containsExactly("sectors 0 to 5999 are unreadable");
    }
  }

  @Test
  void gapsAndMarginsMayBeStoredAsZeros() throws IOException {
    // vcdimager's first movie is in sectors 588 to 606, and its second one's gap starts at 652.
    for (int kept : new int[] {0, 16}) {
      byte[] image = SampleDisc.fixture("disc.bin");
      fill(image, 652, 802, kept, (byte) 0);
      assertThat(Readout.ofFirstMovie(Delivery.UNKNOWN_LENGTH.of(image)).losses()).isEmpty();
      fill(image, 408, 588, kept, (byte) 0);
      fill(image, 607, 652, kept, (byte) 0);
      assertThat(Readout.ofFirstMovie(image))
          .isEqualTo(new Readout(packsOf(SampleDisc.fixture("first.mpg")), List.of()));
    }
  }

  @Test
  void aSoundDiscHasNone() throws IOException {
    byte[] padded =
        new SectorWriter()
            .addAll(1, 1, MPEG_VIDEO, SECOND)
            .add(1, 1, MPEG_VIDEO, new byte[0])
            .padTo(20, EMPTY)
            .addAll(1, 1, MPEG_VIDEO | END_OF_FILE, SECOND)
            .toBytes();
    for (byte[] image : List.of(SampleDisc.fixture("disc.bin"), DISC.nrg(2, true), padded)) {
      assertThat(Readout.ofFirstMovie(Delivery.UNKNOWN_LENGTH.of(image)).losses()).isEmpty();
      try (Source source = Source.open(ByteSources.of(image))) {
        for (Title title :
            Stream.concat(source.movies().stream(), source.stills().stream()).toList()) {
          assertThat(Readout.of(title.bytes()).losses()).isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"3", "18"})
  void dataBehindADamagedHeaderIsKept(int at) throws IOException {
    byte[] image = DISC.image(2352);
    image[490 * 2352 + at] ^= 0x20;
    Readout movie = Readout.ofFirstMovie(image);
    assertThat(movie.packs()).isEqualTo(packsOf(FIRST));
    assertThat(movie.said()).containsExactly("sector 490 has a damaged header");
  }

  @Test
  void aFlippedBitFailsTheChecksum() throws IOException {
    Random random = new Random(450);
    byte[] sound = withChecksums();
    for (int i = 0; i < 100; i++) {
      byte[] file = sound.clone();
      file[9 * 2352 + 24 + (i == 0 ? 2327 : random.nextInt(2328))] ^=
          (byte) (1 << random.nextInt(8));
      assertThat(Readout.ofFirstMovie(file).said())
          .containsExactly("sector 9 has a wrong checksum");
    }
    byte[] image = SampleDisc.fixture("disc.bin");
    image[590 * 2352 + 1000] ^= 1;
    assertThat(Readout.ofFirstMovie(image).said())
        .containsExactly("sector 590 has a wrong checksum");
    assertThat(Readout.ofFirstMovie(fill(sound, 5, 8, 24, (byte) 0)).said())
        .containsExactly("sectors 5 to 7 have wrong checksums");
  }

  @Test
  void checksumsThatAreAllWrongMeanNothing() throws IOException {
    assertThat(Readout.ofFirstMovie(fill(withChecksums(), 0, 40, 2348, (byte) 7)).losses())
        .isEmpty();
  }

  @Test
  void readersInAnyOrderAndOnAnyThreadMakeOneRun() throws IOException {
    try (Source source =
        Source.open(ByteSources.of(fill(DISC.image(2352), 485, 515, 0, (byte) 0)))) {
      ByteSource bytes = source.movies().get(0).bytes();
      assertThat(bytes.losses()).isEmpty();
      IntStream.range(0, 400)
          .parallel()
          .forEach(
              i -> {
                try {
                  ByteSources.readPadded(bytes, i * 17 % 40 * 2324L, 100);
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
      assertThat(Readout.of(bytes).said()).containsExactly("sectors 485 to 514 are unreadable");
      assertThat(ByteSources.slice(bytes, 2324, 1 << 20).losses())
          .extracting(Loss::position)
          .containsExactly(4 * 2324L);
      assertThat(ByteSources.join(List.of(ByteSources.of(new byte[7]), bytes)).losses())
          .extracting(Loss::position)
          .containsExactly(7 + 5 * 2324L);
    }
  }

  @Test
  void theListIsBoundedAndSaysSo() throws IOException {
    byte[] pair = Arrays.copyOf(withChecksums(), 3 * 2352);
    byte[][] parts = new byte[1100][];
    Arrays.fill(parts, fill(pair, 2, 3, 0, (byte) 0));
    List<String> said = Readout.ofFirstMovie(Bytes.join(parts)).said();
    assertThat(said).hasSize(1001).endsWith("more sectors are damaged, from sector 3002 on");
  }
}
