package io.github.cl450.mpeg.audio.layer3;

import static io.github.cl450.mpeg.audio.layer3.Imdct.LINES;

import io.github.cl450.mpeg.audio.core.Subbands;
import java.util.Arrays;

/** Turns one channel's spectra into subband samples, and keeps the overlap between granules. */
final class HybridFilter {
  /** The subbands of a mixed block that have the normal window. */
  private static final int MIXED_SUBBANDS = 2;

  // The butterflies that undo the aliasing between subbands.
  private static final float[] CS = new float[8];
  private static final float[] CA = new float[8];

  static {
    double[] tableB9 = {-0.6, -0.535, -0.33, -0.185, -0.095, -0.041, -0.0142, -0.0037};
    for (int i = 0; i < tableB9.length; i++) {
      double norm = Math.sqrt(1 + tableB9[i] * tableB9[i]);
      CS[i] = (float) (1 / norm);
      CA[i] = (float) (tableB9[i] / norm);
    }
  }

  private final Imdct imdct = new Imdct();
  private final float[][] overlap = new float[Subbands.COUNT][LINES];

  /** The overlap of this subband and all above it is zero. */
  private int sounding;

  /** Fills 18 columns of each row. It changes the spectrum. */
  void run(Spectrum spectrum, Granule granule, Bands bands, Subbands out, int column) {
    float[] lines = spectrum.lines();
    int longEnd = bands.start(bands.longCount()) / LINES;
    int count = bands.subbandsBefore(spectrum.end());
    if (count > 0 && count < longEnd && spectrum.end() > LINES * count - CS.length) {
      count++; // The butterflies carry lines into the next subband.
    }
    for (int subband = 1; subband < Math.min(count, longEnd); subband++) {
      reduceAliasing(lines, LINES * subband);
    }
    for (int subband = 0; subband < count; subband++) {
      if (subband >= longEnd) {
        imdct.shortBlocks(lines, bands, subband, overlap[subband], out.row(subband), column);
      } else {
        boolean normal =
            granule.blockType == Granule.SHORT || (granule.mixedBlock && subband < MIXED_SUBBANDS);
        int type = normal ? Granule.NORMAL : granule.blockType;
        imdct.longBlock(lines, subband, type, overlap[subband], out.row(subband), column);
      }
    }
    fade(count, out, column);
  }

  /** Does what {@link #run} would for zeros in a subband and all above it. */
  void fade(int from, Subbands out, int column) {
    for (int subband = from; subband < Subbands.COUNT; subband++) {
      System.arraycopy(overlap[subband], 0, out.row(subband), column, LINES);
    }
    clearFrom(from);
  }

  void reset() {
    clearFrom(0);
  }

  /** Goes on from where another channel stands. */
  void copy(HybridFilter other) {
    for (int subband = 0; subband < Subbands.COUNT; subband++) {
      System.arraycopy(other.overlap[subband], 0, overlap[subband], 0, LINES);
    }
    sounding = other.sounding;
  }

  private void clearFrom(int from) {
    for (int subband = from; subband < sounding; subband++) {
      Arrays.fill(overlap[subband], 0);
    }
    sounding = from;
  }

  private static void reduceAliasing(float[] lines, int boundary) {
    for (int i = 0; i < 8; i++) {
      float below = lines[boundary - 1 - i];
      float above = lines[boundary + i];
      lines[boundary - 1 - i] = below * CS[i] - above * CA[i];
      lines[boundary + i] = above * CS[i] + below * CA[i];
    }
  }
}
