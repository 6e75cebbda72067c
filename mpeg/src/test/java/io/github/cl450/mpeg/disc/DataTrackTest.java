package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.SampleDisc.FIRST;
import static io.github.cl450.mpeg.disc.SampleDisc.SECOND;
import static io.github.cl450.mpeg.testing.SectorWriter.FORM_1;
import static io.github.cl450.mpeg.testing.SectorWriter.MPEG_VIDEO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Delivery;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SectorWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary files, whose sectors hold 2048 bytes, are never cut up as a movie's 2324. */
class DataTrackTest {
  @TempDir Path folder;

  /** A film from sector 25 on, in a cue sheet's mode. */
  private static byte[] track(String mode, boolean fileSystem, byte[] film) {
    SectorWriter sectors = new SectorWriter().padTo(16, FORM_1);
    sectors.add(0, 0, FORM_1, Bytes.of(fileSystem ? "\1CD001\1" : "")).padTo(25, FORM_1);
    byte[] raw = sectors.addAll(0, 0, FORM_1, film).padTo(300, FORM_1).toBytes();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int at = 0; at < raw.length; at += 2352) {
      if (mode.equals("MODE1/2352")) {
        raw[at + 15] = 1;
        System.arraycopy(raw, at + 24, raw, at + 16, 2048);
      }
      int size = Integer.parseInt(mode.substring(6));
      out.write(raw, at + (size == 2048 ? 24 : 2352 - size), size);
    }
    return out.toByteArray();
  }

  private static void assertRefused(ThrowingCallable open) {
    assertThatThrownBy(open)
        .isInstanceOf(MpegException.class)
        .hasMessageContainingAll("data disc", "copy the film");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MODE2/2352", "MODE2/2336", "MODE1/2352", "MODE1/2048"})
  void aDataDiscIsRefusedWithARemedy(String mode) throws IOException {
    Files.write(folder.resolve("data.bin"), track(mode, true, FIRST));
    String data = "FILE data.bin BINARY\nTRACK %d " + mode + "\nINDEX 01 00:00:00\n";
    String song = "FILE song.wav WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\n";
    for (String text : List.of(data.formatted(1), song + data.formatted(2))) {
      assertRefused(() -> Source.open(Files.writeString(folder.resolve("data.cue"), text)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"MODE2/2352", "MODE2/2336", "MODE1/2352"})
  void soIsItsBareImageWhateverItHolds(String mode) {
    for (byte[] film :
        List.of(FIRST, Fixtures.bytes("system/clip.m1v"), Fixtures.bytes("system/transport.ts"))) {
      for (Delivery delivery : List.of(Delivery.WHOLE, Delivery.UNKNOWN_LENGTH)) {
        assertRefused(() -> Source.open(delivery.of(track(mode, true, film))));
        assertRefused(() -> Source.open(delivery.of(track(mode, false, film))));
      }
    }
  }

  @Test
  void aVideoCdsDataTrackIsLeftOutWithAWarning() throws IOException {
    Path cue = SampleDisc.writer().writeCue(folder, 2352);
    Files.write(folder.resolve("data.bin"), track("MODE2/2352", false, FIRST));
    Files.writeString(
        cue,
        "FILE data.bin BINARY\nTRACK 04 MODE2/2352\nINDEX 01 00:00:00\n",
        StandardOpenOption.APPEND);
    try (Source source = Source.open(cue)) {
      SampleDisc.assertWhole(source);
      assertThat(source.warnings())
          .singleElement()
          .asString()
          .contains("track 4", "ordinary files");
    }
  }

  @Test
  void form1SectorsAroundAndAmidAMovieAreNotItsData() throws IOException {
    SectorWriter sectors = new SectorWriter();
    for (int i = 0; i < 2; i++) {
      sectors.add(1, 1, FORM_1, Arrays.copyOf(FIRST, 2048)).addAll(1, 1, MPEG_VIDEO, SECOND);
    }
    byte[] file = sectors.addAll(1, 1, FORM_1, FIRST).toBytes();
    for (Delivery delivery : List.of(Delivery.WHOLE, Delivery.UNKNOWN_LENGTH)) {
      assertThat(Readout.ofFirstMovie(delivery.of(file)))
          .isEqualTo(new Readout(Readout.packsOf(Bytes.join(SECOND, SECOND)), List.of()));
    }
  }

  @Test
  void aMovieWithSubheadersOfZerosIsStillAMovie() throws IOException {
    byte[] file = new SectorWriter().addAll(1, 1, MPEG_VIDEO, FIRST).toBytes();
    for (int at = 0; at < file.length; at += 2352) {
      Arrays.fill(file, at + 16, at + 24, (byte) 0);
    }
    assertThat(Readout.ofFirstMovie(file))
        .isEqualTo(new Readout(Readout.packsOf(FIRST), List.of()));
  }
}
