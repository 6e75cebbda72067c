package io.github.cl450.mpeg.audio.core;

/**
 * X[n] = Σ S[k] cos((2k + 1)nπ / 64) by Lee's factorisation, in place, for all time slots at once.
 *
 * <p>The recursion is unfolded once into a list of operations on whole rows. Each of them is a loop
 * with one index, which the JIT compiler turns into vector code.
 */
final class Dct32 {
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Butterfly(float[] low, float[] high, float factor) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Sum(float[] target, float[] addend) {}

  private final Butterfly[] butterflies = new Butterfly[80];
  private final Sum[] sums = new Sum[49];
  private final float[][] outputs;
  private int butterflyCount;
  private int sumCount;

  Dct32(Subbands subbands) {
    float[][] rows = new float[Subbands.COUNT][];
    for (int subband = 0; subband < rows.length; subband++) {
      rows[subband] = subbands.row(subband);
    }
    outputs = plan(rows);
  }

  /**
   * Lists the operations that transform these rows; returns the rows in the order of the result.
   */
  private float[][] plan(float[][] rows) {
    int size = rows.length;
    if (size == 1) {
      return rows;
    }
    int half = size / 2;
    float[][] low = new float[half][];
    float[][] high = new float[half][];
    for (int k = 0; k < half; k++) {
      low[k] = rows[k];
      high[k] = rows[size - 1 - k];
      float factor = (float) (0.5 / StrictMath.cos((2 * k + 1) * Math.PI / (2 * size)));
      butterflies[butterflyCount++] = new Butterfly(low[k], high[k], factor);
    }
    float[][] even = plan(low);
    float[][] odd = plan(high);
    float[][] result = new float[size][];
    for (int n = 0; n < half; n++) {
      result[2 * n] = even[n];
      result[2 * n + 1] = odd[n];
      if (n + 1 < half) {
        sums[sumCount++] = new Sum(odd[n], odd[n + 1]);
      }
    }
    return result;
  }

  /** Transforms the first {@code columns} samples of the rows. */
  void transform(int columns) {
    for (Butterfly butterfly : butterflies) {
      cross(butterfly.low, butterfly.high, butterfly.factor, columns);
    }
    for (Sum sum : sums) {
      add(sum.target, sum.addend, columns);
    }
  }

  /** The row that holds X[n] after a transform. */
  float[] output(int n) {
    return outputs[n];
  }

  private static void cross(float[] low, float[] high, float factor, int columns) {
    for (int i = 0; i < columns; i++) {
      float a = low[i];
      float b = high[i];
      low[i] = a + b;
      high[i] = (a - b) * factor;
    }
  }

  private static void add(float[] target, float[] addend, int columns) {
    for (int i = 0; i < columns; i++) {
      target[i] += addend[i];
    }
  }
}
