package io.github.cl450.chip;

import static io.github.cl450.chip.Register.CPU_control;
import static io.github.cl450.chip.Register.VID_control;
import static io.github.cl450.chip.Register.VID_regdata;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.testing.Fixtures;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pixel bus and the Set-type commands that shape it, against FFmpeg's picture and formulas. */
class VideoBusTest {
  private static final byte[] PLANES = Fixtures.bytes("chip/pattern.yuv");
  private static final int SECOND = PLANES.length / 2;
  private static final int CB = SECOND + 64 * 48;
  private static final int CR = CB + 32 * 24;

  @ParameterizedTest
  @CsvSource({
    "0,0,128,48,10,6",
    "0,0,128,48,61,19",
    "6,5,64,20,300,100",
    "7,12,104,36,11,200",
    "60,47,8,1,850,6"
  })
  void rgbIsTheMatrixOnInterpolatedSamples(
      int xOffset, int yOffset, int width, int height, int left, int top) {
    Rig rig = pattern();
    rig.host.setBorder(left, top, 0x123456);
    rig.host.setWindow(xOffset, yOffset, width, height);
    int[][] expected = new int[262][858];
    for (int[] row : expected) {
      Arrays.fill(row, 0x563412);
    }
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        expected[top + y][left + x] = rgb(2 * xOffset + x, yOffset + y, -88, 454, -183, 359);
      }
    }
    assertThat(Arrays.deepEquals(rig.capture(), expected)).isTrue();
    assertThat(rig.probe.register(VideoRegister.VID_selactive) >> 4).isEqualTo(width / 8 - 1);
    assertThat(rig.broken).isEmpty();
  }

  @Test
  void theCoefficientRegistersDriveTheConverter() {
    Rig rig = pattern();
    rig.host.setBorder(10, 6, 0);
    rig.write(VID_control, 0);
    rig.write(VID_regdata, 0x10FF);
    rig.write(VID_control, 2);
    rig.write(VID_regdata, 0xF000);
    assertThat(Arrays.copyOfRange(rig.capture()[6 + 30], 10, 138))
        .isEqualTo(IntStream.range(0, 128).map(x -> rgb(x, 30, -240, 511, -16, 256)).toArray());
  }

  @Test
  void ycbcrAlternatesChrominanceUnderAux() {
    Rig rig = pattern();
    rig.host.setColorMode(ColorMode.YCBCR);
    rig.host.setBorder(11, 6, 0x801080);
    int[][] field = rig.capture();
    assertThat(field[5]).containsOnly(0x5A1080);
    for (int y = 0; y < 48; y++) {
      int[] expected = new int[128];
      for (int x = 0; x < 128; x++) {
        expected[x] =
            0x5A0000
                | (doubled(SECOND + 64 * y, 64, x) << 8)
                | doubled((x % 2 == 0 ? CB : CR) + 32 * (y / 2), 32, x / 2);
      }
      assertThat(Arrays.copyOfRange(field[6 + y], 11, 139)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "NTSC,352,240,60,18,704,240",
    "PAL,352,288,60,18,704,288",
    "PAL,352,240,60,42,704,240",
    "NTSC,160,120,252,78,320,120",
    "NTSC,352,288,60,18,704,240",
    "NTSC,640,240,60,74,704,128"
  })
  void theWindowIsSizedAndCentred(
      TvStandard tv, int columns, int rows, int left, int top, int width, int height) {
    Rig rig = Rig.booted().tv(tv).play(Clip.of(columns, rows, 4, "S G I0 E")).untilShown("I0");
    assertThat(rig.probe.outputWindow())
        .isEqualTo(new OutputWindow(left, top, width, height))
        .isEqualTo(OutputWindow.automatic(columns, rows, tv));
  }

  @Test
  void centringAnOversizePictureOverridesSetWindow() {
    Rig rig = Rig.booted();
    rig.host.setWindow(4, 40, 64, 32);
    rig.play(Clip.of(368, 32, 4, "S G I0 E")).feed(Clip.of(64, 288, 4, "S G I1 E"));
    assertThat(rig.untilShown("I0").probe.outputWindow())
        .isEqualTo(new OutputWindow(60, 122, 704, 32));
    assertThat(rig.untilShown("I1").probe.outputWindow())
        .isEqualTo(new OutputWindow(380, 18, 64, 240));
  }

  @Test
  void aNewFormatMovesTheWindowOnlyAfterSetBorderOrSetWindow() {
    Rig rig = pattern().tv(TvStandard.PAL);
    assertThat(rig.run(2).probe.outputWindow().top()).isEqualTo(18 + (240 - 48) / 2);
    rig.host.setBorder(0, 0, 0);
    assertThat(rig.run(1).probe.outputWindow().top()).isEqualTo(18 + (288 - 48) / 2);
  }

  @Test
  void changesWaitForVsync() {
    Rig rig = pattern();
    int[] before = rig.capture()[130];
    rig.run(1).lines(100).host.setBlank(true);
    rig.host.setBorder(0, 0, 0x0000FF);
    assertThat(line(rig.lines(31))).isEqualTo(before);
    assertThat(rig.capture()[130]).containsOnly(0xFF0000);
    rig.host.setBlank(false);
    assertThat(rig.capture()[130][400]).isEqualTo(before[400]);
  }

  @Test
  void aHaltRepeatsTheLineAndAResetLeavesTheBorder() {
    Rig rig = pattern();
    rig.host.setBorder(0, 0, 0x0000FF);
    int[] last = line(rig.lines(130));
    rig.write(CPU_control, 0);
    assertThat(rig.capture()[3]).isEqualTo(last).contains(rgb(0, 129 - 114, -88, 454, -183, 359));
    rig.chip.reset();
    assertThat(rig.capture()[130]).containsOnly(0xFF0000);
  }

  @Test
  void withoutVoeNothingIsDriven() {
    Rig rig = pattern();
    int[] field = new int[858 * 262];
    rig.chip.setFieldBuffer(field, 858);
    rig.chip.setVideoOutputEnable(false);
    assertThat(rig.capture()[130]).containsOnly(0);
    assertThat(Arrays.stream(field).sum()).isZero();
  }

  @Test
  void theFieldBufferHoldsWhatReadLineGives() {
    Rig rig = Rig.booted().play(Fixtures.bytes("chip/ntsc.m1v"));
    int[] buffer = new int[858 * 262];
    rig.chip.setFieldBuffer(buffer, 858);
    Random random = new Random(1);
    for (int field = 0; field < 40; field++) {
      switch (field % 10) {
        case 3 -> rig.host.setWindow(random.nextInt(99), random.nextInt(99), 400, 100);
        case 5 -> rig.host.setBorder(10 + random.nextInt(300), 6 + random.nextInt(99), field);
        case 7 -> rig.host.setColorMode(random.nextBoolean() ? ColorMode.RGB : ColorMode.YCBCR);
        default -> rig.host.setBlank(field % 10 == 9);
      }
      int[][] rows = rig.capture();
      for (int y = 0; y < rows.length; y++) {
        assertThat(Arrays.mismatch(rows[y], 0, 858, buffer, 858 * y, 858 * (y + 1))).isEqualTo(-1);
      }
    }
    assertThat(rig.shownAt.size()).isGreaterThan(10);
  }

  @Test
  void centringAPictureOfTheLargestSizeLeavesSetWindowInForce() {
    Rig rig = Rig.booted();
    rig.host.setWindow(4, 40, 64, 32);
    assertThat(rig.play(Clip.of(352, 240, 4, "S G I0 E")).untilShown("I0").probe.outputWindow())
        .isEqualTo(new OutputWindow(380, 122, 64, 32));
  }

  /** The first window ends within the picture, and the second reaches below it. */
  @ParameterizedTest
  @CsvSource({"10,10", "40,24"})
  void theBorderBeginsWhereTheWindowOrThePictureEnds(int height, int rows) {
    Rig rig = Rig.booted();
    rig.host.setBorder(60, 20, 0);
    rig.host.setWindow(0, 8, 64, height);
    int[][] field = rig.play(Clip.of("S G I0 E")).untilShown("I0").capture();
    assertThat(IntStream.range(0, field.length).filter(y -> field[y][60] != 0))
        .isEqualTo(IntStream.range(20, 20 + rows).boxed().toList());
  }

  @Test
  void vsyncEndsAWindowThatReachesBelowTheField() {
    Rig rig = Rig.booted();
    rig.host.setBorder(60, 250, 0);
    rig.play(Clip.of("S G I0 E")).untilShown("I0").run(1);
    assertThat(line(rig)).contains(0x010101 * Clip.grey(0));
    rig.chip.vsync();
    assertThat(line(rig)).containsOnly(0);
  }

  /** Paused on the pattern's second picture, at the start of a field. */
  private static Rig pattern() {
    Rig rig = new Rig();
    rig.write(VID_control, 0xC << 1);
    rig.write(VID_regdata, 0x5A);
    rig.host.boot();
    rig.feed(Fixtures.bytes("chip/pattern.m1v")).feed(Clip.of(64, 48, 5, "S G I9 E"));
    rig.host.singleStep();
    rig.host.singleStep();
    return rig.untilShown("P1").untilPaused().run(2);
  }

  private static int[] line(Rig rig) {
    int[] pixels = new int[858];
    rig.chip.readLine(pixels, 0, pixels.length);
    return pixels;
  }

  private static int rgb(int x, int y, int a, int b, int c, int d) {
    int luminance = doubled(SECOND + 64 * y, 64, x);
    int cb = doubled(CB + 32 * (y / 2), 32, x / 2) - 128;
    int cr = doubled(CR + 32 * (y / 2), 32, x / 2) - 128;
    return level(luminance, d * cr)
        | (level(luminance, a * cb + c * cr) << 8)
        | (level(luminance, b * cb) << 16);
  }

  private static int level(int luminance, int difference) {
    return (int) Math.max(0, Math.min(255, Math.round(luminance + difference / 256.0)));
  }

  /** A sample of a row at twice its resolution. */
  private static int doubled(int row, int width, int x) {
    return ((PLANES[row + x / 2] & 0xFF)
            + (PLANES[row + Math.min((x + 1) / 2, width - 1)] & 0xFF)
            + 1)
        / 2;
  }
}
