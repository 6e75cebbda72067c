package io.github.cl450.mpeg.audio.layer3;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import io.github.cl450.mpeg.audio.ReferenceSynthesis;
import java.util.stream.IntStream;

/** Layer III from values to PCM by the formulas of section 2.4.3.4, in double precision. */
final class ReferenceLayer3 {
  private static final String PRETAB = "0000000000011112233320";
  private static final double[] C = {-0.6, -0.535, -0.33, -0.185, -0.095, -0.041, -0.0142, -0.0037};

  private final double[][][] overlap = new double[2][32][18];
  private final ReferenceSynthesis[] filters = {new ReferenceSynthesis(), new ReferenceSynthesis()};

  /** The interleaved samples of one granule. Mono goes through both channels' filters. */
  int[] decode(RandomGranule[] channels, int modeExtension) {
    RandomGranule[] both = {channels[0], channels[channels.length - 1]};
    double[][] xr = {requantise(both[0]), requantise(both[1])};
    stereo(xr, both[1], modeExtension);
    int[] pcm = new int[576 * channels.length];
    for (int ch = 0; ch < 2; ch++) {
      double[][] slots = hybrid(reorder(xr[ch], both[ch]), both[ch], overlap[ch]);
      for (int slot = 0; slot < 18; slot++) {
        int[] out = filters[ch].slot(slots[slot]);
        for (int i = 0; i < 32 && ch < channels.length; i++) {
          pcm[(32 * slot + i) * channels.length + ch] = out[i];
        }
      }
    }
    return pcm;
  }

  private static int[] longLines(RandomGranule g, int band) {
    return IntStream.range(g.longEdges[band], g.longEdges[band + 1]).toArray();
  }

  private static int[] shortLines(RandomGranule g, int band, int window) {
    int width = g.shortEdges[band + 1] - g.shortEdges[band];
    int start = 3 * g.shortEdges[band] + window * width;
    return IntStream.range(start, start + width).toArray();
  }

  private static double[] requantise(RandomGranule g) {
    double[] xr = new double[576];
    for (int i = 0; i < 576; i++) {
      double magnitude = pow(Math.abs(g.values[i]), 4.0 / 3) * pow(2, (g.globalGain - 210) / 4.0);
      xr[i] = Integer.signum(g.values[i]) * magnitude;
    }
    double multiplier = g.scalefacScale == 1 ? 1 : 0.5;
    for (int band = 0; band < g.longBands; band++) {
      int emphasis = g.preflag ? PRETAB.charAt(band) - '0' : 0;
      for (int i : longLines(g, band)) {
        xr[i] *= pow(2, -multiplier * (g.longFactors[band] + emphasis));
      }
    }
    for (int band = g.firstShortBand; band < 13; band++) {
      for (int window = 0; window < 3; window++) {
        for (int i : shortLines(g, band, window)) {
          xr[i] *= pow(2, -2 * g.subblockGain[window] - multiplier * g.shortFactors[band][window]);
        }
      }
    }
    return xr;
  }

  private static void stereo(double[][] xr, RandomGranule right, int modeExtension) {
    boolean[] panned = new boolean[576];
    if ((modeExtension & 1) != 0) {
      // Where the top band lies if it alone is in intensity stereo.
      int middle = right.lowRate ? 0 : 3;
      boolean shortBandsEmpty = true;
      for (int window = 0; window < 3; window++) {
        int band = 12;
        for (;
            band >= right.firstShortBand && isEmpty(right, shortLines(right, band, window));
            band--) {
          int sent = Math.min(band, 11);
          boolean alone = !isEmpty(right, shortLines(right, sent, window));
          int position = alone ? middle : right.shortFactors[sent][window];
          pan(
              xr,
              right,
              shortLines(right, band, window),
              position,
              alone ? 0 : right.shortSlen[sent],
              panned);
        }
        shortBandsEmpty &= band < right.firstShortBand;
      }
      for (int band = right.longBands - 1;
          shortBandsEmpty && band >= 0 && isEmpty(right, longLines(right, band));
          band--) {
        int sent = Math.min(band, 20);
        boolean alone = !isEmpty(right, longLines(right, sent));
        pan(
            xr,
            right,
            longLines(right, band),
            alone ? middle : right.longFactors[sent],
            alone ? 0 : right.longSlen[sent],
            panned);
      }
    }
    for (int i = 0; i < 576 && (modeExtension & 2) != 0; i++) {
      if (!panned[i]) {
        double middle = xr[0][i];
        xr[0][i] = (middle + xr[1][i]) / Math.sqrt(2);
        xr[1][i] = (middle - xr[1][i]) / Math.sqrt(2);
      }
    }
  }

  private static boolean isEmpty(RandomGranule g, int[] lines) {
    return IntStream.of(lines).allMatch(i -> g.values[i] == 0);
  }

  private static void pan(
      double[][] xr, RandomGranule g, int[] lines, int position, int slen, boolean[] panned) {
    if (g.lowRate ? slen > 0 && position == (1 << slen) - 1 : position >= 7) {
      return;
    }
    double ratio = Math.tan(position * PI / 12);
    double left = ratio / (1 + ratio);
    double right = 1 / (1 + ratio);
    if (g.lowRate) {
      double base = g.scalefacCompress % 2 == 1 ? pow(2, -0.5) : pow(2, -0.25);
      left = position % 2 == 1 ? pow(base, (position + 1) / 2.0) : 1;
      right = position % 2 == 1 ? 1 : pow(base, position / 2.0);
    }
    for (int i : lines) {
      xr[1][i] = xr[0][i] * right;
      xr[0][i] *= left;
      panned[i] = true;
    }
  }

  private static double[] reorder(double[] xr, RandomGranule g) {
    double[] ordered = xr.clone();
    for (int band = g.firstShortBand; band < 13; band++) {
      for (int window = 0; window < 3; window++) {
        int[] lines = shortLines(g, band, window);
        for (int i = 0; i < lines.length; i++) {
          ordered[3 * (g.shortEdges[band] + i) + window] = xr[lines[i]];
        }
      }
    }
    return ordered;
  }

  private static double[][] hybrid(double[] xr, RandomGranule g, double[][] overlap) {
    int longSubbands = g.longEdges[g.longBands] / 18;
    for (int sb = 1; sb < longSubbands; sb++) {
      for (int i = 0; i < 8; i++) {
        double a = xr[18 * sb - 1 - i];
        double b = xr[18 * sb + i];
        xr[18 * sb - 1 - i] = (a - b * C[i]) / Math.hypot(1, C[i]);
        xr[18 * sb + i] = (b + a * C[i]) / Math.hypot(1, C[i]);
      }
    }
    double[][] slots = new double[18][32];
    for (int sb = 0; sb < 32; sb++) {
      double[] z = new double[36];
      if (sb < longSubbands) {
        int type = g.blockType == 2 || (g.mixed && sb < 2) ? 0 : g.blockType;
        for (int i = 0; i < 36; i++) {
          z[i] = imdct(xr, 18 * sb, 1, 36, i) * window(type, i);
        }
      } else {
        for (int window = 0; window < 3; window++) {
          for (int i = 0; i < 12; i++) {
            z[6 + 6 * window + i] +=
                imdct(xr, 18 * sb + window, 3, 12, i) * sin(PI / 12 * (i + 0.5));
          }
        }
      }
      for (int i = 0; i < 18; i++) {
        slots[i][sb] = (z[i] + overlap[sb][i]) * (sb % 2 == 1 && i % 2 == 1 ? -1 : 1);
        overlap[sb][i] = z[18 + i];
      }
    }
    return slots;
  }

  private static double imdct(double[] xr, int first, int stride, int n, int i) {
    double sum = 0;
    for (int k = 0; k < n / 2; k++) {
      sum += xr[first + stride * k] * cos(PI / (2 * n) * (2 * i + 1 + n / 2.0) * (2 * k + 1));
    }
    return sum;
  }

  private static double window(int type, int i) {
    if (type == 1 && i >= 18) {
      return i < 24 ? 1 : i < 30 ? sin(PI / 12 * (i - 18 + 0.5)) : 0;
    }
    if (type == 3 && i < 18) {
      return i < 6 ? 0 : i < 12 ? sin(PI / 12 * (i - 6 + 0.5)) : 1;
    }
    return sin(PI / 36 * (i + 0.5));
  }
}
