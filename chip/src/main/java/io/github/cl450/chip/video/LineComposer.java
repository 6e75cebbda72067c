package io.github.cl450.chip.video;

import io.github.cl450.chip.VideoRegister;
import io.github.cl450.mpeg.video.core.Frame;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes one line of the pixel bus: border, interpolation and colour conversion (Figure 8-8). */
final class LineComposer {
  /** The widest active region, with room for a kernel to run over. */
  private static final int ROOM = 1024 + 2 * LineKernel.OVERRUN;

  private final VideoRegisters registers;
  private final byte[] luminance = new byte[ROOM];
  private final byte[] cb = new byte[ROOM];
  private final byte[] cr = new byte[ROOM];
  private final int[] coefficients = new int[4];
  private final int[] redBlue = new int[ROOM];
  private final int[] green = new int[ROOM];

  /** Two lines share a row of chrominance: this tells which row is prepared, and how. */
  private long preparedSerial = -1;

  private long preparedPlace;
  private long preparedChanges;

  LineComposer(VideoRegisters registers) {
    this.registers = registers;
  }

  /** With {@code borderStands}, what lies outside the active region is already in place. */
  void compose(
      @Nullable PictureSource picture,
      int row,
      int xOffset,
      int[] out,
      int at,
      int length,
      boolean borderStands) {
    int left = Math.min(registers.get(VideoRegister.VID_selbor), length);
    int right = Math.min(left + registers.activeWidth(), length);
    int count = 0;
    if (picture != null && row < 16 * picture.frame().macroblockRows()) {
      count = Math.max(0, Math.min(right - left, 2 * (picture.width() - xOffset)));
      if (count > 0) {
        active(picture, row, xOffset, out, at + left, count);
      }
    }
    border(out, at, borderStands ? left : 0, left);
    border(out, at, left + count, borderStands ? right : length);
  }

  private boolean isRgb() {
    return registers.get(VideoRegister.VID_selmode) == 1;
  }

  private void border(int[] out, int at, int from, int to) {
    int red = registers.get(VideoRegister.VID_selR);
    int greenBlue = registers.get(VideoRegister.VID_selGB);
    if (isRgb()) {
      Arrays.fill(out, at + from, at + to, ((greenBlue & 0xFF) << 16) | (greenBlue & 0xFF00) | red);
      return;
    }
    int withCb = (registers.get(VideoRegister.VID_selaux) << 16) | greenBlue;
    int withCr = (withCb & ~0xFF) | red;
    int phase = registers.get(VideoRegister.VID_selbor);
    for (int x = from; x < to; x++) {
      out[at + x] = ((x ^ phase) & 1) == 0 ? withCb : withCr;
    }
  }

  private void active(PictureSource picture, int row, int xOffset, int[] out, int at, int count) {
    LineKernel kernel = LineKernels.forPixels(count);
    Frame frame = picture.frame();
    int samples = (count + 1) / 2;
    interpolate(kernel, frame, row * frame.stride(), xOffset, samples, picture.width(), luminance);

    // An odd xOffset starts between two samples of chrominance.
    int phase = xOffset & 1;
    long place = ((long) xOffset << 32) | ((long) count << 16) | (row >> 1);
    if (preparedSerial != picture.serial()
        || preparedPlace != place
        || preparedChanges != registers.changes()) {
      preparedSerial = picture.serial();
      preparedPlace = place;
      preparedChanges = registers.changes();
      int offset = (row >> 1) * frame.stride();
      int needed = (phase + samples + 1) / 2;
      int width = (picture.width() + 1) / 2;
      interpolate(kernel, frame, frame.cbOffset() + offset, xOffset / 2, needed, width, cb);
      interpolate(kernel, frame, frame.crOffset() + offset, xOffset / 2, needed, width, cr);
      if (isRgb()) {
        loadCoefficients();
        kernel.colorDifferences(cb, cr, phase, samples, coefficients, redBlue, green);
      }
    }
    if (isRgb()) {
      kernel.rgb(luminance, redBlue, green, count, out, at);
      return;
    }
    int aux = registers.get(VideoRegister.VID_selaux) << 16;
    for (int x = 0; x < count; x++) {
      out[at + x] =
          aux | ((luminance[x] & 0xFF) << 8) | (((x & 1) == 0 ? cb : cr)[phase + (x >> 1)] & 0xFF);
    }
  }

  private static void interpolate(
      LineKernel kernel, Frame frame, int rowStart, int from, int count, int width, byte[] out) {
    kernel.interpolate(frame.samples(), rowStart + from, count, out);
    if (from + count == width) {
      out[2 * count - 1] = out[2 * count - 2]; // the last sample has no neighbour
    }
  }

  /** Figure 8-9: the two top bits of each coefficient are wired. */
  private void loadCoefficients() {
    int first = registers.get(VideoRegister.VID_sela);
    int second = registers.get(VideoRegister.VID_selb);
    coefficients[LineKernel.CB_GREEN] = (first >> 8) - 256;
    coefficients[LineKernel.CB_BLUE] = (first & 0xFF) + 256;
    coefficients[LineKernel.CR_GREEN] = (second >> 8) - 256;
    coefficients[LineKernel.CR_RED] = (second & 0xFF) + 256;
  }
}
