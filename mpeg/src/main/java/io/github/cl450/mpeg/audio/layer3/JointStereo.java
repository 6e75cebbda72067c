package io.github.cl450.mpeg.audio.layer3;

import io.github.cl450.mpeg.audio.frame.HeaderWord;

/** Turns middle and side, and intensity stereo, into left and right (section 2.4.3.4.9). */
final class JointStereo {
  private static final float ROOT_OF_HALF = (float) Math.sqrt(0.5);
  private static final int ALL_WINDOWS = (1 << Bands.WINDOWS) - 1;

  /** MPEG-1's share of the left channel for each is_pos. Any later one is illegal. */
  private static final float[] SHARES = new float[7];

  private static final int MIDDLE = 3;

  /** For the low rates, the gain of the weaker channel in quarter powers of two. */
  private static final float[] FADES = new float[33];

  static {
    for (int position = 0; position < SHARES.length; position++) {
      double angle = position * Math.PI / 12;
      SHARES[position] = (float) (Math.sin(angle) / (Math.sin(angle) + Math.cos(angle)));
    }
    for (int i = 0; i < FADES.length; i++) {
      FADES[i] = (float) Math.pow(2, -i / 4.0);
    }
  }

  private JointStereo() {}

  /** Takes the side information, bands and scalefactors of the right channel. */
  static void apply(
      int header,
      Granule granule,
      Bands bands,
      Scalefactors positions,
      Spectrum left,
      Spectrum right) {
    int end = Math.max(left.end(), right.end());
    if (HeaderWord.hasIntensity(header)) {
      applyByBand(header, granule, bands, positions, left.lines(), right);
    } else if (HeaderWord.hasMiddleSide(header)) {
      rotate(left.lines(), right.lines(), 0, end);
    } else {
      return;
    }
    left.extendTo(end);
    right.extendTo(end);
  }

  /** From the top down, each window is in intensity stereo until the right channel has a line. */
  private static void applyByBand(
      int header,
      Granule granule,
      Bands bands,
      Scalefactors positions,
      float[] left,
      Spectrum right) {
    boolean lowRate = HeaderWord.isLowRate(header);
    int ended = 0;
    for (int band = bands.count() - 1; band >= 0; band--) {
      int from = bands.start(band);
      int to = bands.start(band + 1);
      int windows = band < bands.longCount() ? ALL_WINDOWS : 1 << bands.window(band);
      ended |= right.isZero(from, to) ? 0 : windows;
      // The highest band has no scalefactor. It follows the one below it if that is a position,
      // and otherwise lies in the middle.
      int sent = band < bands.scaledCount() ? band : band - (bands.count() - bands.scaledCount());
      boolean middle = sent != band && !right.isZero(bands.start(sent), bands.start(sent + 1));
      int position = !middle ? positions.value(sent) : lowRate ? 0 : MIDDLE;
      boolean legal = lowRate ? middle || !positions.isAllOnes(sent) : position < SHARES.length;
      if ((ended & windows) != 0 || !legal) {
        if (HeaderWord.hasMiddleSide(header)) {
          rotate(left, right.lines(), from, to);
        }
      } else if (lowRate) {
        int intensityScale = granule.scalefacCompress & 1;
        float fade = FADES[((position + 1) >> 1) << intensityScale];
        boolean odd = (position & 1) == 1;
        pan(left, right.lines(), from, to, odd ? fade : 1, odd ? 1 : fade);
      } else {
        pan(left, right.lines(), from, to, SHARES[position], SHARES[6 - position]);
      }
    }
  }

  private static void rotate(float[] left, float[] right, int from, int to) {
    for (int line = from; line < to; line++) {
      float middle = left[line];
      float side = right[line];
      left[line] = (middle + side) * ROOT_OF_HALF;
      right[line] = (middle - side) * ROOT_OF_HALF;
    }
  }

  private static void pan(
      float[] left, float[] right, int from, int to, float leftGain, float rightGain) {
    for (int line = from; line < to; line++) {
      right[line] = left[line] * rightGain;
      left[line] *= leftGain;
    }
  }
}
