package io.github.cl450.mpeg.audio.layer3;

import io.github.cl450.mpeg.audio.core.FrameBits;

/** The side information of one channel's granule (section 2.4.1.7). */
final class Granule {
  static final int REGIONS = 3;

  // The values of block_type.
  static final int NORMAL = 0;
  static final int START = 1;
  static final int SHORT = 2;
  static final int STOP = 3;

  int part23Length;
  int globalGain;
  int scalefacCompress;
  int blockType;
  boolean mixedBlock;
  boolean preflag;
  int scalefacScale;
  int count1tableSelect;
  final int[] tableSelect = new int[REGIONS];
  final int[] subblockGain = new int[Bands.WINDOWS];

  /** The line after each region of the big_values. */
  final int[] regionEnd = new int[REGIONS];

  /** Returns false if it cannot be right. */
  boolean read(FrameBits bits, boolean lowRate, Bands.Kinds bands) {
    part23Length = bits.read(12);
    int bigLines = 2 * bits.read(9);
    globalGain = bits.read(8);
    scalefacCompress = bits.read(lowRate ? 9 : 4);
    boolean windowSwitching = bits.read(1) == 1;
    if (windowSwitching) {
      readSwitchedWindow(bits, bands);
    } else {
      readNormalWindow(bits, bands.longBlock());
    }
    preflag = !lowRate && bits.read(1) == 1;
    scalefacScale = bits.read(1);
    count1tableSelect = bits.read(1);
    regionEnd[0] = Math.min(regionEnd[0], bigLines);
    regionEnd[1] = Math.min(regionEnd[1], bigLines);
    regionEnd[2] = bigLines;
    return bigLines <= Spectrum.LINES && !(windowSwitching && blockType == NORMAL);
  }

  private void readNormalWindow(FrameBits bits, Bands longBlock) {
    blockType = NORMAL;
    mixedBlock = false;
    for (int region = 0; region < REGIONS; region++) {
      tableSelect[region] = bits.read(5);
    }
    int region0Bands = bits.read(4) + 1;
    int region1Bands = bits.read(3) + 1;
    regionEnd[0] = longBlock.start(region0Bands);
    regionEnd[1] = longBlock.start(region0Bands + region1Bands);
  }

  private void readSwitchedWindow(FrameBits bits, Bands.Kinds bands) {
    blockType = bits.read(2);
    mixedBlock = bits.read(1) == 1;
    tableSelect[0] = bits.read(5);
    tableSelect[1] = bits.read(5);
    for (int window = 0; window < Bands.WINDOWS; window++) {
      subblockGain[window] = bits.read(3);
    }
    regionEnd[0] = blockType == SHORT ? bands.shortBlock().start(9) : bands.longBlock().start(8);
    regionEnd[1] = Spectrum.LINES;
  }

  Bands bands(Bands.Kinds kinds) {
    if (blockType != SHORT) {
      return kinds.longBlock();
    }
    return mixedBlock ? kinds.mixedBlock() : kinds.shortBlock();
  }
}
