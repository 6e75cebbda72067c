package io.github.cl450.mpeg.disc;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.source.TitlePlace;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What playback control needs of a disc. */
class PlayItemTest {
  @Test
  void numbersLeadToTracksEntryPointsAndSegments(@TempDir Path folder) throws IOException {
    Path cue = SampleDisc.writer().writeCue(folder, 2352);
    Path copy = SampleDisc.writer().writeFolder(folder.resolve("copy"), true);
    for (Path path : List.of(cue, folder.resolve("disc.bin"), copy)) {
      try (Source source = Source.open(path)) {
        assertThat(source.playItem(2)).isEqualTo(new TitlePlace(source.movies().get(0), -1));
        assertThat(source.playItem(102)).isEqualTo(new TitlePlace(source.movies().get(0), 2));
        assertThat(source.playItem(103)).isEqualTo(new TitlePlace(source.movies().get(1), 0));
        assertThat(source.playItem(1000)).isEqualTo(new TitlePlace(source.movies().get(2), -1));
        assertThat(source.playItem(1002)).isEqualTo(new TitlePlace(source.stills().get(0), -1));
        assertThat(List.of(0, 1, 4, 104, 1003)).allMatch(n -> source.playItem(n) == null);
      }
    }
  }

  @Test
  void aMissingTrackShiftsNoNumber(@TempDir Path folder) throws IOException {
    Path cue = SampleDisc.writer().writeCueWithFilePerTrack(folder, 2352);
    Path copy = SampleDisc.writer().writeFolder(folder.resolve("copy"), true);
    Files.delete(folder.resolve("track2.bin"));
    Files.delete(copy.resolve("MPEGAV/AVSEQ01.DAT"));
    for (Path path : List.of(cue, copy)) {
      try (Source source = Source.open(path)) {
        assertThat(source.playItem(2)).isNull();
        assertThat(source.playItem(3)).isEqualTo(new TitlePlace(source.movies().get(0), -1));
        assertThat(source.playItem(103)).isEqualTo(new TitlePlace(source.movies().get(0), 0));
      }
    }
  }

  @Test
  void triggerSectorsAreFoundInTurn() throws IOException {
    byte[] image = new VideoCdWriter().movie(SampleDisc.FIRST).image(2352);
    for (int sector : new int[] {483, 519}) {
      image[sector * 2352 + 18] |= 0x10;
      image[sector * 2352 + 22] |= 0x10;
    }
    try (Source source = Source.open(ByteSources.of(image))) {
      Title movie = source.movies().get(0);
      assertThat(source.nextTrigger(movie, 3 * 2324)).isEqualTo(3 * 2324);
      assertThat(source.nextTrigger(movie, 3 * 2324 + 1)).isEqualTo(39 * 2324);
      assertThat(source.nextTrigger(movie, 39 * 2324 + 1)).isEqualTo(-1);
    }
  }

  @Test
  void controlFilesComeFromTheDirectoryOrTheirSectors() throws IOException {
    byte[] image = SampleDisc.fixture("disc.bin");
    for (boolean directory : new boolean[] {true, false}) {
      Arrays.fill(image, 0, directory ? 0 : 150 * 2352, (byte) 0);
      try (Source source = Source.open(ByteSources.of(image))) {
        byte[] info = source.controlFile(ControlFile.INFO);
        assertThat(info).hasSize(2048).startsWith("VIDEO_CD".getBytes(US_ASCII));
        assertThat(source.controlFile(ControlFile.ENTRIES)).startsWith("ENTRY".getBytes(US_ASCII));
        assertThat(source.controlFile(ControlFile.LOT)).hasSize(65536);
        // A play list of three items.
        assertThat(source.controlFile(ControlFile.PSD))
            .hasSize(ByteBuffer.wrap(info).getInt(44))
            .startsWith(0x10, 3);
        assertThat(source.controlFile(ControlFile.PSD_X).length > 0).isEqualTo(directory);
      }
    }
  }

  @Test
  void aFolderGivesItsControlFilesUpToTheirLimit(@TempDir Path folder) throws IOException {
    SampleDisc.writer().writeFolder(folder, true);
    Files.write(folder.resolve("VCD/psd.svd"), new byte[600_000]);
    Files.write(Files.createDirectory(folder.resolve("ext")).resolve("lot_x.vcd"), new byte[] {7});
    try (Source source = Source.open(folder)) {
      assertThat(source.controlFile(ControlFile.PSD)).hasSize(512 << 10);
      assertThat(source.controlFile(ControlFile.LOT_X)).containsExactly(7);
      assertThat(source.controlFile(ControlFile.LOT)).isEmpty();
    }
  }
}
