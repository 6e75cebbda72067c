package io.github.cl450.app.player.engine;

import io.github.cl450.chip.OutputWindow;
import io.github.cl450.chip.TvStandard;
import java.util.Arrays;

/** Sits on the video bus, and makes full-range RGB of a field. */
final class Television {
  /** The pixels in a row of {@link #field}, which holds a field of either format. */
  static final int STRIDE = TvStandard.PAL.lineVclks();

  private static final int[] FULL_RANGE = new int[256];

  static {
    Arrays.setAll(FULL_RANGE, level -> clamp(Math.round((level - 16) * 255f / 219)));
  }

  private final int[] field = new int[STRIDE * (TvStandard.PAL.fieldLines() + 1)];

  int[] field() {
    return field;
  }

  /** Gives as much of a window as the raster holds, and at least a pixel. */
  static OutputWindow clip(OutputWindow window, TvStandard tv) {
    int left = Math.min(window.left(), tv.lineVclks() - 1);
    int top = Math.min(window.top(), tv.fieldLines() - 1);
    return new OutputWindow(
        left,
        top,
        Math.min(window.width(), tv.lineVclks() - left),
        Math.min(window.height(), tv.fieldLines() - top));
  }

  void convertRgb(OutputWindow part, int[] pixels) {
    for (int y = 0, to = 0; y < part.height(); y++) {
      int from = (part.top() + y) * STRIDE + part.left();
      for (int x = 0; x < part.width(); x++) {
        int pd = field[from + x];
        pixels[to++] =
            (FULL_RANGE[pd & 0xFF] << 16)
                | (FULL_RANGE[(pd >> 8) & 0xFF] << 8)
                | FULL_RANGE[(pd >> 16) & 0xFF];
      }
    }
  }

  /** Cb and Cr share a byte by turns, and Cb comes first in the output window. */
  void convertYcbcr(OutputWindow part, int windowLeft, int[] pixels) {
    for (int y = 0, to = 0; y < part.height(); y++) {
      int row = (part.top() + y) * STRIDE;
      for (int x = part.left(); x < part.left() + part.width(); x++) {
        int pair = Math.max(0, x - ((x - windowLeft) & 1));
        int luma = 298 * (((field[row + x] >> 8) & 0xFF) - 16) + 128;
        int cb = (field[row + pair] & 0xFF) - 128;
        int cr = (field[row + pair + 1] & 0xFF) - 128;
        pixels[to++] =
            (clamp((luma + 409 * cr) >> 8) << 16)
                | (clamp((luma - 100 * cb - 208 * cr) >> 8) << 8)
                | clamp((luma + 516 * cb) >> 8);
      }
    }
  }

  private static int clamp(int level) {
    return Math.max(0, Math.min(level, 255));
  }
}
