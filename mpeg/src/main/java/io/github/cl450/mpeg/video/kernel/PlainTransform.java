package io.github.cl450.mpeg.video.kernel;

import java.util.Arrays;

/** The IDCT in scalar arithmetic. */
final class PlainTransform implements Transform {
  private static final int[] BASIS = Transform.basis();

  @Override
  public void apply(Residuals residuals, byte[] target, int stride) {
    int[] rows = residuals.rows;
    for (int i = 0; i < residuals.coefficientCount; i++) {
      int coefficient = residuals.coefficients[i];
      int row = (coefficient & 0xFFF0) >> 1;
      int basis = 8 * (coefficient & 15);
      for (int x = 0; x < 8; x++) {
        rows[row + x] += (coefficient >> 16) * BASIS[basis + x];
      }
    }
    for (int block = 0; block < residuals.blockCount; block++) {
      int destination = residuals.destinations[block];
      columns(
          rows,
          64 * block,
          target,
          destination & ~Residuals.INTRA,
          stride,
          destination < 0 ? 0 : 0xFF);
    }
    Arrays.fill(rows, 0, 64 * residuals.blockCount, 0);
  }

  private static void columns(int[] rows, int from, byte[] target, int to, int stride, int keep) {
    for (int x = 0; x < 8; x++) {
      int r0 = (rows[from + x] + ROW_ROUNDING) >> ROW_SHIFT;
      int r1 = (rows[from + x + 8] + ROW_ROUNDING) >> ROW_SHIFT;
      int r2 = (rows[from + x + 16] + ROW_ROUNDING) >> ROW_SHIFT;
      int r3 = (rows[from + x + 24] + ROW_ROUNDING) >> ROW_SHIFT;
      int r4 = (rows[from + x + 32] + ROW_ROUNDING) >> ROW_SHIFT;
      int r5 = (rows[from + x + 40] + ROW_ROUNDING) >> ROW_SHIFT;
      int r6 = (rows[from + x + 48] + ROW_ROUNDING) >> ROW_SHIFT;
      int r7 = (rows[from + x + 56] + ROW_ROUNDING) >> ROW_SHIFT;
      int sum = (r0 + r4) * W4 + COLUMN_ROUNDING;
      int difference = (r0 - r4) * W4 + COLUMN_ROUNDING;
      int outer = r2 * W2 + r6 * W6;
      int inner = r2 * W6 - r6 * W2;
      int odd0 = r1 * W1 + r3 * W3 + r5 * W5 + r7 * W7;
      int odd1 = r1 * W3 - r3 * W7 - r5 * W1 - r7 * W5;
      int odd2 = r1 * W5 - r3 * W1 + r5 * W7 + r7 * W3;
      int odd3 = r1 * W7 - r3 * W5 + r5 * W3 - r7 * W1;
      add(target, to + x, sum + outer + odd0, keep);
      add(target, to + x + stride, difference + inner + odd1, keep);
      add(target, to + x + 2 * stride, difference - inner + odd2, keep);
      add(target, to + x + 3 * stride, sum - outer + odd3, keep);
      add(target, to + x + 4 * stride, sum - outer - odd3, keep);
      add(target, to + x + 5 * stride, difference - inner - odd2, keep);
      add(target, to + x + 6 * stride, difference + inner - odd1, keep);
      add(target, to + x + 7 * stride, sum + outer - odd0, keep);
    }
  }

  private static void add(byte[] target, int at, int sum, int keep) {
    target[at] = (byte) Math.max(0, Math.min((target[at] & keep) + (sum >> COLUMN_SHIFT), 255));
  }
}
