package io.github.cl450.chip;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Decoded;
import io.github.cl450.mpeg.testing.Fixtures;
import io.github.cl450.mpeg.testing.VideoWriter;
import io.github.cl450.mpeg.video.PictureType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pictures and the bitstream buffer in DRAM, read as the CD32's driver reads them. */
class DramLayoutTest {
  private static final int POINTER = 0xB8;
  private static final int OLD_POINTER = 0xB9;
  private static final int CHROMINANCE = 0x25200;

  @ParameterizedTest
  @CsvSource({
    "NTSC,chip/ntsc.m1v,IPB",
    "PAL,chip/pal.m1v,IPB",
    "PAL,chip/ntsc.m1v,IPB",
    "NTSC,chip/pattern.m1v,IP"
  })
  @Tag("slow")
  void theShownPictureIsGrabbedInPause(TvStandard tv, String name, String types)
      throws IOException {
    byte[] clip = Fixtures.bytes(name);
    Rig rig = Rig.booted().tv(tv).feed(clip);
    Set<String> grabbed = new TreeSet<>();
    for (Decoded expected : Decoded.all(clip).stream().limit(11).toList()) {
      rig.host.singleStep();
      rig.run(7);
      int strip = 4 * expected.width();
      assertThat(rig.dram(POINTER)).isIn(0x8480, 0x8480 + strip, 0x8480 + 2 * strip);
      assertThat(Decoded.md5(grab(rig, expected.width(), expected.height())))
          .isEqualTo(expected.md5());
      grabbed.add(expected.type().name());
    }
    assertThat(grabbed).containsExactlyInAnyOrder(types.split(""));
  }

  @Test
  void bothGenerationsOfDriverFindThePointer() {
    Rig rig = Rig.playing("S G I0 P3 B1 B2 E").untilShown("B1");
    assertThat(rig.dram(rig.dram(POINTER))).isEqualTo(0x0101 * Clip.grey(1));
    assertThat(rig.dram(OLD_POINTER)).isEqualTo(rig.dram(POINTER));
  }

  /** The CD32's player takes the pointer on SCN, and reads for several fields. */
  @Test
  void aPictureOutlastsItsDisplayASnapshotAndAReset() throws IOException {
    Rig rig = Rig.booted(Interrupt.SCN).feed(Clip.of("S G I1 G I2 G I3 G I4 G I5 E"));
    rig.host.scan();
    rig.untilPaused().run(3);
    int old = rig.dram(POINTER);
    int level = rig.dram(old);
    rig.host.scan();
    rig.lines(1).untilPaused().run(3);
    assertThat(rig.dram(rig.dram(POINTER))).isNotIn(0, level);
    assertThat(rig.dram(old)).isEqualTo(level).isNotZero();

    Rig other = new Rig();
    other.chip.restoreSnapshot(rig.chip.saveSnapshot());
    assertThat(other.dram(old)).isEqualTo(level);
    other.chip.reset();
    assertThat(other.dram(old)).isEqualTo(level);
    other.setDram(old, 0x1234);
    assertThat(other.dram(old)).isEqualTo(0x1234);
  }

  @Test
  void aSmallerPictureLeavesTheRestOfALargerOne() {
    Rig rig = Rig.booted().play(Fixtures.bytes("chip/pattern.m1v")).untilShown("P1");
    int[] words = IntStream.range(0x8480 + 1024, 0x8480 + 0x37B00).toArray();
    int[] beyond = IntStream.of(words).filter(at -> (at - 0x8480) % CHROMINANCE >= 1024).toArray();
    int[] before = IntStream.of(beyond).map(rig.probe::dram).toArray();
    rig.feed(Clip.of(16, 16, 5, "S G I7 G I8 G I9 G I6 E")).untilShown("I6");
    assertThat(IntStream.of(before).distinct().count()).isGreaterThan(100);
    assertThat(IntStream.of(beyond).map(rig.probe::dram).toArray()).isEqualTo(before);
  }

  @Test
  void aBPictureAndItsReferencesHaveAPlaceEach() {
    Rig rig = Rig.playing("S G I0 P3 B1 B2 P6 B4 B5 E");
    for (String picture : List.of("B2:0 2 3", "B4:3 4 6")) {
      rig.untilShown(picture.substring(0, 2));
      assertThat(IntStream.range(0, 3).map(k -> rig.probe.dram(0x8480 + 128 * k)))
          .containsExactlyInAnyOrderElementsOf(
              Stream.of(picture.substring(3).split(" "))
                  .map(number -> 0x0101 * Clip.grey(Integer.parseInt(number)))
                  .toList());
    }
  }

  @Test
  void aStillHasBothItsFieldsThereAndThePointerIsToTheUpper() {
    Rig rig = Rig.booted().feed(Clip.of("S G I0 S G I1 I2 E"));
    rig.host.displayStill();
    rig.untilPaused().run(2);
    assertThat(rig.dram(rig.dram(POINTER))).isEqualTo(0x0101 * Clip.grey(1));
    assertThat(IntStream.range(0, 3).map(k -> rig.dram(0x8480 + 128 * k)))
        .contains(0x0101 * Clip.grey(2));
  }

  @Test
  void aWriteLandsInThePictureAndOnTheScreen() {
    Rig rig = Rig.playing("S G I9 E").untilShown("I9");
    int[] field = new int[858 * 262];
    rig.chip.setFieldBuffer(field, 858);
    int word = rig.run(2).dram(POINTER) + 8 + 1;
    rig.setDram(word, 0xC850);
    rig.chip.writeByte(2 * word, 0xA0);

    assertThat(rig.dram(word)).isEqualTo(0xA050);
    OutputWindow window = rig.run(1).probe.outputWindow();
    int row = 858 * (window.top() + 1) + window.left();
    assertThat(List.of(field[row + 4], field[row + 6])).containsExactly(0x505050, 0xA0A0A0);
  }

  @ParameterizedTest
  @CsvSource({"NTSC,ntsc,0x7F000", "PAL,pal,0x7FF00"})
  void playingLeavesTheRestOfTheBankAlone(TvStandard tv, String clip, int free) {
    Rig rig = Rig.booted().tv(tv);
    int[] words = IntStream.range(free / 2, 0x40000).toArray();
    IntStream.concat(IntStream.of(words), IntStream.range(0x400, 0x2880))
        .forEach(word -> rig.setDram(word, 0x5AA5));
    rig.play(Fixtures.bytes("chip/" + clip + ".m1v")).run(70);
    assertThat(IntStream.concat(IntStream.of(words), IntStream.range(0x400, 0x2880)).map(rig::dram))
        .containsOnly(0x5AA5);
  }

  @Test
  void theBitstreamBufferLiesAboveTheMicroapplication() {
    Rig rig = Rig.booted();
    rig.host.play();
    rig.pour(Cl450.BUFFER_BYTES / 2);
    assertThat(IntStream.of(0x50FE, 0x5100, 0x108FE, 0x10900).map(rig.chip::read))
        .containsExactly(0, 0xFFFF, 0xFFFF, 0);
  }

  @Test
  void aWriteLandsInTheFirstWordToo() {
    Rig rig = Rig.playing("S G I9 E").untilShown("I9");
    rig.setDram(rig.dram(POINTER), 0x1234);
    assertThat(rig.dram(rig.dram(POINTER))).isEqualTo(0x1234);
  }

  /** The rows of 16x16 end after two strips of luminance and one of chrominance. */
  @Test
  void aPictureTakesNoWordBeyondItsRows() {
    VideoWriter out = new VideoWriter().sequence(16, 16).group(true);
    out.picture(PictureType.I, 0).slice(0, 1).code("1 1").flatBlocks(0x50, 0x60, 0x70);
    Rig rig = Rig.booted().play(out.end().toBytes()).untilShown("I0");
    int first = rig.dram(POINTER);
    assertThat(IntStream.of(0, 3 * 64 + 63, 6 * 64).map(at -> rig.dram(first + at)))
        .containsExactly(0x5050, 0x5050, 0);
    assertThat(IntStream.of(0, 7, 8, 63, 3 * 64).map(at -> rig.dram(first + CHROMINANCE + at)))
        .containsExactly(0x7070, 0x7070, 0x6060, 0x6060, 0);
  }

  @Test
  void everySampleOfThePatternIsWhereTheFrameGrabExpectsIt() {
    Rig rig = Rig.booted().play(Fixtures.bytes("chip/pattern.m1v")).untilShown("P1");
    byte[] both = Fixtures.bytes("chip/pattern.yuv");
    assertThat(grab(rig, 64, 48)).isEqualTo(Bytes.from(both, both.length / 2));
  }

  @Test
  void twoSamplesOfZeroHideWhatTheHostLeftThere() {
    Rig rig = Rig.booted();
    IntStream.range(0, 3).forEach(k -> rig.setDram(0x8480 + 64 * k, 0x5AA5));
    VideoWriter out = new VideoWriter().sequence(16, 16).group(true);
    rig.play(out.flatPicture(PictureType.I, 0, 0).end().toBytes()).untilShown("I0");
    assertThat(rig.dram(rig.dram(POINTER))).isZero();
  }

  /** Y, Cb and Cr, one plane after another. */
  private static byte[] grab(Rig rig, int width, int height) {
    int first = rig.dram(POINTER);
    int strip = 4 * ((width + 15) & ~15);
    ByteArrayOutputStream planes = new ByteArrayOutputStream();
    for (int base : new int[] {first, first + CHROMINANCE + 8, first + CHROMINANCE}) {
      int scale = base == first ? 1 : 2;
      for (int y = 0; y < height / scale; y++) {
        for (int x = 0; x < width / scale; x += 2) {
          int word = rig.dram(base + 3 * strip * (y / 8) + 8 * scale * (x / 2) + y % 8);
          planes.write(word);
          planes.write(word >> 8);
        }
      }
    }
    return planes.toByteArray();
  }
}
