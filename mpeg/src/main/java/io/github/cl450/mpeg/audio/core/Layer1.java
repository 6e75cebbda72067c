package io.github.cl450.mpeg.audio.core;

import io.github.cl450.mpeg.audio.frame.HeaderWord;
import java.util.Arrays;

/** Reads and requantises the audio_data of Layer I (section 2.4.1.5). */
final class Layer1 {
  private static final int SLOTS = 12;
  private static final int FORBIDDEN_ALLOCATION = 15;

  // Indexed by 2 * subband + channel.
  private final int[] widths = new int[2 * Subbands.COUNT];
  private final int[] offsets = new int[2 * Subbands.COUNT];
  private final float[] steps = new float[2 * Subbands.COUNT];

  /** How many bits of audio_data the CRC covers. */
  static int protectedBits(int header) {
    return 4 * (Subbands.COUNT + (HeaderWord.channels(header) - 1) * HeaderWord.bound(header));
  }

  /** Returns false if the frame cannot be right. */
  boolean read(FrameBits bits, Subbands out) {
    int channels = HeaderWord.channels(bits.header());
    int bound = HeaderWord.bound(bits.header());
    int slotBits = 0;
    for (int subband = 0; subband < Subbands.COUNT; subband++) {
      for (int channel = 0; channel < channels; channel++) {
        int i = 2 * subband + channel;
        if (channel == 1 && subband >= bound) {
          widths[i] = widths[i - 1];
          offsets[i] = offsets[i - 1];
          continue;
        }
        int allocation = bits.read(4);
        if (allocation == FORBIDDEN_ALLOCATION) {
          return false;
        }
        widths[i] = allocation == 0 ? 0 : allocation + 1;
        offsets[i] = slotBits;
        slotBits += widths[i];
      }
    }
    int stride = 3 - channels;
    for (int i = 0; i < widths.length; i += stride) {
      if (widths[i] != 0) {
        steps[i] = Subbands.step(bits.read(6), (1 << widths[i]) - 1);
      }
    }
    if (!bits.holds(SLOTS * slotBits)) {
      return false;
    }
    for (int i = 0; i < widths.length; i += stride) {
      readSamples(bits, i, slotBits, out.row(i >> 1));
    }
    return true;
  }

  private void readSamples(FrameBits bits, int i, int slotBits, float[] row) {
    int first = (i & 1) * SLOTS;
    int width = widths[i];
    if (width == 0) {
      Arrays.fill(row, first, first + SLOTS, 0);
      return;
    }
    int zero = (1 << (width - 1)) - 1;
    int bit = bits.position() + offsets[i];
    float step = steps[i];
    for (int slot = first; slot < first + SLOTS; slot++, bit += slotBits) {
      row[slot] = ((int) (bits.at(bit) >>> -width) - zero) * step;
    }
  }
}
