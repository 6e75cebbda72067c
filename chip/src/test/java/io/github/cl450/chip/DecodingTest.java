package io.github.cl450.chip;

import static io.github.cl450.chip.Interrupt.ERR;
import static io.github.cl450.chip.Interrupt.PIC_D;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.PictureType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which pictures are decoded: errors, missing references and limits (sections 15.2 and 15.3). */
class DecodingTest {

  @ParameterizedTest
  @CsvSource({
    "S G I0 P3 B1! B2 P4 E, I0 B2 P3 P4, 1, 4",
    "S G I0 P1 P4! B2 B3 P5 O I8 B6 B7 P9 E, I0 P1 I8 P9, 1, 4",
    "S G I0! P1 S G I2 E, I2, 1, 1",
    "S G I0 P1 X P2 E, I0 P1 P2, 1, 3",
    "S G I0 P1! X P2 I3 E, I0 I3, 1, 2",
    "S G D0 D1 I2 E, I2, 2, 1",
    "S P0 B1 I4 B2 B3 P5 E, I4 P5, 0, 2",
    "S O I2 B0 B1 P3 E, I2 P3, 0, 2",
    "S G I2 B0 B1 P3 E, B0 B1 I2 P3, 0, 4",
    "S G I0 L I3 B1 B2 E, I0 I3, 0, 2",
    "S G I0 E S G P1 I2 E, I0 I2, 0, 2",
    "S G I0 P1 P2, I0 P1, 0, 3",
    "S G I0+120000 P2+60000 B1+60000 E, I0 B1 P2, 0, 3"
  })
  void picturesShownErrorsAndPicturesDecoded(String clip, String shown, int errors, int decoded) {
    Rig rig = Rig.playing(clip, ERR, PIC_D).run(50);
    assertThat(rig.shown()).isEqualTo(shown);
    assertThat(rig.events(ERR)).hasSize(errors);
    assertThat(rig.events(PIC_D)).hasSize(decoded);
  }

  @ParameterizedTest
  @CsvSource({"B1,I0", "B4,P5"})
  void theNearerReferenceStandsInForABrokenBPicture(String broken, String standIn) {
    Rig rig = Rig.playing("S G I0 P5 " + broken + "!+2000 X").run(15);
    assertThat(rig.showing()).isEqualTo(standIn);
  }

  @ParameterizedTest
  @CsvSource({
    "7,0xF0,pel_aspect_ratio",
    "7,0x0F,picture_rate",
    "10,0x20,sequence marker_bit",
    "17,0x08,time_code marker_bit",
    "8 9 10,0xFF 0xFF 0xC0,bit_rate",
    "16,0x7C,hours",
    "16 17,0x03 0xF0,minutes",
    "17 18,0x07 0xE0,seconds",
    "18 19,0x1F 0x80,pictures"
  })
  void anIllegalHeaderFieldRaisesErrAndDecodingGoesOn(String indexes, String bits, String field) {
    byte[] clip = Clip.of("S G I0 P1 E");
    boolean tooLarge = List.of("hours", "minutes", "seconds", "pictures").contains(field);
    int[] at = Stream.of(indexes.split(" ")).mapToInt(Integer::parseInt).toArray();
    int[] masks = Stream.of(bits.split(" ")).mapToInt(Integer::decode).toArray();
    for (int i = 0; i < at.length; i++) {
      clip[at[i]] = (byte) (tooLarge ? clip[at[i]] | masks[i] : clip[at[i]] & ~masks[i]);
    }
    Rig rig = Rig.booted(ERR).play(clip).run(12);
    assertThat(rig.events(ERR)).as(field).hasSize(1);
    assertThat(rig.shown()).isEqualTo("I0 P1");
  }

  @ParameterizedTest
  @CsvSource({"S G I0,7,0x03,0x80", "S G I0 P2,7,0x03,0x80", "S G I0 P2,8,0x38,0"})
  void anFCodeOfZeroRaisesErrAndCostsNoPicture(String before, int index, int bits, int nextBits) {
    byte[] clip = Clip.of("S G I0 P2 B1 P3 E");
    clip[Clip.of(before).length + index] &= (byte) ~bits;
    clip[Clip.of(before).length + index + 1] &= (byte) ~nextBits;
    Rig rig = Rig.booted(ERR).play(clip).run(16);
    assertThat(rig.events(ERR)).hasSize(1);
    assertThat(rig.shown()).isEqualTo("I0 B1 P2 P3");
  }

  @ParameterizedTest
  @CsvSource({"NTSC,15", "PAL,18"})
  void onlyTheFirst330Or396MacroblocksAreDecoded(TvStandard tv, int rows) {
    Rig rig = Rig.booted(ERR).tv(tv);
    rig.host.setBorder(60, 18, 0);
    rig.host.setWindow(0, 100, 704, 220);
    int[][] field = rig.play(Clip.of(352, 320, 4, "S G I9 E")).untilShown("I9").capture();
    int end = 18 + 16 * rows - 100;
    assertThat(field[end - 1][763]).isEqualTo(0x010101 * Clip.grey(9));
    assertThat(field[end][60]).isNotEqualTo(0x010101 * Clip.grey(9));
    assertThat(rig.interrupts).isEmpty();
  }

  @Test
  void aPicturesBytesLeaveTheBufferOverItsDecodingTime() {
    Rig rig = Rig.playing("S G I0 P1 P2+20000 P3 E").untilShown("I0").run(1);
    List<Integer> fullness = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      fullness.add(rig.lines(100).host.inquireBufferFullness());
    }
    assertThat(fullness).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
    assertThat(fullness.get(2)).isBetween(4000, 14_000);
  }

  @Test
  void aBPictureWaitsForItsData() {
    byte[] clip = Clip.of("S G I0 P2 B1+1000 E");
    Rig rig = Rig.booted(ERR).play(Arrays.copyOf(clip, 600)).run(20);
    assertThat(rig.shown()).isEqualTo("I0");
    assertThat(rig.feed(Bytes.from(clip, 600)).run(8).shown()).isEqualTo("I0 B1 P2");
    assertThat(rig.interrupts).isEmpty();
  }

  @Test
  void underflowWithinABlockIsNoError() {
    byte[] clip = Fixtures.bytes("chip/pattern.m1v");
    Rig rig = Rig.booted(ERR).play(new byte[0]);
    for (int at = 0; at < clip.length; at += 10) {
      rig.feed(Arrays.copyOfRange(clip, at, at + 10)).run(2);
    }
    assertThat(rig.run(4).shown()).isEqualTo("I0 P1");
    assertThat(rig.interrupts).isEmpty();
  }

  @Test
  void anErrorIsReportedThoughNoStartCodeFollows() {
    Rig rig = Rig.booted(ERR).play(Clip.of("S G I0!")).feed(Bytes.noise(1, 300));
    assertThat(rig.run(4).events(ERR)).hasSize(1);
  }

  /** The byte holds pel_aspect_ratio, which may be 1 to 14, and picture_rate, 1 to 8. */
  @ParameterizedTest
  @CsvSource({"0x11,0", "0xE8,0", "0xF4,1", "0x19,1"})
  void aSequenceHeadersCodesHaveTheirLimits(int codes, int errors) {
    byte[] clip = Clip.of("S G");
    clip[7] = (byte) codes;
    assertThat(Rig.booted(ERR).play(clip).run(1).events(ERR)).hasSize(errors);
  }

  @Test
  void dataMayHaltWithinAnyHeader() {
    byte[] clip = Clip.of("S G I0 E");
    Rig rig = Rig.booted(ERR).play(new byte[0]);
    for (int at = 0; at < clip.length; at += 2) {
      rig.feed(Arrays.copyOfRange(clip, at, at + 2)).lines(4);
    }
    assertThat(rig.untilShown("I0").interrupts).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0xB2, 0xB5})
  void userOrExtensionDataMayFollowAPictureHeader(int code) {
    VideoWriter out = new VideoWriter().sequence(16, 16).group(true).picture(PictureType.I, 0);
    out.startCode(code).bits(0x55AA, 16).slice(0, 1).code("1 1").flatBlocks(90, 128, 128);
    Rig rig = Rig.booted(ERR).play(out.end().toBytes()).run(6);
    assertThat(rig.shown()).isEqualTo("I0");
    assertThat(rig.interrupts).isEmpty();
  }

  /** The last slice is past the limit in the first picture, and has no picture in the second. */
  @ParameterizedTest
  @CsvSource({"256,0", "240,1"})
  void aSliceAfterMacroblock330IsAnErrorOnlyIfThePictureHasEnded(int height, int errors) {
    byte[] slice = new VideoWriter().slice(15, 1).code("1 1").flatBlocks(90, 128, 128).toBytes();
    Rig rig =
        Rig.booted(ERR).play(Bytes.join(Clip.of(352, height, 4, "S G I0"), slice, Clip.of("E")));
    assertThat(rig.untilShown("I0").events(ERR)).hasSize(errors);
  }

  @Test
  void anErrorIsMetWhenTheBytesBeforeItHaveLeft() {
    Rig rig = Rig.playing("S G I0!+20000 E", ERR);
    assertThat(rig.run(1).interrupts).isEmpty();
    assertThat(rig.run(3).events(ERR)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"48,32", "32,48"})
  void aPPictureOfAnotherSizeBreaksTheChain(int width, int height) {
    Rig rig = Rig.playing("S G I0 P1").feed(Clip.of(width, height, 4, "S P2"));
    assertThat(rig.feed(Clip.of("S P3 I4 E")).run(12).shown())
        .doesNotContain("P2", "P3")
        .endsWith("I4");
  }

  @ParameterizedTest
  @CsvSource({"0010,50", "010,90"})
  void aBPicturePredictsFromEitherReference(String macroblockType, int grey) {
    VideoWriter out = new VideoWriter().sequence(16, 16).group(true);
    out.flatPicture(PictureType.I, 0, 50).flatPicture(PictureType.P, 2, 90);
    out.picture(PictureType.B, 1).slice(0, 1).code("1 " + macroblockType + " 1 1");
    Rig rig = Rig.booted().play(out.end().toBytes()).untilShown("B1");
    assertThat(rig.capture()[138][410]).isEqualTo(0x010101 * grey);
  }
}
