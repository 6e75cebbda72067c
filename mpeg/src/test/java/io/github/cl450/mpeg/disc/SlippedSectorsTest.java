package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.Readout.packsOf;
import static io.github.cl450.mpeg.disc.Readout.packsWithout;
import static io.github.cl450.mpeg.disc.SampleDisc.CLIP;
import static io.github.cl450.mpeg.disc.SampleDisc.FIRST;
import static io.github.cl450.mpeg.disc.SampleDisc.SECOND;
import static io.github.cl450.mpeg.testing.Bytes.join;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Delivery;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bytes that were lost or added. A first movie's data starts at sector 480. */
class SlippedSectorsTest {
  private static final VideoCdWriter DISC = new VideoCdWriter().movie(CLIP, 150).movie(FIRST, 7);

  /** Adds bytes at a position, or takes them away if their number is negative. */
  private static byte[] slip(byte[] file, int at, int bytes) {
    return join(
        Arrays.copyOf(file, at),
        Bytes.noise(at, Math.max(0, bytes)),
        Bytes.from(file, at - Math.min(0, bytes)));
  }

  /** So many that the headers add up to more than a sector. */
  @Test
  void joinedFilesLoseNothing() throws IOException {
    byte[] one = new VideoCdWriter().movie(SECOND).riffCdxa(1);
    byte[] joined = join(Collections.nCopies(60, one).toArray(byte[][]::new));
    for (Delivery delivery : List.of(Delivery.WHOLE, Delivery.UNKNOWN_LENGTH)) {
      Readout movie = Readout.ofFirstMovie(delivery.of(joined));
      assertThat(movie.packs())
          .isEqualTo(packsOf(join(Collections.nCopies(60, SECOND).toArray(byte[][]::new))));
      assertThat(movie.losses()).isEmpty();
    }
  }

  @Property(tries = 150, seed = "450")
  void aSlipCostsOnlyTheSectorsThatItTouches(@ForAll long seed, @ForAll boolean pipe)
      throws IOException {
    Random random = new Random(seed);
    int size = random.nextBoolean() ? 2352 : 2336;
    int at = 40 * size + random.nextInt(20 * size);
    int bytes =
        (1 + random.nextInt(random.nextBoolean() ? 30 : size - 1))
            * (random.nextBoolean() ? 1 : -1);
    byte[] file =
        slip(Bytes.from(new VideoCdWriter().movie(FIRST).image(size), 450 * size), at, bytes);
    Readout movie =
        Readout.ofFirstMovie((pipe ? Delivery.UNKNOWN_LENGTH : Delivery.WHOLE).of(file));
    int first = at / size - 30;
    int end = (at - Math.min(0, bytes + 1)) / size - 29;
    assertThat(movie.packs()).containsSubsequence(packsWithout(FIRST, first, end));
    assertThat(movie.packs().size()).isLessThanOrEqualTo(41);
    assertThat(movie.losses())
        .isNotEmpty()
        .allMatch(loss -> Math.abs(loss.position() / 2324 - first) <= 2);
  }

  @Property(tries = 30, seed = "450")
  void aPositionMeansTheSameInAnyOrderOfReading(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] file = DISC.riffCdxa(1);
    for (int i = 0; i < 8; i++) {
      file = slip(file, 80_000 + random.nextInt(300_000), random.nextInt(10_000) - 5000);
    }
    try (Source straight = Source.open(ByteSources.of(file));
        Source jumping = Source.open(ByteSources.of(file))) {
      byte[] all = Delivery.readAll(straight.movies().get(0).bytes());
      ByteSource bytes = jumping.movies().get(0).bytes();
      assertThat(bytes.size()).isEqualTo(all.length);
      for (int i = 0; i < 100; i++) {
        int at = random.nextInt(all.length - 6000);
        int length = random.nextInt(6000);
        assertThat(ByteSources.readPadded(bytes, at, length))
            .isEqualTo(Arrays.copyOfRange(all, at, at + length));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1, -1500, 1500, -100 * 2352, -100 * 2352 - 9, 400 * 2352 + 9})
  void laterEntryPointsAndTracksAreFoundAgain(int bytes, @TempDir Path folder) throws IOException {
    Path cue = DISC.writeCue(folder, 2352);
    Path bin =
        Files.write(folder.resolve("disc.bin"), slip(DISC.image(2352), 500 * 2352 + 99, bytes));
    for (Path path : List.of(cue, bin)) {
      try (Source source = Source.open(path)) {
        assertThat(source.warnings()).isEmpty();
        Title damaged = source.movies().get(0);
        Readout movie = Readout.of(damaged.bytes());
        assertThat(movie.losses()).isNotEmpty();
        assertThat(movie.packs()).containsSubsequence(packsWithout(CLIP, 20, 122));
        byte[] entered =
            ByteSources.readPadded(damaged.bytes(), damaged.entryPoints().get(1), 2324);
        assertThat(ByteBuffer.wrap(entered)).isEqualTo(packsOf(CLIP).get(150));

        SampleDisc.assertStreams(source.movies().subList(1, 2), FIRST);
        assertThat(source.movies().get(1).entryPoints()).containsExactly(0L, 7 * 2324L);
        assertThat(source.movies().get(1).bytes().losses()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1, -1500, 1500})
  void aSlipInTheFileSystemLosesNothing(int bytes) throws IOException {
    for (int sector : new int[] {0, 5, 100}) {
      byte[] image = slip(SampleDisc.writer().image(2352), sector * 2352, bytes);
      try (Source source = Source.open(ByteSources.of(image))) {
        SampleDisc.assertWhole(source);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-150, 150, 11_000})
  void addressesThatAreOffThroughoutMoveNothing(int offset) throws IOException {
    byte[] image = DISC.image(2352);
    for (int sector = 0; sector < image.length / 2352; sector++) {
      System.arraycopy(VideoCdWriter.address(sector + offset), 0, image, sector * 2352 + 12, 3);
    }
    try (Source source = Source.open(ByteSources.of(image))) {
      SampleDisc.assertStreams(source.movies(), CLIP, FIRST);
      assertThat(source.description()).startsWith("Video CD 2.0");
    }
  }

  @Test
  void aLostStartOrEndIsSaid() throws IOException {
    byte[] image = DISC.image(2352);
    assertThat(Readout.ofFirstMovie(slip(image, 475 * 2352, -10 * 2352)).said())
        .containsExactly("sectors 475 to 484 are missing");
    assertThat(Readout.ofFirstMovie(slip(image, 475 * 2352, -10 * 2352 - 500)).said())
        .containsExactly("bytes were lost or added at sector 474");
    assertThat(Readout.ofFirstMovie(slip(image, 635 * 2352, -10 * 2352)).said())
        .containsExactly("sectors 635 to 644 are missing");
  }

  @Test
  void aGapThatAnImageLeavesOutIsNoLoss() throws IOException {
    // vcdimager's first movie is in sectors 588 to 606.
    byte[] image = slip(SampleDisc.fixture("disc.bin"), 607 * 2352, -45 * 2352);
    assertThat(Readout.ofFirstMovie(slip(image, 500 * 2352, -88 * 2352)))
        .isEqualTo(new Readout(packsOf(SampleDisc.fixture("first.mpg")), List.of()));
  }

  @Test
  void saysWhereAndWhat() throws IOException {
    byte[] image = DISC.image(2352);
    assertThat(Readout.ofFirstMovie(slip(image, 600 * 2352 + 99, -1)).losses())
        .extracting(loss -> loss.position() / 2324 + ": " + loss.description())
        .containsExactly("120: bytes were lost or added at sector 600, about 0:01 in");
    assertThat(Readout.ofFirstMovie(slip(image, 500 * 2352, -3 * 2352)).said())
        .containsExactly("sectors 500 to 502 are missing");
  }
}
