package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.SampleDisc.assertWhole;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.testing.Bytes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CueImageTest {
  @TempDir Path folder;
  private String clean;

  @BeforeEach
  void writeDisc() throws IOException {
    clean = Files.readString(SampleDisc.writer().writeCue(folder, 2352));
  }

  private Path sheet(String text) throws IOException {
    return sheet(text.getBytes(UTF_8));
  }

  private Path sheet(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("other.txt"), bytes);
  }

  private static void assertRefused(Path sheet, String cause) {
    assertThatThrownBy(() -> Source.open(sheet))
        .isInstanceOf(MpegException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(ints = {2352, 2336})
  void readsOneFileOrOneATrack(int sectorSize) throws IOException {
    assertWhole(SampleDisc.writer().writeCue(folder, sectorSize));
    Path cue = SampleDisc.writer().writeCueWithFilePerTrack(folder, sectorSize);
    assertWhole(cue);
    try (Source source = Source.open(cue)) {
      assertThat(source.files())
          .extracting(path -> path.getFileName().toString())
          .containsExactly("disc.cue", "track1.bin", "track2.bin", "track3.bin");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithOrWithoutAMark(String encoding) throws IOException {
    assertWhole(sheet(clean.getBytes(Charset.forName(encoding))));
    assertWhole(sheet(("\uFEFF" + clean).getBytes(Charset.forName(encoding))));
  }

  @Test
  void readsSheetsAsPeopleHaveThem() throws IOException {
    for (String text :
        List.of(
            clean.replace("\n", "\r\n") + "\032",
            clean.replace('\n', '\r').strip(),
            clean.toLowerCase(Locale.ROOT),
            clean.replace("\"", ""),
            clean.replace('"', '\''),
            clean.replace(' ', '\t'),
            clean.replace("  ", "\u00A0\u00A0"),
            clean.replace("disc.bin", "DISC.BIN"),
            clean.replace("disc.bin", "C:\\My Rips\\Disc.bin"),
            clean.replace("\"disc.bin\"", "/home/me/my rips/disc.bin"),
            "REM é\n\nCATALOG 0\n" + clean.replace("    INDEX 01", "FLAGS DCP\nINDEX 01"),
            clean.replaceAll(" *INDEX 00.*\n", ""),
            clean.substring(0, clean.indexOf("  TRACK 02")),
            clean + "FILE \"gone.wav\" WAVE\nTRACK 04 AUDIO\nPREGAP 00:02:00\nINDEX 01 0:0:0\n")) {
      assertWhole(sheet(text));
    }
  }

  /** In a ZIP file system, whose names do not depend on the locale. */
  @ParameterizedTest
  @CsvSource({"IBM437,café", "windows-1251,фильм", "Shift_JIS,表示", "Big5,功夫", "ISO-8859-7,ταινία"})
  void findsAFileNamedInALegacyCodePage(String codePage, String name) throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("disc.zip"), Map.of("create", "true"))) {
      Files.copy(folder.resolve("disc.bin"), zip.getPath(name + ".bin"));
      byte[] text = clean.replace("disc", name).getBytes(Charset.forName(codePage));
      assertWhole(Files.write(zip.getPath("sheet.cue"), text));
    }
  }

  @Test
  void fallsBackOnTheImageWithItsOwnName() throws IOException {
    Path cue = Files.writeString(folder.resolve("disc.cue"), clean.replace("disc.bin", "old.bin"));
    try (Source source = Source.open(cue)) {
      assertWhole(source);
      assertThat(source.warnings()).singleElement().asString().contains("old.bin", "disc.bin");
    }
  }

  @Test
  void aMissingTrackFileLosesOnlyThatTrack() throws IOException {
    Path cue = SampleDisc.writer().writeCueWithFilePerTrack(folder, 2352);
    Files.delete(folder.resolve("track3.bin"));
    try (Source source = Source.open(cue)) {
      SampleDisc.assertStreams(source.movies(), SampleDisc.FIRST, SampleDisc.CLIP);
      assertThat(source.warnings().toString()).contains("track3.bin", "AVSEQ02");
    }
  }

  @Test
  void cannotNameAFileOutsideItsFolder() throws IOException {
    Path cue = Files.createDirectory(folder.resolve("inner")).resolve("disc.cue");
    for (String name : List.of("../disc.bin", "..\\disc.bin", folder + "/disc.bin")) {
      assertRefused(Files.writeString(cue, clean.replace("disc.bin", name)), "not in its folder");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void cannotFollowALinkOutOfItsFolder() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.createSymbolicLink(inner.resolve("link.bin"), folder.resolve("disc.bin"));
    Files.createSymbolicLink(inner.resolve("up"), folder);
    for (String name : List.of("link.bin", "LINK.BIN", "up/disc.bin")) {
      Path cue = Files.writeString(inner.resolve("a.cue"), clean.replace("disc.bin", name));
      assertRefused(cue, "outside its folder");
    }
  }

  @Test
  void namesWhatIsWrong() throws IOException {
    Files.write(folder.resolve("sound.bin"), Bytes.noise(1, 700 * 2352));
    assertRefused(sheet("FILE sound.bin BINARY\nTRACK 01 AUDIO\nINDEX 01 00:00:00\n"), "audio CD");
    assertRefused(sheet(clean.replace("MODE2/2352", "MODE1/2048")), "2048-byte");
    assertRefused(sheet(clean.replace("MODE2/2352", "MODE9")), "line 2 of the cue sheet");
    assertRefused(sheet(clean.replace("00:00:00", "soon")), "line 3 of the cue sheet");
    assertRefused(sheet(clean.replace("disc.bin", "a\033[2Jb")), "\"a?[2Jb\"");
    assertRefused(sheet(clean + "REM " + "x".repeat(5000)), "4096 characters");
    assertRefused(sheet(clean + "REM\n".repeat(300_000)), "1 MiB");
    assertRefused(sheet(clean + "TRACK 9 AUDIO\nINDEX 1 70:0:0\n".repeat(99)), "99 tracks");
  }
}
