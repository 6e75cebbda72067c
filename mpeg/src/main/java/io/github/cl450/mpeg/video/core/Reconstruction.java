package io.github.cl450.mpeg.video.core;

import io.github.cl450.mpeg.video.kernel.Kernels;
import io.github.cl450.mpeg.video.kernel.Predictions;
import io.github.cl450.mpeg.video.kernel.Residuals;
import io.github.cl450.mpeg.video.kernel.Transform;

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

  // The current macroblock: its place in half samples, and where in a frame it begins.
  private int x;
  private int y;
  private int luminance;
  private int chrominance;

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
    blockOffsets[5] = stride / 2;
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

  void moveTo(int address) {
    int column = address % (stride / 16);
    int row = address / (stride / 16);
    x = 32 * column;
    y = 32 * row;
    luminance = 16 * (row * stride + column);
    chrominance = cbOffset + luminance / 2;
  }

  /** Where in the frame the current macroblock's block, 0 to 5, begins. */
  int destination(int block) {
    return (block < 4 ? luminance : chrominance) + blockOffsets[block];
  }

  /** Queues the blocks of a coded_block_pattern. Each is written, and counted if it is coded. */
  void addBlocks(int pattern) {
    int[] destinations = residuals.destinations;
    int count = residuals.blockCount;
    destinations[count] = luminance;
    count += pattern >> 5;
    destinations[count] = luminance + 8;
    count += (pattern >> 4) & 1;
    destinations[count] = luminance + 8 * stride;
    count += (pattern >> 3) & 1;
    destinations[count] = luminance + 8 * stride + 8;
    count += (pattern >> 2) & 1;
    destinations[count] = chrominance;
    count += (pattern >> 1) & 1;
    destinations[count] = chrominance + (stride >> 1);
    residuals.blockCount = count + (pattern & 1);
  }

  /** Queues the macroblock's prediction. A vector, in half samples, is kept within the picture. */
  void predict(int pass, int vectorRight, int vectorDown) {
    int right = vectorRight;
    int down = vectorDown;
    if (((x + right) | (y + down) | (maxX - x - right) | (maxY - y - down)) < 0) {
      right = Math.max(-x, Math.min(right, maxX - x));
      down = Math.max(-y, Math.min(down, maxY - y));
    }
    predictions.add(pass, right, down, luminance, stride);
    predictions.add(pass + Predictions.CHROMINANCE, right / 2, down / 2, chrominance, stride);
  }

  void endMacroblock() {
    x += 32;
    luminance += 16;
    chrominance += 8;
    if (x > maxX) {
      x = 0;
      y += 32;
      luminance += 15 * stride;
      chrominance += 8 * stride - stride / 2;
    }
    if (++queued == Predictions.CAPACITY || residuals.blockCount > Residuals.CAPACITY - 6) {
      flush();
    }
  }

  void flush() {
    if (target.length > 0) {
      // Asked first, so that it warms up first: it gains the most.
      Transform transform = Kernels.transform(queued);
      predictions.apply(Kernels.prediction(queued), forward, backward, target, stride);
      residuals.apply(transform, target, stride);
    } else {
      predictions.clear();
      residuals.clear();
    }
    queued = 0;
  }
}
