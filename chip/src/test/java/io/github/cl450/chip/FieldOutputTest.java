package io.github.cl450.chip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.cl450.chip.testing.Clip;
import io.github.cl450.chip.testing.Rig;
import io.github.cl450.mpeg.testing.Fixtures;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fields in a host's formats, against the pixel bus and BT.601's formulas. */
class FieldOutputTest {
  private static final int WIDTH = 150;
  private static final int ROWS = 70;
  private static final int LEFT = 11;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7})
  void eachFormatHasTheBusAtFullRangeAndLeavesTheGapsAlone(int gap) {
    Rig rig = pattern(0xEB5A10);
    int stride = WIDTH + gap;
    int[] xrgb = new int[ROWS * stride - gap];
    short[] rgb565 = new short[xrgb.length];
    byte[] rgba = new byte[ROWS * (4 * WIDTH + gap) - gap];
    rig.chip.setFieldOutput(xrgb, WIDTH, ROWS, stride);
    rig.capture();
    rig.chip.setFieldOutput(rgb565, WIDTH, ROWS, stride);
    rig.capture();
    rig.chip.setFieldOutput(rgba, WIDTH, ROWS, 4 * WIDTH + gap);
    int[][] bus = rig.capture();

    int[] expectedXrgb = new int[xrgb.length];
    short[] expected565 = new short[xrgb.length];
    ByteBuffer expectedRgba = ByteBuffer.allocate(rgba.length);
    for (int y = 0; y < ROWS; y++) {
      for (int x = 0; x < WIDTH; x++) {
        int r = full(bus[y][x] & 0xFF);
        int g = full(bus[y][x] >> 8 & 0xFF);
        int b = full(bus[y][x] >> 16);
        expectedXrgb[y * stride + x] = 0xFF000000 | r << 16 | g << 8 | b;
        expected565[y * stride + x] = (short) (r / 8 * 2048 + g / 4 * 32 + b / 8);
        expectedRgba.putInt(y * (4 * WIDTH + gap) + 4 * x, r << 24 | g << 16 | b << 8 | 0xFF);
      }
    }
    assertThat(xrgb[0]).isEqualTo(0xFFFF5600);
    assertThat(Arrays.stream(xrgb).distinct().count()).isGreaterThan(500);
    assertThat(xrgb).isEqualTo(expectedXrgb);
    assertThat(rgb565).isEqualTo(expected565);
    assertThat(rgba).isEqualTo(expectedRgba.array());
  }

  @ParameterizedTest
  @ValueSource(ints = {0x801080, 0x80EB80, 0x606060})
  void ycbcrIsShownAsATelevisionWouldShowIt(int border) {
    Rig rig = pattern(border);
    rig.host.setColorMode(ColorMode.YCBCR);
    int[] xrgb = new int[ROWS * WIDTH];
    rig.chip.setFieldOutput(xrgb, WIDTH, ROWS, WIDTH);
    int[][] bus = rig.capture();
    double worst = 0;
    for (int y = 0; y < ROWS; y++) {
      for (int x = 1; x < WIDTH; x++) {
        int pair = x - ((x - LEFT) & 1);
        double luminance = ((bus[y][x] >> 8 & 0xFF) - 16) * 255.0 / 219;
        double cb = ((bus[y][pair] & 0xFF) - 128) * 255.0 / 224;
        double cr = ((bus[y][pair + 1] & 0xFF) - 128) * 255.0 / 224;
        double[] levels = {
          luminance + 1.772 * cb, luminance - 0.344 * cb - 0.714 * cr, luminance + 1.402 * cr
        };
        for (int i = 0; i < 3; i++) {
          int level = xrgb[y * WIDTH + x] >> (8 * i) & 0xFF;
          worst = Math.max(worst, Math.abs(level - Math.max(0, Math.min(levels[i], 255))));
        }
      }
    }
    assertThat(worst).isLessThan(1.5);
  }

  @Test
  void theOutputAndTheFieldBufferTakeEachOthersPlace() {
    Rig rig = pattern(0x123456);
    int[] buffer = new int[1];
    int[] output = new int[1];
    rig.chip.setFieldBuffer(buffer, 1);
    rig.chip.setFieldOutput(output, 1, 1, 1);
    rig.capture();
    assertThat(buffer).containsOnly(0);
    assertThat(output).containsOnly(0xFF022A52);

    output[0] = 0;
    rig.chip.setFieldBuffer(buffer, 1);
    rig.capture();
    assertThat(buffer).containsOnly(0x563412);
    assertThat(output).containsOnly(0);
  }

  @Test
  void theBordersColourIsThatOfTheOutputInEitherMode() {
    Rig rig = pattern(0xEB5A10);
    assertThat(rig.run(2).chip.borderColor()).isEqualTo(0xFFFF5600);
    rig.host.setColorMode(ColorMode.YCBCR);
    rig.host.setBorder(LEFT, 6, 0x80EB80);
    assertThat(rig.run(2).chip.borderColor()).isEqualTo(0xFFFFFFFF);
  }

  @Test
  void theParityGoesOnByTurnsFromWhatWasSet() {
    Cl450 chip = new Cl450();
    chip.vsync();
    assertThat(chip.isOddField()).isFalse();
    chip.setOddField(true);
    assertThat(chip.isOddField()).isTrue();
    chip.vsync();
    assertThat(chip.isOddField()).isFalse();
  }

  @Test
  void rowsThatDoNotFitAreRefusedAndTheOldOutputStays() {
    Rig rig = pattern(0xEBEBEB);
    short[] kept = new short[1];
    rig.chip.setFieldOutput(kept, 1, 1, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rig.chip.setFieldOutput(new int[9], 4, 2, 6))
        .withMessageContaining("too short");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rig.chip.setFieldOutput(new byte[99], 4, 2, 15))
        .withMessageContaining("stride");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rig.chip.setFieldOutput(new short[9], 4, 0, 4))
        .withMessageContaining("at least");
    rig.capture();
    assertThat(kept).containsOnly(-1);
  }

  private static int full(int level) {
    return (int) Math.max(0, Math.min(Math.round((level - 16) * 255.0 / 219), 255));
  }

  private static Rig pattern(int border) {
    Rig rig = Rig.booted();
    rig.feed(Fixtures.bytes("chip/pattern.m1v")).feed(Clip.of(64, 48, 5, "S G I9 E"));
    rig.host.singleStep();
    rig.host.singleStep();
    rig.untilShown("P1").untilPaused().run(2);
    rig.host.setBorder(LEFT, 6, border);
    return rig;
  }
}
