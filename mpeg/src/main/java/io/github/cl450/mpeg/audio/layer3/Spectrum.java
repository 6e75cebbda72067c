package io.github.cl450.mpeg.audio.layer3;

import java.util.Arrays;

/** The frequency lines of one channel's granule, in the order in which they are sent. */
final class Spectrum {
  static final int LINES = 576;

  /** The most quarter powers of two that subblock_gain and a scalefactor can take off the gain. */
  private static final int MAX_ATTENUATION = 8 * 7 + 4 * (31 + 3);

  /** Indexed by global_gain less the attenuation, plus the most that that can be. */
  private static final float[] GAINS = new float[MAX_ATTENUATION + 256];

  static {
    for (int i = 0; i < GAINS.length; i++) {
      GAINS[i] = (float) Math.pow(2, (i - MAX_ATTENUATION - 210) / 4.0);
    }
  }

  private final float[] lines = new float[LINES];
  private int end;

  float[] lines() {
    return lines;
  }

  /** A line from which all are zero, so that no stage need go further. */
  int end() {
    return end;
  }

  /** Clears a line and all above it. */
  void endAt(int line) {
    Arrays.fill(lines, line, LINES, 0);
    // Encoders often send zeros up to the top.
    for (end = line; end > 0 && lines[end - 1] == 0 && lines[end - 2] == 0; ) {
      end -= 2;
    }
  }

  /** Says that the lines before this one may no longer be zero. */
  void extendTo(int line) {
    end = Math.max(end, line);
  }

  /** Multiplies each band by its gain (section 2.4.3.4.7.1). */
  void requantise(Granule granule, Bands bands, Scalefactors scalefactors) {
    int shift = 1 + granule.scalefacScale;
    for (int band = 0, from = 0; from < end; band++) {
      int attenuation =
          band < bands.longCount()
              ? scalefactors.emphasised(band) << shift
              : (scalefactors.value(band) << shift) + 8 * granule.subblockGain[bands.window(band)];
      float gain = GAINS[MAX_ATTENUATION + granule.globalGain - attenuation];
      // Every band has an even width.
      for (int to = Math.min(bands.start(band + 1), end); from < to; from += 2) {
        lines[from] *= gain;
        lines[from + 1] *= gain;
      }
    }
  }

  boolean isZero(int from, int to) {
    for (int line = from; line < Math.min(to, end); line++) {
      if (lines[line] != 0) {
        return false;
      }
    }
    return true;
  }
}
