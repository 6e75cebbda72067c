package io.github.cl450.mpeg.audio.layer3;

import java.util.Arrays;

/**
 * One channel's scalefactors, by {@link Bands band}. They are sent in up to four groups, each with
 * a width of its own.
 */
final class Scalefactors {
  // MPEG-1's widths, by scalefac_compress.
  private static final int[] SLEN1 = {0, 0, 0, 0, 3, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4};
  private static final int[] SLEN2 = {0, 1, 2, 3, 0, 1, 2, 3, 1, 2, 3, 1, 2, 3, 2, 3};

  /** MPEG-1's sizes of the groups, for long, short and mixed blocks. */
  private static final int[][] GROUPS = {{6, 5, 5, 5}, {9, 9, 9, 9}, {8, 9, 9, 9}};

  /**
   * The same for the six ranges of scalefac_compress at the low rates (nr_of_sfb in ISO 13818-3).
   */
  private static final int[][][] LOW_RATE_GROUPS = {
    {{6, 5, 5, 5}, {9, 9, 9, 9}, {6, 9, 9, 9}},
    {{6, 5, 7, 3}, {9, 9, 12, 6}, {6, 9, 12, 6}},
    {{11, 10, 0, 0}, {18, 18, 0, 0}, {15, 18, 0, 0}},
    {{7, 7, 7, 0}, {12, 12, 12, 0}, {6, 15, 12, 0}},
    {{6, 6, 6, 3}, {12, 9, 9, 6}, {6, 12, 9, 6}},
    {{8, 8, 5, 0}, {15, 12, 9, 0}, {6, 18, 9, 0}},
  };

  /** Table B.6. */
  private static final int[] PRETAB = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 3, 3, 2, 0
  };

  private final int[] values = new int[Bands.MAX_COUNT];
  private final int[] slen = new int[4];
  private int[] groups = GROUPS[0];
  private boolean preflag;

  /** Reads those of MPEG-1, but for the groups that scfsi keeps from the granule before. */
  void read(Reservoir in, Granule granule, int scfsi) {
    int compress = granule.scalefacCompress;
    setWidths(SLEN1[compress], SLEN1[compress], SLEN2[compress], SLEN2[compress]);
    groups = GROUPS[kind(granule)];
    preflag = granule.preflag;
    readGroups(in, granule.blockType == Granule.SHORT ? 0 : scfsi);
  }

  /** Reads those of the low rates, where intensity positions have widths of their own. */
  void readLowRate(Reservoir in, Granule granule, boolean intensityPositions) {
    int range =
        intensityPositions
            ? splitPositionWidths(granule.scalefacCompress >> 1)
            : splitWidths(granule.scalefacCompress);
    groups = LOW_RATE_GROUPS[range][kind(granule)];
    preflag = range == 2;
    readGroups(in, 0);
  }

  /** Stands in for those of a granule that has no bits. */
  void clear() {
    Arrays.fill(values, 0);
    Arrays.fill(slen, 0);
  }

  private int splitWidths(int compress) {
    if (compress < 400) {
      setWidths(compress / 80, compress / 16 % 5, compress / 4 % 4, compress % 4);
      return 0;
    }
    if (compress < 500) {
      int rest = compress - 400;
      setWidths(rest / 20, rest / 4 % 5, rest % 4, 0);
      return 1;
    }
    setWidths((compress - 500) / 3, (compress - 500) % 3, 0, 0);
    return 2;
  }

  private int splitPositionWidths(int compress) {
    if (compress < 180) {
      setWidths(compress / 36, compress / 6 % 6, compress % 6, 0);
      return 3;
    }
    if (compress < 244) {
      int rest = compress - 180;
      setWidths(rest / 16, rest / 4 % 4, rest % 4, 0);
      return 4;
    }
    setWidths((compress - 244) / 3, (compress - 244) % 3, 0, 0);
    return 5;
  }

  private void setWidths(int slen1, int slen2, int slen3, int slen4) {
    slen[0] = slen1;
    slen[1] = slen2;
    slen[2] = slen3;
    slen[3] = slen4;
  }

  private static int kind(Granule granule) {
    return granule.blockType != Granule.SHORT ? 0 : granule.mixedBlock ? 2 : 1;
  }

  private void readGroups(Reservoir in, int kept) {
    int band = 0;
    for (int group = 0; group < groups.length; group++) {
      int end = band + groups[group];
      if ((kept & (8 >> group)) == 0) {
        for (; band < end; band++) {
          values[band] = in.read(slen[group]);
        }
      }
      band = end;
    }
    Arrays.fill(values, band, band + Bands.WINDOWS, 0);
  }

  int value(int band) {
    return values[band];
  }

  /** The value for a long band, with the preemphasis that the granule asks for. */
  int emphasised(int band) {
    return preflag ? values[band] + PRETAB[band] : values[band];
  }

  /** Whether a band's bits are all ones, which at the low rates turns intensity stereo off. */
  boolean isAllOnes(int band) {
    int group = 0;
    for (int end = groups[0]; end <= band; end += groups[group]) {
      group++;
    }
    return slen[group] > 0 && values[band] == (1 << slen[group]) - 1;
  }
}
