package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.SampleDisc.assertWhole;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.source.Source;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.SectorWriter;
import io.github.cl450.mpeg.testing.VideoCdWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and labels that disagree with the sectors, as on pressed discs and in their dumps. */
class UntidyDiscTest {
  private static final int INFO = 150 * 2352 + 24;
  private static final int MOVIE_DIRECTORY = 19 * 2352 + 24;
  private static final int SEGMENT_DIRECTORY = 20 * 2352 + 24;
  private static final String ONE_AUDIO_TRACK =
      "FILE a.bin BINARY\nTRACK 01 AUDIO\nINDEX 01 00:00:00\n";

  @TempDir Path folder;

  private static Source open(byte[] image) throws IOException {
    return Source.open(ByteSources.of(image));
  }

  private static void assertIntact(byte[] image) throws IOException {
    try (Source source = open(image)) {
      assertWhole(source);
      assertThat(source.warnings()).isEmpty();
      assertThat(source.playItem(1002).title()).isSameAs(source.stills().get(0));
    }
  }

  /** The table has an address at 48, a count at 54, and from 56 a byte for each segment. */
  @ParameterizedTest
  @CsvSource({
    "56, 000000",
    "56, 202020",
    "54, 0001",
    "54, 0000",
    "54, 0400",
    "48, 000200",
    "48, 000700",
    "48, 000520",
    "48, 000460",
    "48, 400000"
  })
  void aWrongSegmentTableGivesWayToTheSectors(int at, String bytes) throws IOException {
    byte[] image = SampleDisc.writer().image(2352);
    assertIntact(ByteBuffer.wrap(image).put(INFO + at, HexFormat.of().parseHex(bytes)).array());
  }

  /** The first record has its address at 2 and its size at 10. */
  @ParameterizedTest
  @CsvSource({"10, 2048", "10, 307200", "10, 705600", "10, 0", "10, 99999999", "2, 240", "2, 100"})
  void soDoesAWrongDirectory(int at, int value) throws IOException {
    ByteBuffer image =
        ByteBuffer.wrap(SampleDisc.writer().image(2352)).order(ByteOrder.LITTLE_ENDIAN);
    assertIntact(image.putInt(SEGMENT_DIRECTORY + at, value).array());
  }

  @ParameterizedTest
  @ValueSource(strings = {"000200", "000500", "000800"})
  void segmentsThatOnlyTheTableClaimsAreNotMissed(String address) throws IOException {
    ByteBuffer image = ByteBuffer.wrap(new VideoCdWriter().movie(SampleDisc.FIRST).image(2352));
    image.put(INFO + 48, HexFormat.of().parseHex(address)).putShort(INFO + 54, (short) 9);
    try (Source source = open(image.array())) {
      SampleDisc.assertStreams(source.movies(), SampleDisc.FIRST);
      assertThat(source.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2324, 2336, 2352})
  void sizesInAnotherUnitCutNothingShort(int unit) throws IOException {
    ByteBuffer image =
        ByteBuffer.wrap(new VideoCdWriter().movie(SampleDisc.CLIP).image(2352))
            .order(ByteOrder.LITTLE_ENDIAN);
    image.putInt(MOVIE_DIRECTORY + 10, image.getInt(MOVIE_DIRECTORY + 10) / 2048 * unit);
    try (Source whole = open(image.array());
        Source cut = open(Arrays.copyOf(image.array(), image.capacity() - 46 * 2352))) {
      assertThat(whole.warnings()).isEmpty();
      assertThat(cut.warnings()).singleElement().asString().contains("cut short");
    }
  }

  @Test
  void aGapThatIsKeptInTheTrackMovesNoChapter() throws IOException {
    byte[] raw = SampleDisc.fixture("disc.bin");
    ByteArrayOutputStream image = new ByteArrayOutputStream();
    for (int at = 0; at < raw.length; at += 2352) {
      image.write(raw, at + 16, 2336);
    }
    Files.write(folder.resolve("disc.bin"), image.toByteArray());
    String cue = new String(Fixtures.bytes("disc/disc.cue"), US_ASCII).replace("/2352", "/2336");
    String unmarked = cue.replaceAll("INDEX 00 (.*)\\s+INDEX 01 .*", "INDEX 01 $1");
    try (Source right = Source.open(Files.writeString(folder.resolve("right.cue"), cue));
        Source source = Source.open(Files.writeString(folder.resolve("gaps.cue"), unmarked))) {
      assertThat(source.movies().get(0).entryPoints())
          .hasSize(2)
          .isEqualTo(right.movies().get(0).entryPoints());
    }
  }

  @Test
  void dataTracksMayBeLabelledAudio() throws IOException {
    Path cue = SampleDisc.writer().writeCue(folder, 2352);
    assertWhole(Files.writeString(cue, Files.readString(cue).replace("MODE2/2352", "AUDIO")));
    assertWhole(
        Files.writeString(folder.resolve("disc.toc"), "CD_DA\nTRACK AUDIO\nFILE \"disc.bin\" 0\n"));
    byte[] nero = SampleDisc.writer().nrg(2, true);
    for (int track = 1; track <= 3; track++) {
      nero[nero.length - 20 - 42 * track + 14] = 7;
    }
    assertIntact(nero);
  }

  @ParameterizedTest
  @CsvSource({"0, true, false", "0, false, true", "88, false, false", "1000, true, true"})
  void andMayHaveBeenReadAsAudio(int shift, boolean swapped, boolean scrambled) throws IOException {
    byte[] image = SampleDisc.writer().image(2352);
    // ECMA-130's register, as a recurrence of its output bits.
    BitSet sequence = new BitSet();
    sequence.set(0);
    for (int i = 15; i < 8 * 2340; i++) {
      sequence.set(i, sequence.get(i - 15) ^ sequence.get(i - 14));
    }
    byte[] added = Arrays.copyOf(sequence.toByteArray(), 2340);
    assertThat(added).startsWith(0x01, 0x80, 0x00, 0x60, 0x00, 0x28);
    byte[] ripped = new byte[shift + image.length];
    for (int i = 0; i < image.length; i++) {
      int mask = scrambled && i % 2352 >= 12 ? added[i % 2352 - 12] : 0;
      ripped[shift + (swapped ? i ^ 1 : i)] = (byte) (image[i] ^ mask);
    }
    Files.write(folder.resolve("a.bin"), ripped);
    assertWhole(Files.writeString(folder.resolve("a.cue"), ONE_AUDIO_TRACK));
  }

  @Test
  void aCdIReadyDiscHasItsDataInTheFirstGap() throws IOException {
    SectorWriter disc =
        new SectorWriter().cdIVolume().addAll(1, 0, SectorWriter.MPEG_VIDEO, SampleDisc.FIRST);
    Files.write(
        folder.resolve("a.bin"),
        Bytes.join(disc.padTo(225, SectorWriter.EMPTY).toBytes(), Bytes.noise(1, 75 * 2352)));
    String cue =
        ONE_AUDIO_TRACK.replace("INDEX 01 00:00:00", "INDEX 00 00:00:00\nINDEX 01 00:03:00");
    try (Source source = Source.open(Files.writeString(folder.resolve("a.cue"), cue))) {
      SampleDisc.assertStreams(source.movies(), SampleDisc.FIRST);
    }
  }
}
