package io.github.cl450.chip.video;

import io.github.cl450.chip.VideoRegister;
import io.github.cl450.mpeg.video.core.Frame;
import org.jspecify.annotations.Nullable;

/** Makes one line of the pixel bus: border, interpolation and colour conversion (Figure 8-8). */
final class LineComposer {
  /** The widest active region, with room for a kernel to run over. */
  private static final int ROOM = 1024 + 2 * LineKernel.OVERRUN;

  /** BT.601 for a luminance of 219 steps: what a television makes of the bus in YCbCr mode. */
  private static final int[] TELEVISION = {-86, 444, -179, 351};

  private final VideoRegisters registers;
  private final byte[] luminance = new byte[ROOM];
  private final byte[] cb = new byte[ROOM];
  private final byte[] cr = new byte[ROOM];
  private final int[] coefficients = new int[4];
  private final int[] redBlue = new int[ROOM];
  private final int[] green = new int[ROOM];
  private final int[] pixel = new int[1];
  private final Canvas onePixel = new Canvas();

  /** Two lines share a row of chrominance: this tells which row is prepared, and how. */
  private long preparedSerial = -1;

  private long preparedPlace;
  private long preparedChanges;
  private boolean preparedAsRgb;

  LineComposer(VideoRegisters registers) {
    this.registers = registers;
  }

  /** Goes up whenever the same row of the same picture might give another line. */
  long changes() {
    return registers.changes();
  }

  /** With {@code borderStands}, what lies outside the active region is already in place. */
  void compose(
      @Nullable PictureSource picture,
      int row,
      int xOffset,
      Canvas out,
      int at,
      int length,
      boolean borderStands) {
    int left = Math.min(registers.get(VideoRegister.VID_selbor), length);
    int right = Math.min(left + registers.activeWidth(), length);
    int count = 0;
    if (picture != null && row < 16 * picture.frame().macroblockRows()) {
      count = Math.max(0, Math.min(right - left, 2 * (picture.width() - xOffset)));
      if (count > 0) {
        active(picture, row, xOffset, out, at, left, count);
      }
    }
    border(out, at, borderStands ? left : 0, left);
    border(out, at, left + count, borderStands ? right : length);
  }

  int borderColor() {
    onePixel.useXrgb8888(pixel);
    border(onePixel, 0, 0, 1);
    return pixel[0];
  }

  private boolean isRgb() {
    return registers.get(VideoRegister.VID_selmode) == 1;
  }

  private void border(Canvas out, int at, int from, int to) {
    if (from == to) {
      return;
    }
    int red = registers.get(VideoRegister.VID_selR);
    int greenBlue = registers.get(VideoRegister.VID_selGB);
    if (isRgb()) {
      out.fill(at, from, to, red, greenBlue >> 8, greenBlue & 0xFF);
    } else if (out.isBus()) {
      ycbcrBorder(out.bus(), at, from, to, red, greenBlue);
    } else {
      int y = greenBlue >> 8;
      int u = (greenBlue & 0xFF) - 128;
      int v = red - 128;
      out.fill(
          at,
          from,
          to,
          y + PlainLineKernel.red(TELEVISION, v),
          y + PlainLineKernel.green(TELEVISION, u, v),
          y + PlainLineKernel.blue(TELEVISION, u));
    }
  }

  private void ycbcrBorder(int[] out, int at, int from, int to, int red, int greenBlue) {
    int withCb = (registers.get(VideoRegister.VID_selaux) << 16) | greenBlue;
    int withCr = (withCb & ~0xFF) | red;
    int phase = registers.get(VideoRegister.VID_selbor);
    for (int x = from; x < to; x++) {
      out[at + x] = ((x ^ phase) & 1) == 0 ? withCb : withCr;
    }
  }

  private void active(
      PictureSource picture, int row, int xOffset, Canvas out, int at, int left, int count) {
    LineKernel kernel = LineKernels.forPixels(count);
    Frame frame = picture.frame();
    int samples = (count + 1) / 2;
    interpolate(kernel, frame, row * frame.stride(), xOffset, samples, picture.width(), luminance);

    // An odd xOffset starts between two samples of chrominance.
    int phase = xOffset & 1;
    boolean rgb = isRgb() || !out.isBus();
    long place = ((long) xOffset << 32) | ((long) count << 16) | (row >> 1);
    if (preparedSerial != picture.serial()
        || preparedPlace != place
        || preparedChanges != registers.changes()
        || preparedAsRgb != rgb) {
      preparedSerial = picture.serial();
      preparedPlace = place;
      preparedChanges = registers.changes();
      preparedAsRgb = rgb;
      int offset = (row >> 1) * frame.stride();
      int needed = (phase + samples + 1) / 2;
      int width = (picture.width() + 1) / 2;
      interpolate(kernel, frame, frame.cbOffset() + offset, xOffset / 2, needed, width, cb);
      interpolate(kernel, frame, frame.crOffset() + offset, xOffset / 2, needed, width, cr);
      if (rgb) {
        int[] matrix = isRgb() ? loadCoefficients() : TELEVISION;
        kernel.colorDifferences(cb, cr, phase, samples, matrix, redBlue, green);
      }
    }
    if (rgb) {
      out.draw(kernel, at, left, luminance, redBlue, green, count);
    } else {
      ycbcr(phase, out.bus(), at + left, count);
    }
  }

  private void ycbcr(int phase, int[] out, int at, int count) {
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
  private int[] loadCoefficients() {
    int first = registers.get(VideoRegister.VID_sela);
    int second = registers.get(VideoRegister.VID_selb);
    coefficients[LineKernel.CB_GREEN] = (first >> 8) - 256;
    coefficients[LineKernel.CB_BLUE] = (first & 0xFF) + 256;
    coefficients[LineKernel.CR_GREEN] = (second >> 8) - 256;
    coefficients[LineKernel.CR_RED] = (second & 0xFF) + 256;
    return coefficients;
  }
}
