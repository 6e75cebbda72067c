package io.github.cl450.mpeg.audio.layer3;

import java.util.Arrays;
import java.util.Random;

/** One channel's granule of random content, in the standard's own terms, and its bits. */
final class RandomGranule {
  private static final int[][] SLEN = {
    {0, 0}, {0, 1}, {0, 2}, {0, 3}, {3, 0}, {1, 1}, {1, 2}, {1, 3},
    {2, 1}, {2, 2}, {2, 3}, {3, 1}, {3, 2}, {3, 3}, {4, 2}, {4, 3}
  };

  /** nr_of_sfb: long, short and mixed for each range of scalefac_compress. */
  private static final String[] PARTITIONS = {
    "6555 9999 6999", "6573 99c6 69c6", "ba00 ii00 fi00",
    "7770 ccc0 6fc0", "6663 c996 6c96", "8850 fc90 6i90"
  };

  private static final int[][][] CODES = new int[32][][];

  static {
    Arrays.setAll(CODES, HuffmanCodes::pairs);
  }

  final boolean lowRate;
  final int blockType;
  final boolean mixed;
  final int[] longEdges = new int[23];
  final int[] shortEdges = new int[14];
  final int longBands;
  final int firstShortBand;

  final int[] longFactors = new int[22];
  final int[][] shortFactors = new int[13][3];
  final int[] longSlen = new int[22];
  final int[] shortSlen = new int[13];
  final int[] subblockGain = new int[3];
  final int[] values = new int[576];
  int globalGain;
  int scalefacCompress;
  int scalefacScale;
  boolean preflag;

  final StringBuilder mainData = new StringBuilder();

  private final Random random;
  private final int[] tables = new int[3];
  private int region0Count;
  private int region1Count;
  private int bigValues;
  private int count1table;

  RandomGranule(Random random, int sampleRate, int blockType, boolean mixed) {
    this.random = random;
    this.blockType = blockType;
    this.mixed = mixed && blockType != 0;
    lowRate = sampleRate < 32_000;
    Bands.Kinds bands = Bands.Kinds.of(sampleRate);
    Arrays.setAll(longEdges, band -> bands.longBlock().start(band));
    Arrays.setAll(shortEdges, band -> bands.shortBlock().start(3 * band) / 3);
    longBands = blockType != 2 ? 22 : !mixed ? 0 : lowRate ? 6 : 8;
    firstShortBand = blockType != 2 ? 13 : mixed ? 3 : 0;
  }

  static int put(StringBuilder bits, int value, int count) {
    for (int bit = count - 1; bit >= 0; bit--) {
      bits.append((value >> bit) & 1);
    }
    return value;
  }

  /** Keeps those of the first granule for the groups in scfsi. */
  void writeScalefactors(int scfsi, RandomGranule first) {
    scalefacCompress = random.nextInt(16);
    preflag = random.nextBoolean();
    int[] slen = SLEN[scalefacCompress];
    for (int band = 0; band < Math.min(longBands, 21); band++) {
      int group = Math.max(0, band - 1) / 5;
      boolean kept = (scfsi & (8 >> group)) != 0;
      longFactors[band] = kept ? first.longFactors[band] : factor(slen[band < 11 ? 0 : 1]);
    }
    for (int band = firstShortBand; band < 12; band++) {
      for (int window = 0; window < 3; window++) {
        shortFactors[band][window] = factor(slen[band < 6 ? 0 : 1]);
      }
    }
  }

  /** Picks the widths, and works out the scalefac_compress that stands for them. */
  void writeLowRateScalefactors(boolean intensityPositions) {
    int range = random.nextInt(3) + (intensityPositions ? 3 : 0);
    int[][] radices = {
      {5, 5, 4, 4}, {5, 5, 4, 1}, {4, 3, 1, 1}, {5, 6, 6, 1}, {4, 4, 4, 1}, {4, 3, 1, 1}
    };
    String counts = PARTITIONS[range].split(" ", 0)[blockType != 2 ? 0 : mixed ? 2 : 1];
    int index = 0;
    for (int group = 0; group < 4; group++) {
      int slen = random.nextInt(radices[range][group]);
      scalefacCompress = scalefacCompress * radices[range][group] + slen;
      for (int i = 0; i < Character.digit(counts.charAt(group), 36); i++, index++) {
        if (index < longBands) {
          longSlen[index] = slen;
          longFactors[index] = factor(slen);
        } else {
          int band = firstShortBand + (index - longBands) / 3;
          shortSlen[band] = slen;
          shortFactors[band][(index - longBands) % 3] = factor(slen);
        }
      }
    }
    scalefacCompress += new int[] {0, 400, 500, 0, 180, 244}[range];
    if (intensityPositions) {
      scalefacCompress = 2 * scalefacCompress + random.nextInt(2);
    }
    preflag = range == 2;
  }

  private int factor(int slen) {
    return put(mainData, random.nextInt(1 << slen), slen);
  }

  /** Fills at most this many lines. In short blocks each window may end at a band of its own. */
  void writeSpectrum(int lines) {
    boolean[] silent = silentLines();
    bigValues = random.nextInt(lines / 2 + 1);
    region0Count = random.nextInt(16);
    region1Count = random.nextInt(Math.min(8, 21 - region0Count));
    int region1 = longEdges[blockType == 0 ? region0Count + 1 : 8];
    region1 = blockType == 2 ? 3 * shortEdges[3] : region1;
    int region2 = blockType == 0 ? longEdges[region0Count + region1Count + 2] : 576;
    for (int region = 0; region < 3; region++) {
      do {
        tables[region] = random.nextInt(32);
      } while (tables[region] == 4 || tables[region] == 14);
    }
    int line = 0;
    for (; line < 2 * bigValues; line += 2) {
      writePair(line, tables[line < region1 ? 0 : line < region2 ? 1 : 2], silent);
    }
    count1table = random.nextInt(2);
    for (; line + 4 <= lines; line += 4) {
      writeQuadruple(line, silent);
    }
    scalefacScale = random.nextInt(2);
    Arrays.setAll(subblockGain, window -> blockType == 0 ? 0 : random.nextInt(8));
    int peak = Math.max(1, Arrays.stream(values).map(Math::abs).max().orElseThrow());
    globalGain = 186 - (int) (16 * Math.log(peak) / Math.log(8)) + random.nextInt(4);
  }

  private boolean[] silentLines() {
    boolean[] silent = new boolean[576];
    for (int window = 0; window < 3; window++) {
      int from = Math.max(firstShortBand, random.nextInt(-4, 20));
      for (int band = from; band < 13; band++) {
        int width = shortEdges[band + 1] - shortEdges[band];
        int start = 3 * shortEdges[band] + window * width;
        Arrays.fill(silent, start, start + width, true);
      }
    }
    return silent;
  }

  private void writePair(int line, int table, boolean[] silent) {
    if (table == 0) {
      return;
    }
    int[][] codes = CODES[table];
    int[] pair = {random.nextInt(codes.length), random.nextInt(codes.length)};
    if (silent[line]) {
      Arrays.fill(pair, 0);
    }
    putCode(codes[pair[0]][pair[1]]);
    for (int i = 0; i < 2; i++) {
      int linbits = pair[i] == 15 ? HuffmanCodes.linbits(table) : 0;
      values[line + i] = signed(pair[i] + put(mainData, random.nextInt(1 << linbits), linbits));
    }
  }

  private void writeQuadruple(int line, boolean[] silent) {
    int vwxy = random.nextInt(16) & (silent[line] ? 3 : 15) & (silent[line + 2] ? 12 : 15);
    putCode(HuffmanCodes.quadruples(count1table)[vwxy]);
    for (int i = 0; i < 4; i++) {
      values[line + i] = signed((vwxy >> (3 - i)) & 1);
    }
  }

  private void putCode(int code) {
    mainData.append(Integer.toBinaryString(code).substring(1));
  }

  private int signed(int value) {
    return value != 0 && put(mainData, random.nextInt(2), 1) == 1 ? -value : value;
  }

  void writeSideInfo(StringBuilder bits) {
    put(bits, mainData.length(), 12);
    put(bits, bigValues, 9);
    put(bits, globalGain, 8);
    put(bits, scalefacCompress, lowRate ? 9 : 4);
    put(bits, blockType == 0 ? 0 : 1, 1);
    if (blockType == 0) {
      Arrays.stream(tables).forEach(table -> put(bits, table, 5));
      put(bits, region0Count, 4);
      put(bits, region1Count, 3);
    } else {
      put(bits, blockType, 2);
      put(bits, mixed ? 1 : 0, 1);
      put(bits, tables[0], 5);
      put(bits, tables[1], 5);
      Arrays.stream(subblockGain).forEach(gain -> put(bits, gain, 3));
    }
    put(bits, preflag ? 1 : 0, lowRate ? 0 : 1);
    put(bits, scalefacScale, 1);
    put(bits, count1table, 1);
  }
}
