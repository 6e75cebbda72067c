package io.github.cl450.mpeg.audio.core;

import io.github.cl450.mpeg.audio.frame.HeaderWord;
import java.util.Arrays;

/**
 * Reads and requantises the audio_data of Layer II (section 2.4.1.6).
 *
 * <p>The twelve granules of a frame share one layout, so a subband's codes lie at a fixed distance
 * from each other. Reading them subband by subband keeps the choice of quantiser out of the loop.
 */
final class Layer2 {
  private static final int SLOTS = 36;
  private static final int PARTS = 3;
  private static final int GRANULES = 12;

  private static final int[] TRIPLES_OF_3 = triples(3);
  private static final int[] TRIPLES_OF_5 = triples(5);
  private static final int[] TRIPLES_OF_9 = triples(9);

  // Indexed by 2 * subband + channel.
  private final int[] levels = new int[2 * Subbands.COUNT];
  private final int[] offsets = new int[2 * Subbands.COUNT];
  private final int[] scfsi = new int[2 * Subbands.COUNT];
  private final float[] steps = new float[PARTS * 2 * Subbands.COUNT];

  private int end;
  private int stride;
  private int granuleBits;

  /**
   * For each grouped code, its three samples as signed bytes, the first one lowest. Codes past the
   * standard's last come from encoders that overshoot, and mean a third sample above the top level.
   */
  private static int[] triples(int levels) {
    int[] table = new int[1 << bitsPerGranule(levels)];
    int zero = levels / 2;
    for (int code = 0; code < table.length; code++) {
      int first = code % levels - zero;
      int second = code / levels % levels - zero;
      int third = code / levels / levels - zero;
      table[code] = (first & 0xFF) | (second & 0xFF) << 8 | third << 16;
    }
    return table;
  }

  private static int bitsPerGranule(int levels) {
    return switch (levels) {
      case 3 -> 5;
      case 5 -> 7;
      case 9 -> 10;
      default -> 3 * Integer.bitCount(levels);
    };
  }

  /** Reads the part of audio_data that the CRC covers, and returns its length in bits. */
  int readProtected(FrameBits bits) {
    int start = bits.position();
    readAllocation(bits);
    for (int i = 0; i < end; i += stride) {
      if (levels[i] != 0) {
        scfsi[i] = bits.read(2);
      }
    }
    return bits.position() - start;
  }

  /** Returns false if the frame cannot be right. */
  boolean read(FrameBits bits, Subbands out) {
    readProtected(bits);
    for (int i = 0; i < end; i += stride) {
      if (levels[i] != 0) {
        readScalefactors(bits, i);
      }
    }
    if (!bits.holds(GRANULES * granuleBits)) {
      return false;
    }
    for (int i = 0; i < end; i += stride) {
      readSamples(bits, i, out.row(i >> 1));
    }
    out.silence(end >> 1);
    return true;
  }

  private void readAllocation(FrameBits bits) {
    AllocationTable table = AllocationTable.of(bits.header());
    int bound = HeaderWord.bound(bits.header());
    end = 2 * table.sblimit();
    stride = 3 - HeaderWord.channels(bits.header());
    granuleBits = 0;
    for (int i = 0; i < end; i += stride) {
      if ((i & 1) == 1 && i >> 1 >= bound) {
        levels[i] = levels[i - 1];
        offsets[i] = offsets[i - 1];
      } else {
        levels[i] = table.readLevels(bits, i >> 1);
        offsets[i] = granuleBits;
        granuleBits += bitsPerGranule(levels[i]);
      }
    }
  }

  private void readScalefactors(FrameBits bits, int i) {
    int selection = scfsi[i];
    int first = bits.read(6);
    int second = selection == 0 || selection == 3 ? bits.read(6) : first;
    int third = selection <= 1 ? bits.read(6) : second;
    steps[PARTS * i] = Subbands.step(first, levels[i]);
    steps[PARTS * i + 1] = Subbands.step(second, levels[i]);
    steps[PARTS * i + 2] = Subbands.step(third, levels[i]);
  }

  private void readSamples(FrameBits bits, int i, float[] row) {
    int first = (i & 1) * SLOTS;
    switch (levels[i]) {
      case 0 -> Arrays.fill(row, first, first + SLOTS, 0);
      case 3 -> readGrouped(bits, i, TRIPLES_OF_3, row, first);
      case 5 -> readGrouped(bits, i, TRIPLES_OF_5, row, first);
      case 9 -> readGrouped(bits, i, TRIPLES_OF_9, row, first);
      default -> readSeparate(bits, i, row, first);
    }
  }

  private void readGrouped(FrameBits bits, int i, int[] triples, float[] row, int first) {
    int width = Integer.numberOfTrailingZeros(triples.length);
    int bit = bits.position() + offsets[i];
    for (int granule = 0; granule < GRANULES; granule++, bit += granuleBits) {
      float step = steps[PARTS * i + (granule >> 2)];
      int triple = triples[(int) (bits.at(bit) >>> -width)];
      int slot = first + 3 * granule;
      row[slot] = (byte) triple * step;
      row[slot + 1] = (byte) (triple >> 8) * step;
      row[slot + 2] = (triple >> 16) * step;
    }
  }

  private void readSeparate(FrameBits bits, int i, float[] row, int first) {
    int mask = levels[i];
    int width = Integer.bitCount(mask);
    int zero = mask >> 1;
    int bit = bits.position() + offsets[i];
    for (int granule = 0; granule < GRANULES; granule++, bit += granuleBits) {
      float step = steps[PARTS * i + (granule >> 2)];
      long codes = bits.at(bit) >>> (64 - 3 * width);
      int slot = first + 3 * granule;
      row[slot] = ((int) (codes >>> (2 * width)) - zero) * step;
      row[slot + 1] = (((int) (codes >>> width) & mask) - zero) * step;
      row[slot + 2] = (((int) codes & mask) - zero) * step;
    }
  }
}
