package io.github.cl450.mpeg.audio.core;

import java.util.Arrays;

/**
 * The synthesis subband filter (figure A.2), from subband samples to 16-bit PCM.
 *
 * <p>Output j of slot t is the sum over 16 taps k of D[32k + j] × V[j + 32(k mod 2)] of slot t − k.
 * The two halves of V are kept in two arrays, slot after slot, and each tap's 32 coefficients are
 * repeated, so that twelve slots are filtered by one long loop.
 */
final class Synthesis {
  private static final int SLOT = Subbands.COUNT;
  private static final int RUN_SLOTS = 12;
  private static final int RUN = RUN_SLOTS * SLOT;
  private static final int TAPS = 16;
  private static final int HISTORY = (TAPS - 1) * SLOT;
  private static final int TAPS_PER_PASS = 4;
  private static final int PASS_SHIFT = TAPS_PER_PASS * SLOT;

  /** Adding 1.5 × 2^23 leaves the nearest integer in the low bits of a float. */
  private static final float ROUNDER = 0x1.8p23f;

  private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);

  private static final float[][] WINDOW = repeatedWindow();

  private final Dct32 dct;
  private final float[][] lowerV = new float[2][HISTORY + RUN];
  private final float[][] upperV = new float[2][HISTORY + RUN];
  private final float[] sums = new float[RUN];
  private int previousChannels;

  Synthesis(Subbands subbands) {
    dct = new Dct32(subbands);
  }

  /** The window at the scale of 16-bit samples, with the signs that V has against the DCT. */
  private static float[][] repeatedWindow() {
    float[][] window = new float[TAPS][RUN];
    for (int tap = 0; tap < TAPS; tap++) {
      float[] row = window[tap];
      for (int j = 0; j < SLOT; j++) {
        int scale = tap % 2 == 0 && j < 16 ? 32768 : -32768;
        row[j] = scale * SynthesisWindow.coefficient(SLOT * tap + j);
      }
      for (int at = SLOT; at < row.length; at += SLOT) {
        System.arraycopy(row, 0, row, at, SLOT);
      }
    }
    return window;
  }

  void reset() {
    Arrays.fill(lowerV[0], 0);
    Arrays.fill(upperV[0], 0);
    previousChannels = 0;
  }

  /** Turns the subband samples, which it destroys, into interleaved PCM. */
  void run(int channels, int slots, short[] pcm) {
    if (channels == 2 && previousChannels != 2) {
      // What was mono goes on in both channels.
      System.arraycopy(lowerV[0], 0, lowerV[1], 0, HISTORY);
      System.arraycopy(upperV[0], 0, upperV[1], 0, HISTORY);
    }
    previousChannels = channels;
    dct.transform(channels * slots);
    for (int channel = 0; channel < channels; channel++) {
      for (int slot = 0; slot < slots; slot += RUN_SLOTS) {
        // Layer III may have 18 slots. Its second run goes back six, whose outputs are dropped.
        int repeated = Math.max(0, slot + RUN_SLOTS - slots);
        if (repeated > 0) {
          System.arraycopy(lowerV[channel], 0, lowerV[channel], repeated * SLOT, HISTORY);
          System.arraycopy(upperV[channel], 0, upperV[channel], repeated * SLOT, HISTORY);
        }
        filter(channel * slots + slot - repeated, lowerV[channel], upperV[channel]);
        round(sums, repeated * SLOT, pcm, slot * SLOT * channels + channel, channels);
      }
    }
  }

  /** Leaves the output of twelve slots in {@link #sums}. */
  private void filter(int column, float[] lower, float[] upper) {
    // Apart from signs, V[16 ± d] is X[32 − d], where X[32] is 0, and V[48 ± d] is X[d].
    for (int d = 1; d <= 16; d++) {
      spread(dct.output(32 - d), column, lower, d);
    }
    for (int d = 0; d <= 16; d++) {
      spread(dct.output(d), column, upper, d);
    }
    Arrays.fill(sums, 0);
    // Oldest taps first. Sliding V down between passes also leaves the next run's history in place.
    for (int tap = TAPS - TAPS_PER_PASS; tap > 0; tap -= TAPS_PER_PASS) {
      addTaps(tap, lower, upper, sums);
      int kept = RUN + (tap - 1) * SLOT;
      System.arraycopy(lower, PASS_SHIFT, lower, 0, kept);
      System.arraycopy(upper, PASS_SHIFT, upper, 0, kept);
    }
    addTaps(0, lower, upper, sums);
  }

  /** Copies a row to the places 16 − d and 16 + d of each slot; for d = 16 both are place 0. */
  private static void spread(float[] row, int column, float[] half, int d) {
    int left = HISTORY + 16 - d;
    int right = HISTORY + (16 + d) % SLOT;
    for (int slot = 0; slot < RUN_SLOTS; slot++) {
      float value = row[column + slot];
      half[left + SLOT * slot] = value;
      half[right + SLOT * slot] = value;
    }
  }

  /**
   * Adds four taps. JDK 17 vectorises this loop only while its bounds and offsets are constants.
   */
  private static void addTaps(int tap, float[] lower, float[] upper, float[] sums) {
    float[] w0 = WINDOW[tap];
    float[] w1 = WINDOW[tap + 1];
    float[] w2 = WINDOW[tap + 2];
    float[] w3 = WINDOW[tap + 3];
    require(w0, RUN);
    require(w1, RUN);
    require(w2, RUN);
    require(w3, RUN);
    require(sums, RUN);
    require(lower, HISTORY + RUN);
    require(upper, HISTORY + RUN);
    for (int i = 0; i < RUN; i++) {
      sums[i] =
          sums[i]
              + (w0[i] * lower[i + 3 * SLOT] + w1[i] * upper[i + 2 * SLOT])
              + (w2[i] * lower[i + SLOT] + w3[i] * upper[i]);
    }
  }

  /** Having seen this, gcc drops the translated loop's own checks, and can then vectorise it. */
  private static void require(float[] row, int length) {
    if (Integer.compareUnsigned(row.length, length) < 0) {
      throw new IllegalArgumentException();
    }
  }

  private static void round(float[] sums, int from, short[] pcm, int first, int stride) {
    for (int i = from, at = first; i < RUN; i++, at += stride) {
      int sample = Float.floatToRawIntBits(sums[i] + ROUNDER) - ROUNDER_BITS;
      if (sample != (short) sample) {
        sample = sums[i] < 0 ? Short.MIN_VALUE : Short.MAX_VALUE;
      }
      pcm[at] = (short) sample;
    }
  }
}
