package io.github.cl450.mpeg.audio;

import io.github.cl450.mpeg.testing.BitWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Writes frames of random content, and works out their PCM from the standard's formulas. Layer II
 * uses table B.2a or B.2b, so it needs more than 80 kbit/s a channel, or free format.
 */
final class FrameWriter {
  private static final List<Integer> RATES = List.of(44_100, 48_000, 32_000);
  private static final List<Integer> LAYER_2_KILOBITS =
      List.of(0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384);

  int layer;
  int sampleRate = 48_000;
  int kilobits = 384;
  ChannelMode mode = ChannelMode.STEREO;
  int modeExtension;
  boolean freeFormat;
  boolean crc;
  boolean padding;
  int leastScalefactor = 12;

  /** Lets grouped codes run past the last that the standard allows. */
  boolean overshoot;

  private final Random random = new Random(450);
  private final ReferenceSynthesis[] filters = {new ReferenceSynthesis(), new ReferenceSynthesis()};
  private final List<Integer> expected = new ArrayList<>();
  private final StringBuilder bits = new StringBuilder();

  FrameWriter(int layer) {
    this.layer = layer;
  }

  /** The PCM of all frames so far. */
  int[] expected() {
    return expected.stream().mapToInt(s -> s).toArray();
  }

  byte[][] frames(int count) {
    byte[][] frames = new byte[count][];
    Arrays.setAll(frames, i -> frame());
    return frames;
  }

  byte[] frame() {
    int slots = (layer == 1 ? 12_000 : 144_000) * kilobits / sampleRate + (padding ? 1 : 0);
    int length = layer == 1 ? 4 * slots : slots;
    for (double density = 1; ; density *= 0.8) {
      bits.setLength(0);
      writeHeader();
      int[][] levels = writeAllocation(density);
      double[][][] scalefactors = writeScalefactors(levels);
      double[][][] samples = writeSamples(levels, scalefactors);
      if (bits.length() <= 8 * length) {
        synthesise(samples);
        return Arrays.copyOf(new BitWriter().code(bits.toString()).toBytes(), length);
      }
    }
  }

  private void writeHeader() {
    put(0x1FFF, 13);
    put(4 - layer, 2);
    put(crc ? 0 : 1, 1);
    int index = layer == 1 ? kilobits / 32 : LAYER_2_KILOBITS.indexOf(kilobits);
    put(freeFormat ? 0 : index, 4);
    put(RATES.indexOf(sampleRate), 2);
    put(padding ? 2 : 0, 2);
    put(List.of(ChannelMode.values()).indexOf(mode), 2);
    put(modeExtension << 4, 6);
  }

  private int[][] writeAllocation(double density) {
    int[][] levels = new int[32][channels()];
    int sblimit = layer == 1 ? 32 : sampleRate == 48_000 ? 27 : 30;
    for (int sb = 0; sb < sblimit; sb++) {
      for (int ch = 0; ch < channels(); ch++) {
        if (shared(sb, ch)) {
          levels[sb][ch] = levels[sb][0];
          continue;
        }
        int nbal = layer == 1 || sb < 11 ? 4 : sb < 23 ? 3 : 2;
        int code = random.nextDouble() < density ? random.nextInt(layer == 1 ? 15 : 1 << nbal) : 0;
        put(code, nbal);
        levels[sb][ch] = code == 0 ? 0 : levels(sb, nbal, code);
      }
    }
    return levels;
  }

  private int levels(int sb, int nbal, int code) {
    if (layer == 1 || sb < 3) {
      return (2 << code) - 1;
    }
    if (code == (1 << nbal) - 1) {
      return 65_535;
    }
    return code <= 4 ? 2 * code + 1 : (1 << (code - 1)) - 1;
  }

  private double[][][] writeScalefactors(int[][] levels) {
    int[][] scfsi = new int[32][2];
    for (int sb = 0; sb < 32; sb++) {
      for (int ch = 0; ch < channels(); ch++) {
        scfsi[sb][ch] = layer == 2 && levels[sb][ch] != 0 ? put(random.nextInt(4), 2) : 2;
      }
    }
    if (crc) {
      insertCrc();
    }
    double[][][] factors = new double[32][2][3];
    for (int sb = 0; sb < 32; sb++) {
      for (int ch = 0; ch < channels(); ch++) {
        String sent = List.of("111", "101", "100", "110").get(scfsi[sb][ch]);
        for (int part = 0; part < 3 && levels[sb][ch] != 0; part++) {
          factors[sb][ch][part] =
              sent.charAt(part) == '1'
                  ? Math.pow(2, 1 - put(random.nextInt(leastScalefactor, 63), 6) / 3.0)
                  : factors[sb][ch][part - 1];
        }
      }
    }
    return factors;
  }

  private void insertCrc() {
    bits.insert(32, Integer.toBinaryString(0x10000 | Streams.crc(bits.substring(16))).substring(1));
  }

  private double[][][] writeSamples(int[][] levels, double[][][] scalefactors) {
    int run = layer == 1 ? 1 : 3;
    double[][][] samples = new double[12 * run][channels()][32];
    for (int slot = 0; slot < samples.length; slot += run) {
      for (int sb = 0; sb < 32; sb++) {
        int[] codes = {};
        for (int ch = 0; ch < channels(); ch++) {
          int steps = levels[sb][ch];
          if (steps != 0 && !shared(sb, ch)) {
            codes = writeCodes(steps, run);
          }
          for (int i = 0; i < run && steps != 0; i++) {
            samples[slot + i][ch][sb] =
                requantise(codes[i], steps) * scalefactors[sb][ch][slot / 12];
          }
        }
      }
    }
    return samples;
  }

  private int[] writeCodes(int steps, int run) {
    int[] codes = random.ints(run, 0, steps).toArray();
    if (run == 3 && (steps == 3 || steps == 5 || steps == 9)) {
      if (overshoot && steps == 9) {
        codes[2] = 9;
      }
      put(codes[0] + steps * (codes[1] + steps * codes[2]), width(steps * steps * steps));
    } else {
      Arrays.stream(codes).forEach(code -> put(code, width(steps)));
    }
    return codes;
  }

  /** C × (fraction + D), where the fraction is the code with its first bit inverted. */
  private static double requantise(int code, int steps) {
    double half = 1 << (width(steps) - 1);
    double d = steps == 5 || steps == 9 ? 0.5 : 1 / half;
    return 2 * half / steps * (code / half - 1 + d);
  }

  private void synthesise(double[][][] samples) {
    for (double[][] slot : samples) {
      int[][] out = {filters[0].slot(slot[0]), filters[1].slot(slot[channels() - 1])};
      for (int i = 0; i < 32 * channels(); i++) {
        expected.add(out[i % channels()][i / channels()]);
      }
    }
  }

  private static int width(int steps) {
    return 32 - Integer.numberOfLeadingZeros(steps);
  }

  private int channels() {
    return mode == ChannelMode.MONO ? 1 : 2;
  }

  private boolean shared(int sb, int ch) {
    return ch == 1 && mode == ChannelMode.JOINT_STEREO && sb >= 4 + 4 * modeExtension;
  }

  private int put(int value, int count) {
    for (int bit = count - 1; bit >= 0; bit--) {
      bits.append((value >> bit) & 1);
    }
    return value;
  }
}
