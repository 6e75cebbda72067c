package io.github.cl450.mpeg.audio.layer3;

import java.util.Arrays;

/**
 * The inverse MDCT of one subband, with its window and the overlap (section 2.4.3.4.10).
 *
 * <p>Its 2N outputs are the N of a DCT-IV, each twice. The frequency inversion, which negates the
 * odd slots of odd subbands, is part of the windows.
 */
final class Imdct {
  /** In a subband, and also its time slots in a granule. */
  static final int LINES = 18;

  private static final int SHORT_LINES = 6;

  /** By twice the block type, plus 1 for an odd subband. A short one has twelve values. */
  private static final float[][] WINDOWS = new float[8][2 * LINES];

  // Of (2n + 1)π / 72.
  private static final float[] COSINES = new float[9];
  private static final float[] SINES = new float[9];

  /** The DCT-IV of six, row after row. */
  private static final float[] SHORT_MATRIX = new float[SHORT_LINES * SHORT_LINES];

  private static final float COS_10 = cosine(1, 18);
  private static final float COS_20 = cosine(2, 18);
  private static final float COS_30 = cosine(3, 18);
  private static final float COS_40 = cosine(4, 18);
  private static final float COS_50 = cosine(5, 18);
  private static final float COS_70 = cosine(7, 18);
  private static final float COS_80 = cosine(8, 18);

  static {
    for (int i = 0; i < 2 * LINES; i++) {
      for (int type = 0; type < 4; type++) {
        // All but the first quarter of the outputs are the DCT's with the sign turned.
        int quarter = (type == Granule.SHORT ? SHORT_LINES : LINES) / 2;
        float value = i < quarter ? window(type, i) : -window(type, i);
        WINDOWS[2 * type][i] = value;
        WINDOWS[2 * type + 1][i] = i % 2 == 0 ? value : -value;
      }
    }
    for (int n = 0; n < COSINES.length; n++) {
      COSINES[n] = cosine(2 * n + 1, 72);
      SINES[n] = cosine(35 - 2 * n, 72);
    }
    for (int i = 0; i < SHORT_MATRIX.length; i++) {
      SHORT_MATRIX[i] = cosine((2 * (i / SHORT_LINES) + 1) * (2 * (i % SHORT_LINES) + 1), 24);
    }
  }

  private final float[] even = new float[9];
  private final float[] odd = new float[9];
  private final float[] windowed = new float[2 * LINES];

  private static float cosine(int numerator, int denominator) {
    return (float) StrictMath.cos(numerator * Math.PI / denominator);
  }

  private static float window(int type, int i) {
    return switch (type) {
      case Granule.NORMAL -> cosine(35 - 2 * i, 72);
      case Granule.SHORT -> i < 12 ? cosine(11 - 2 * i, 24) : 0;
      case Granule.START -> {
        if (i < 18) {
          yield window(Granule.NORMAL, i);
        }
        yield i < 24 ? 1 : window(Granule.SHORT, i - 18);
      }
      default -> window(Granule.START, 35 - i);
    };
  }

  /**
   * Transforms a long block into {@code out}, and leaves its second half in {@code overlap}.
   *
   * <p>The DCT-IV's angles (2k + 1)θ lie in pairs around 4mθ. So the sums and the differences of
   * those pairs each take a DCT-III of nine, and a rotation by θ joins the results.
   */
  void longBlock(float[] lines, int subband, int type, float[] overlap, float[] out, int column) {
    int at = LINES * subband;
    dct9(
        lines[at],
        lines[at + 2] + lines[at + 1],
        lines[at + 4] + lines[at + 3],
        lines[at + 6] + lines[at + 5],
        lines[at + 8] + lines[at + 7],
        lines[at + 10] + lines[at + 9],
        lines[at + 12] + lines[at + 11],
        lines[at + 14] + lines[at + 13],
        lines[at + 16] + lines[at + 15],
        even);
    dct9(
        -lines[at + 17],
        lines[at + 16] - lines[at + 15],
        lines[at + 14] - lines[at + 13],
        lines[at + 12] - lines[at + 11],
        lines[at + 10] - lines[at + 9],
        lines[at + 8] - lines[at + 7],
        lines[at + 6] - lines[at + 5],
        lines[at + 4] - lines[at + 3],
        lines[at + 2] - lines[at + 1],
        odd);
    float[] window = WINDOWS[2 * type + (subband & 1)];
    rotate(0, even[0], odd[0], window, overlap, out, column);
    rotate(1, even[1], -odd[1], window, overlap, out, column);
    rotate(2, even[2], odd[2], window, overlap, out, column);
    rotate(3, even[3], -odd[3], window, overlap, out, column);
    rotate(4, even[4], odd[4], window, overlap, out, column);
    rotate(5, even[5], -odd[5], window, overlap, out, column);
    rotate(6, even[6], odd[6], window, overlap, out, column);
    rotate(7, even[7], -odd[7], window, overlap, out, column);
    rotate(8, even[8], odd[8], window, overlap, out, column);
  }

  private static void rotate(
      int n, float a, float b, float[] window, float[] overlap, float[] out, int column) {
    float low = COSINES[n] * a - SINES[n] * b;
    float high = SINES[n] * a + COSINES[n] * b;
    out[column + 8 - n] = overlap[8 - n] + high * window[8 - n];
    out[column + 9 + n] = overlap[9 + n] + high * window[9 + n];
    overlap[8 - n] = low * window[26 - n];
    overlap[9 + n] = low * window[27 + n];
  }

  /** out[n] = Σ a[m] cos(m(2n + 1)π / 18), using cos 20° = cos 40° + cos 80° and its like. */
  private static void dct9(
      float a0,
      float a1,
      float a2,
      float a3,
      float a4,
      float a5,
      float a6,
      float a7,
      float a8,
      float[] out) {
    float base = a0 + 0.5f * a6;
    float p = (a2 + a4) * COS_20;
    float q = (a2 + a8) * COS_40;
    float r = (a4 - a8) * COS_80;
    float alternating = a2 - a4 - a8;
    float even0 = base + p - r;
    float even1 = a0 - a6 + 0.5f * alternating;
    float even2 = base - p + q;
    float even3 = base - q + r;
    float s = a3 * COS_30;
    float u = (a1 + a5) * COS_10;
    float v = (a5 - a7) * COS_70;
    float w = (a1 + a7) * COS_50;
    float odd0 = u - v + s;
    float odd1 = (a1 - a5 - a7) * COS_30;
    float odd2 = w - v - s;
    float odd3 = u - w - s;
    out[8] = even0 - odd0;
    out[7] = even1 - odd1;
    out[6] = even2 - odd2;
    out[5] = even3 - odd3;
    out[4] = a0 - a6 - alternating;
    out[3] = even3 + odd3;
    out[2] = even2 + odd2;
    out[1] = even1 + odd1;
    out[0] = even0 + odd0;
  }

  /** The same for three short blocks, which begin at the slots 6, 12 and 18. */
  void shortBlocks(
      float[] lines, Bands bands, int subband, float[] overlap, float[] out, int column) {
    float[] window = WINDOWS[2 * Granule.SHORT + (subband & 1)];
    System.arraycopy(overlap, 0, windowed, 0, LINES);
    Arrays.fill(windowed, LINES, 2 * LINES, 0);
    for (int block = 0; block < Bands.WINDOWS; block++) {
      // A subband's lines may lie in several bands.
      int at = LINES * subband + block;
      float x0 = lines[bands.sentAt(at)];
      float x1 = lines[bands.sentAt(at + 3)];
      float x2 = lines[bands.sentAt(at + 6)];
      float x3 = lines[bands.sentAt(at + 9)];
      float x4 = lines[bands.sentAt(at + 12)];
      float x5 = lines[bands.sentAt(at + 15)];
      int slot = SHORT_LINES * (block + 1);
      for (int n = 0; n < 3; n++) {
        float low = shortOutput(n, x0, x1, x2, x3, x4, x5);
        float high = shortOutput(5 - n, x0, x1, x2, x3, x4, x5);
        windowed[slot + 2 - n] += high * window[2 - n];
        windowed[slot + 3 + n] += high * window[3 + n];
        windowed[slot + 8 - n] += low * window[8 - n];
        windowed[slot + 9 + n] += low * window[9 + n];
      }
    }
    System.arraycopy(windowed, 0, out, column, LINES);
    System.arraycopy(windowed, LINES, overlap, 0, LINES);
  }

  private static float shortOutput(
      int n, float x0, float x1, float x2, float x3, float x4, float x5) {
    float[] m = SHORT_MATRIX;
    int row = SHORT_LINES * n;
    return (m[row] * x0 + m[row + 1] * x1)
        + (m[row + 2] * x2 + m[row + 3] * x3)
        + (m[row + 4] * x4 + m[row + 5] * x5);
  }
}
