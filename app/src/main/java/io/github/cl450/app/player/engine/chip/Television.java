package io.github.cl450.app.player.engine.chip;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.OutputWindow;
import io.github.cl450.chip.TvStandard;

/** Holds the chip's latest field, in full-range RGB. */
final class Television {
  /** The pixels in a row of {@link #field}, which holds a field of either format. */
  private static final int STRIDE = TvStandard.PAL.lineVclks();

  private static final int ROWS = TvStandard.PAL.fieldLines() + 1;

  private final int[] field = new int[STRIDE * ROWS];

  Television(Cl450 chip) {
    chip.setFieldOutput(field, STRIDE, ROWS, STRIDE);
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

  void copy(OutputWindow part, int[] pixels) {
    for (int y = 0; y < part.height(); y++) {
      System.arraycopy(
          field, (part.top() + y) * STRIDE + part.left(), pixels, y * part.width(), part.width());
    }
  }
}
