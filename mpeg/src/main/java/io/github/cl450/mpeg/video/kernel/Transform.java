package io.github.cl450.mpeg.video.kernel;

import java.util.Arrays;

/**
 * The inverse DCT, with the addition of its result to the prediction.
 *
 * <p>With {@code C[u][x]} = cos((2x+1)uπ/16) in the magnitudes below, rows are {@code r[v][x] =
 * (1024 + Σu F[v][u]·C[u][x]) >> 11}, but {@code 8·F[v][0]} where that coefficient is alone in its
 * row; columns are {@code f[y][x] = (32·16383 + Σv r[v][x]·C[v][y]) >> 20}. Sums wrap at 32 bits.
 * This meets IEEE 1180 and gives the bytes of FFmpeg's "simple" IDCT.
 */
public interface Transform {
  int W1 = 22725;
  int W2 = 21407;
  int W3 = 19266;
  int W4 = 16383;
  int W5 = 12873;
  int W6 = 8867;
  int W7 = 4520;

  int ROW_ROUNDING = 1024;
  int ROW_SHIFT = 11;
  int COLUMN_ROUNDING = 32 * W4;
  int COLUMN_SHIFT = 20;

  void apply(Residuals residuals, byte[] target, int stride);

  /** {@code C[u][x]} at {@code 8u + x}, with the flat row of {@link Residuals#ALONE} after them. */
  static int[] basis() {
    int[] magnitudes = {W4, W1, W2, W3, W4, W5, W6, W7};
    int[] basis = new int[16 * 8];
    for (int i = 0; i < 64; i++) {
      int angle = (2 * (i % 8) + 1) * (i / 8) % 32;
      angle = angle > 16 ? 32 - angle : angle;
      basis[i] = angle > 8 ? -magnitudes[16 - angle] : magnitudes[angle];
    }
    Arrays.fill(basis, Residuals.ALONE, Residuals.ALONE + 8, 8 << ROW_SHIFT);
    return basis;
  }
}
