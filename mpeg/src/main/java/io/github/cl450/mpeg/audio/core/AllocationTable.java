package io.github.cl450.mpeg.audio.core;

import io.github.cl450.mpeg.audio.frame.HeaderWord;
import java.util.Arrays;

/** The quantisers that Layer II offers in each subband: tables B.2a to B.2d, and MPEG-2's B.1. */
final class AllocationTable {
  // Numbers of levels, by allocation code.
  private static final int[] FINE = {
    0, 3, 7, 15, 31, 63, 127, 255, 511, 1023, 2047, 4095, 8191, 16383, 32767, 65535
  };
  private static final int[] MEDIUM = {
    0, 3, 5, 7, 9, 15, 31, 63, 127, 255, 511, 1023, 2047, 4095, 8191, 65535
  };
  private static final int[] COARSE = {0, 3, 5, 7, 9, 15, 31, 65535};
  private static final int[] COARSEST = {0, 3, 5, 65535};
  private static final int[] LOW_RATE_FINE = {
    0, 3, 5, 9, 15, 31, 63, 127, 255, 511, 1023, 2047, 4095, 8191, 16383, 32767
  };
  private static final int[] LOW_RATE_COARSE = {0, 3, 5, 9, 15, 31, 63, 127};
  private static final int[] LSF_FINE = {
    0, 3, 5, 7, 9, 15, 31, 63, 127, 255, 511, 1023, 2047, 4095, 8191, 16383
  };
  private static final int[] LSF_COARSEST = {0, 3, 5, 9};

  private static final AllocationTable EMPTY = new AllocationTable(new int[0][]);
  private static final AllocationTable B2A =
      EMPTY.upTo(3, FINE).upTo(11, MEDIUM).upTo(23, COARSE).upTo(27, COARSEST);
  private static final AllocationTable B2B = B2A.upTo(30, COARSEST);
  private static final AllocationTable B2C = EMPTY.upTo(2, LOW_RATE_FINE).upTo(8, LOW_RATE_COARSE);
  private static final AllocationTable B2D = B2C.upTo(12, LOW_RATE_COARSE);
  private static final AllocationTable LSF =
      EMPTY.upTo(4, LSF_FINE).upTo(11, LOW_RATE_COARSE).upTo(30, LSF_COARSEST);

  private final int[][] levels;

  private AllocationTable(int[][] levels) {
    this.levels = levels;
  }

  private AllocationTable upTo(int sblimit, int[] choices) {
    int[][] longer = Arrays.copyOf(levels, sblimit);
    Arrays.fill(longer, levels.length, sblimit, choices);
    return new AllocationTable(longer);
  }

  static AllocationTable of(int header) {
    int sampleRate = HeaderWord.sampleRate(header);
    if (sampleRate < 32_000) {
      return LSF;
    }
    int channelRate = HeaderWord.bitRate(header) / HeaderWord.channels(header);
    if (HeaderWord.isFreeFormat(header) || channelRate > 80_000) {
      return sampleRate == 48_000 ? B2A : B2B;
    }
    if (channelRate > 48_000) {
      return B2A;
    }
    return sampleRate == 32_000 ? B2D : B2C;
  }

  /** The number of subbands in use. */
  int sblimit() {
    return levels.length;
  }

  /** Reads a subband's allocation; returns its number of levels, or 0 if it has no samples. */
  int readLevels(FrameBits bits, int subband) {
    int[] choices = levels[subband];
    return choices[bits.read(Integer.numberOfTrailingZeros(choices.length))];
  }
}
