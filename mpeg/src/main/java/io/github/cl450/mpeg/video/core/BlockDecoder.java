package io.github.cl450.mpeg.video.core;

import io.github.cl450.mpeg.video.kernel.Residuals;
import io.github.cl450.mpeg.video.syntax.Bits;
import org.jspecify.annotations.Nullable;

/**
 * The block layer: reads and dequantises the coefficients of a macroblock into {@link Residuals}.
 */
final class BlockDecoder {
  /** What a method gives in place of a bit position when the data is invalid. */
  static final int INVALID = -1;

  private static final int DC_RESET = 128;

  private final Residuals residuals;
  private final int[] dcPredictors = new int[3];
  private boolean large;

  BlockDecoder(Residuals residuals) {
    this.residuals = residuals;
  }

  void resetDcPredictors() {
    dcPredictors[0] = DC_RESET;
    dcPredictors[1] = DC_RESET;
    dcPredictors[2] = DC_RESET;
  }

  /**
   * Reads an intra block; of a D-picture if {@code weights} is null. Gives the position after it.
   */
  int intra(byte[] data, int start, int block, int @Nullable [] weights, int destination) {
    long window = Bits.window(data, start);
    int[] sizes =
        block < 4 ? MacroblockCodes.DC_SIZE_LUMINANCE : MacroblockCodes.DC_SIZE_CHROMINANCE;
    int code = sizes[(int) (window >>> 56)];
    if (code == 0) {
      return INVALID;
    }
    int size = code >> 8;
    window <<= code;
    // A differential that begins with 0 is negative.
    int differential =
        (int) (window >>> 1 >>> (63 - size)) - ((int) (~window >> 63) & ((1 << size) - 1));
    int component = Math.max(block - 3, 0);
    int dc = dcPredictors[component] += differential;
    dc = Math.max(-2048, Math.min(8 * dc, 2047));

    int position = start + (code & 0xFF) + size;
    int first = residuals.coefficientCount++;
    int tag = Residuals.tag(residuals.blockCount);
    residuals.coefficients[first] = (dc << 16) | tag | Residuals.ALONE;
    if (weights != null) {
      position = coefficients(data, position, Bits.window(data, position), weights, 0, first);
    }
    residuals.destinations[residuals.blockCount++] = destination | Residuals.INTRA;
    return position;
  }

  /** Reads a non-intra block, and gives the position after it. */
  int nonIntra(byte[] data, int start, int[] weights, int destination) {
    // As the first coefficient, 1s stands for 11s: doubling its first bit spares a branch.
    long window = Bits.window(data, start);
    int doubled = (int) (window >>> 63);
    int position =
        coefficients(
            data, start - doubled, window >> doubled, weights, 1, residuals.coefficientCount);
    residuals.destinations[residuals.blockCount++] = destination;
    return position;
  }

  /** The hottest loop of the decoder. {@code nonIntra} is 0 or 1. */
  private int coefficients(
      byte[] data, int start, long firstWindow, int[] weights, int nonIntra, int first) {
    int[] out = residuals.coefficients;
    int count = residuals.coefficientCount;
    int tag = Residuals.tag(residuals.blockCount);
    int position = start;
    long window = firstWindow;
    long ahead = window;
    int index = -nonIntra;
    int seen = 0;
    while (true) {
      int code = CoefficientCodes.SHORT[(int) (ahead >>> (64 - CoefficientCodes.SHORT_BITS))];
      index += (code >>> 8) & 0xFF;
      if (index >= 64) {
        if (code == CoefficientCodes.END_OF_BLOCK) {
          break;
        }
        if (code != CoefficientCodes.OTHER) {
          return INVALID;
        }
        code = CoefficientCodes.rare(window);
        index += ((code >>> 8) & 0xFF) - (CoefficientCodes.OTHER >>> 8);
        if (index >= 64) {
          return INVALID;
        }
      }
      // The next lookup goes by the old window, so that it need not wait for the new one.
      ahead = window << code;
      position += code & 0xFF;
      window = Bits.window(data, position);

      int weight = weights[index];
      int value = (((((code >>> 16) & 0x7FFF) + nonIntra) * (weight >>> 16)) >> 4) - 1;
      int sign = code >> 31;
      if ((value & ~0x3FF) != 0) {
        if (value < 0) {
          continue;
        }
        large = true;
        value = Math.min(value | 1, 2047 - sign);
      } else {
        value |= 1;
      }
      seen |= weight;
      out[count++] = (((value ^ sign) - sign) << 16) | tag | (weight & Residuals.PLACE);
    }
    residuals.coefficientCount = count;
    if (nonIntra == 0) {
      out[first] &= ~((seen & Weights.TOP_ROW_AC) / (Weights.TOP_ROW_AC / Residuals.ALONE));
    }
    if (large) {
      large = false;
      residuals.markLoneCoefficients(first);
    }
    return position + 2;
  }
}
