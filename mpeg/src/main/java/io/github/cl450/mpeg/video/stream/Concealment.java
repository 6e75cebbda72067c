package io.github.cl450.mpeg.video.stream;

import io.github.cl450.mpeg.video.core.Coverage;
import io.github.cl450.mpeg.video.core.Frame;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Fills the macroblocks that a picture's data did not. */
final class Concealment {
  private static final int GREY = 128;

  private Concealment() {}

  /** Takes them from the same place in the reference, or from their neighbours if there is none. */
  static void apply(Frame frame, Coverage coverage, @Nullable Frame reference) {
    int columns = frame.macroblockColumns();
    for (int row = 0; row < frame.macroblockRows(); row++) {
      for (int column = 0; column < columns; column++) {
        if (coverage.isDecoded(row * columns + column)) {
          continue;
        }
        boolean below =
            row + 1 < frame.macroblockRows() && coverage.isDecoded((row + 1) * columns + column);
        for (int plane = 0; plane < 3; plane++) {
          int size = plane == 0 ? 16 : 8;
          int origin = plane == 0 ? 0 : plane == 1 ? frame.cbOffset() : frame.crOffset();
          int at = origin + size * (row * frame.stride() + column);
          if (reference != null) {
            copy(reference.samples(), frame.samples(), at, frame.stride(), size);
          } else {
            blend(frame.samples(), at, frame.stride(), size, row > 0, below, column > 0);
          }
        }
      }
    }
  }

  private static void copy(byte[] from, byte[] to, int at, int stride, int size) {
    for (int y = 0; y < size; y++) {
      System.arraycopy(from, at + y * stride, to, at + y * stride, size);
    }
  }

  /** What lies above and to the left is decoded or already filled. */
  private static void blend(
      byte[] samples, int at, int stride, int size, boolean above, boolean below, boolean left) {
    int topRow = above ? at - stride : at + size * stride;
    int bottomRow = below ? at + size * stride : topRow;
    for (int y = 0; y < size; y++) {
      int line = at + y * stride;
      if (!above && !below) {
        Arrays.fill(samples, line, line + size, left ? samples[line - 1] : (byte) GREY);
        continue;
      }
      for (int x = 0; x < size; x++) {
        int top = samples[topRow + x] & 0xFF;
        int bottom = samples[bottomRow + x] & 0xFF;
        samples[line + x] = (byte) (top + (bottom - top) * (y + 1) / (size + 1));
      }
    }
  }
}
