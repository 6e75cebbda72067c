package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.SampleDisc.assertWhole;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample disc's tracks start at sectors 0, 825 and 1090, after gaps of 150. */
class TocImageTest {
  /** As cdrdao reads a disc. */
  private static final String READ =
      """
      CD_ROM_XA
      CATALOG "0000000000000"
      CD_TEXT { LANGUAGE 0 { TITLE "TRACK \\"1\\" // of 3" SIZE_INFO { 0, 1, 3 } } }

      // Track 1
      TRACK MODE2_RAW
      NO COPY
      DATAFILE "disc.bin" 00:09:00 // length in bytes: 1587600

      TRACK MODE2_RAW
      DATAFILE "disc.bin" #1587600 00:03:40
      START 00:02:00
      INDEX 00:00:37

      TRACK MODE2_RAW
      ZERO MODE2_RAW 00:02:00
      DATAFILE "disc.bin" #2563680
      START 00:02:00
      """;

  @TempDir Path folder;
  private byte[] image;

  @BeforeEach
  void writeDisc() throws IOException {
    image = SampleDisc.writer().image(2352);
    Files.write(folder.resolve("disc.bin"), image);
  }

  private Path toc(String text) throws IOException {
    return Files.writeString(folder.resolve("other.txt"), text);
  }

  private void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> Source.open(toc(text)))
        .isInstanceOf(MpegException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void readsWhatVcdimagerWrites() throws IOException {
    byte[] disc = SampleDisc.fixture("disc.bin");
    String[] parts = {"01", "02_pregap", "02", "03_pregap", "03"};
    int[] starts = {0, 408, 558, 652, 802, disc.length / 2352};
    for (int i = 0; i < parts.length; i++) {
      byte[] part = Arrays.copyOfRange(disc, starts[i] * 2352, starts[i + 1] * 2352);
      Files.write(folder.resolve("dao_" + parts[i] + ".img"), part);
    }
    try (Source source =
        Source.open(Files.copy(Fixtures.path("disc/dao.toc"), folder.resolve("dao.toc")))) {
      assertThat(source.description()).isEqualTo("Video CD 2.0, toc file");
      assertThat(source.warnings()).isEmpty();
      SampleDisc.assertStreams(
          source.movies(), SampleDisc.fixture("first.mpg"), SampleDisc.fixture("second.mpg"));
    }
  }

  @Test
  void readsItAsPeopleHaveIt() throws IOException {
    assertWhole(Files.writeString(folder.resolve("wide.toc"), READ, UTF_16));
    for (String text :
        List.of(
            READ,
            READ.replace("\n", "\r\n"),
            READ.toLowerCase(Locale.ROOT),
            READ.replace("disc.bin", "C:\\Rips\\2001\\DISC.BIN"),
            READ.replace("00:09:00", "1587600").replace(" #", "#"),
            READ.replace("ZERO MODE2_RAW", "PREGAP")
                .replace("#2563680\nSTART 00:02:00", "#2563680"),
            READ
                + "TRACK AUDIO\nSILENCE 00:02:00\nFILE \"gone.wav\" 0 00:09:00\nSTART 00:02:00\n")) {
      assertWhole(toc(text));
    }
  }

  @Test
  void aTrackMayBeInSeveralFiles() throws IOException {
    Files.write(folder.resolve("a.bin"), Arrays.copyOf(image, 860 * 2352));
    Files.write(folder.resolve("b.bin"), Bytes.from(image, 860 * 2352));
    assertWhole(
        toc(
            READ.replace(
                "\"disc.bin\" #1587600 00:03:40",
                "\"a.bin\" #1587600\nDATAFILE \"b.bin\" 00:01:05")));
  }

  @Test
  void readsSubchannelDataAndEscapedNames() throws IOException {
    byte[] wide = new byte[image.length / 2352 * 2448];
    for (int i = 0; i < image.length / 2352; i++) {
      System.arraycopy(image, i * 2352, wide, i * 2448, 2352);
    }
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      assertWhole(Files.write(zip.getPath("é.bin"), wide));
      String text = "CD_ROM_XA\nTRACK MODE2_RAW RW_RAW\nDATAFILE \"\\303\\251.bin\"\n";
      assertWhole(Files.writeString(zip.getPath("a.toc"), text));
    }
  }

  @Test
  void cannotNameAFileOutsideItsFolder() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner")).resolve("disc.toc");
    for (String name : List.of("../disc.bin", folder + "/disc.bin")) {
      assertThatThrownBy(
              () -> Source.open(Files.writeString(inner, READ.replace("disc.bin", name))))
          .hasMessageContainingAll("toc file", "not in its folder");
    }
  }

  @Test
  void namesWhatIsWrong() {
    assertRefused("CD_DA\nTRACK AUDIO\nFILE \"absent.wav\" 0\n", "audio CD");
    assertRefused(READ + "TRACK MODE9", "line 19 of the toc file has the unknown track mode");
    assertRefused(READ.replace("00:09:00", "00:9"), "line 8 of the toc file should have a number");
    assertRefused(READ.replace("bin\" 00", "bin 00"), "line 8 of the toc file has a quote");
    assertRefused(READ + "FIFO \"pipe\" 100", "FIFO");
    assertRefused(READ + "TRACK MODE2_RAW", "without a DATAFILE");
    assertRefused(READ + "ZERO 1\n".repeat(16), "16 pieces");
    assertRefused(READ + "TRACK AUDIO\n".repeat(97), "99 tracks");
    assertRefused(READ + "//\n".repeat(400_000), "1 MiB");
  }
}
