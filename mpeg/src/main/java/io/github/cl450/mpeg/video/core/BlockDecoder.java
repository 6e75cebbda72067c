package io.github.cl450.mpeg.video.core;

import static io.github.cl450.mpeg.video.core.CoefficientCodes.BLOCK_SHIFT;
import static io.github.cl450.mpeg.video.core.CoefficientCodes.ENDED_SHIFT;
import static io.github.cl450.mpeg.video.core.CoefficientCodes.INDEX;
import static io.github.cl450.mpeg.video.core.CoefficientCodes.INDEX_SHIFT;
import static io.github.cl450.mpeg.video.core.CoefficientCodes.LAST_BLOCK_ENDED;
import static io.github.cl450.mpeg.video.core.CoefficientCodes.LEVEL;
import static io.github.cl450.mpeg.video.core.CoefficientCodes.NEXT_BLOCK;
import static io.github.cl450.mpeg.video.core.CoefficientCodes.OVERRUN;
import static io.github.cl450.mpeg.video.core.CoefficientCodes.SHORT;
import static io.github.cl450.mpeg.video.core.CoefficientCodes.SHORT_BITS;
import static io.github.cl450.mpeg.video.core.CoefficientCodes.USED;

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

  /** So many short codes always fit a window. */
  private static final int CODES_PER_WINDOW = 57 / SHORT_BITS;

  private final Residuals residuals;
  private final int[] dcPredictors = new int[3];

  /** Where the window of {@link #shortCodes} begins. */
  private int position;

  BlockDecoder(Residuals residuals) {
    this.residuals = residuals;
  }

  void resetDcPredictors() {
    dcPredictors[0] = DC_RESET;
    dcPredictors[1] = DC_RESET;
    dcPredictors[2] = DC_RESET;
  }

  /** After {@link #INVALID}: the bit position of the code that is at fault. */
  int faultPosition() {
    return position;
  }

  /** Reads an intra block; of a D-picture if there is no quantizer. Gives the position after it. */
  int intra(byte[] data, int start, int block, @Nullable Quantizer quantizer, int destination) {
    long window = Bits.window(data, start);
    int[] sizes =
        block < 4 ? MacroblockCodes.DC_SIZE_LUMINANCE : MacroblockCodes.DC_SIZE_CHROMINANCE;
    int code = sizes[(int) (window >>> 56)];
    if (code == 0) {
      position = start;
      return INVALID;
    }
    int size = code >> 8;
    window <<= code;
    // A differential that begins with 0 is negative.
    int differential =
        (int) (window >>> 1 >>> (63 - size)) - ((int) (~window >> 63) & ((1 << size) - 1));
    int component = Math.max(block - 3, 0);
    dcPredictors[component] += differential;
    int dc = Math.max(-2048, Math.min(8 * dcPredictors[component], 2047)) << Residuals.VALUE_SHIFT;

    int number = residuals.blockCount++;
    int first = residuals.coefficientCount++;
    residuals.destinations[number] = destination | Residuals.INTRA;
    residuals.coefficients[first] = dc | (number << Residuals.TAG_SHIFT);
    position = start + (code & 0xFF) + size;
    int end =
        quantizer == null
            ? position
            : coefficients(
                data,
                Bits.window(data, position),
                (number << BLOCK_SHIFT) | (7 << ENDED_SHIFT),
                quantizer,
                first);
    if (Residuals.isLarge(dc)) {
      residuals.markLoneDc(first);
    }
    return end;
  }

  /**
   * Reads the last so many blocks of the queue, which are non-intra. Gives the position after them.
   */
  int nonIntra(byte[] data, int start, int blocks, Quantizer quantizer) {
    // As if after the end_of_block of a block before them.
    position = start - 2;
    long window = (Bits.window(data, start) >>> 2) | Long.MIN_VALUE;
    int tally =
        ((residuals.blockCount - blocks - 1) << BLOCK_SHIFT) | ((7 - blocks) << ENDED_SHIFT);
    return coefficients(data, window, tally, quantizer, residuals.coefficientCount);
  }

  private int coefficients(
      byte[] data, long window, int firstTally, Quantizer quantizer, int first) {
    boolean large = quantizer.hasLarge;
    int tally = shortCodes(data, window, firstTally, quantizer.table);
    while ((tally & LAST_BLOCK_ENDED) == 0) {
      int code = CoefficientCodes.any(Bits.window(data, position));
      int index =
          ((tally & INDEX) >> INDEX_SHIFT)
              + ((code >> 8) & 0xFF)
              + ((tally & OVERRUN) == 0 ? 1 : 0);
      if (index >= 64) {
        return INVALID;
      }
      int coefficient = quantizer.coefficient(code >> 16, index);
      large |= Residuals.isLarge(coefficient);
      residuals.coefficients[residuals.coefficientCount++] =
          coefficient | ((tally >> BLOCK_SHIFT) << Residuals.TAG_SHIFT);
      position += code & 0xFF;
      tally = (tally & ~(INDEX | OVERRUN)) | (index << INDEX_SHIFT);
      tally = shortCodes(data, Bits.window(data, position), tally, quantizer.table);
    }
    if (large) {
      residuals.markLoneCoefficients(first);
    }
    return position;
  }

  /**
   * The hottest loop of the decoder. It stops after the last block, or before a coefficient that is
   * not short; if that is a block's first, the tally has index 0 and {@link
   * CoefficientCodes#OVERRUN}.
   */
  private int shortCodes(byte[] data, long firstWindow, int firstTally, int[] table) {
    int[] out = residuals.coefficients;
    int count = residuals.coefficientCount;
    long window = firstWindow;
    int tally = firstTally;
    while (true) {
      for (int i = 0; i < CODES_PER_WINDOW; i++) {
        int code = SHORT[(int) (window >>> (64 - SHORT_BITS))];
        int newBlock = (code << (31 - BLOCK_SHIFT)) >> 31;
        int next = (tally & ~(LEVEL | (newBlock & INDEX))) + code;
        // Two exits, so that the CPU, having met one, can foresee what the caller does next.
        if ((next & LAST_BLOCK_ENDED) != 0) {
          residuals.coefficientCount = count;
          position += (tally & USED) + 2;
          return LAST_BLOCK_ENDED;
        }
        if ((next & OVERRUN) != 0) {
          residuals.coefficientCount = count;
          position += (tally & USED) + (newBlock & 2);
          return (tally & ~(USED | (newBlock & INDEX))) + (newBlock & (NEXT_BLOCK | OVERRUN));
        }
        window <<= code;
        tally = next;
        int key = next >>> INDEX_SHIFT;
        out[count++] = table[key & (Quantizer.SIZE - 1)] + key;
      }
      position += tally & USED;
      tally &= ~USED;
      window = Bits.window(data, position);
    }
  }
}
