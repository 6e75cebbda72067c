package io.github.cl450.mpeg.video.core;

import io.github.cl450.mpeg.video.kernel.Kernels;
import io.github.cl450.mpeg.video.kernel.Predictions;
import io.github.cl450.mpeg.video.kernel.Residuals;

/**
 * Gathers the predictions and residuals of many macroblocks, and hands them to the kernels in one
 * go. Sorted by kind, the work runs in loops with no branch that depends on the data.
 */
final class Reconstruction {
  private static final byte[] NO_FRAME = new byte[0];

  private final Predictions predictions = new Predictions();
  private final Residuals residuals = new Residuals();
  private final int[] blockOffsets = new int[6];

  private byte[] forward = NO_FRAME;
  private byte[] backward = NO_FRAME;
  private byte[] target = NO_FRAME;
  private int stride;
  private int cbOffset;
  private int macroblocks;
  private int maxX;
  private int maxY;
  private int queued;

  /** Starts a picture whose work is thrown away, until {@link #bind} gives it frames. */
  void start(int columns, int rows) {
    forward = NO_FRAME;
    backward = NO_FRAME;
    target = NO_FRAME;
    stride = 16 * columns;
    cbOffset = 16 * rows * stride;
    macroblocks = columns * rows;
    maxX = 32 * (columns - 1);
    maxY = 32 * (rows - 1);
    for (int block = 0; block < 4; block++) {
      blockOffsets[block] = 8 * (block & 1) + 4 * (block & 2) * stride;
    }
    blockOffsets[4] = cbOffset;
    blockOffsets[5] = cbOffset + stride / 2;
  }

  void bind(Frame forwardFrame, Frame backwardFrame, Frame targetFrame) {
    forward = forwardFrame.samples();
    backward = backwardFrame.samples();
    target = targetFrame.samples();
  }

  Residuals residuals() {
    return residuals;
  }

  int macroblocks() {
    return macroblocks;
  }

  /** Where in the frame a macroblock's block, 0 to 5, begins. */
  int destination(int column, int row, int block) {
    return ((row * stride + column) << (4 - (block >> 2))) + blockOffsets[block];
  }

  /** Queues a macroblock's prediction. A vector, in half samples, is kept within the picture. */
  void predict(int pass, int column, int row, int right, int down) {
    int x = 32 * column + right;
    int y = 32 * row + down;
    if ((x | y | (maxX - x) | (maxY - y)) < 0) {
      x = Math.max(0, Math.min(x, maxX));
      y = Math.max(0, Math.min(y, maxY));
    }
    int origin = row * stride + column;
    predictions.addLuminance(pass, x, y, (y >> 1) * stride + (x >> 1), 16 * origin);
    x = 16 * column + (x - 32 * column) / 2;
    y = 16 * row + (y - 32 * row) / 2;
    predictions.addChrominance(
        pass, x, y, cbOffset + (y >> 1) * stride + (x >> 1), cbOffset + 8 * origin);
  }

  void endMacroblock() {
    if (++queued == Predictions.CAPACITY || residuals.blockCount > Residuals.CAPACITY - 6) {
      flush();
    }
  }

  void flush() {
    if (target.length > 0) {
      predictions.apply(Kernels.prediction(queued), forward, backward, target, stride);
      residuals.apply(Kernels.transform(queued), target, stride);
    } else {
      predictions.clear();
      residuals.clear();
    }
    queued = 0;
  }
}
