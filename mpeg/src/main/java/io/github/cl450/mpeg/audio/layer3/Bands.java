package io.github.cl450.mpeg.audio.layer3;

/**
 * The scalefactor bands of one sample rate and kind of block (table B.8), in the order in which
 * their scalefactors and lines are sent: the long ones first, then each short one three times, once
 * for each window.
 */
final class Bands {
  static final int MAX_COUNT = 39;
  static final int WINDOWS = 3;

  /** The short band at which a mixed block goes on from its long ones. */
  private static final int FIRST_SHORT_OF_MIXED = 3;

  private final int longCount;
  private final int[] starts;
  private final int[] order = new int[Spectrum.LINES];

  /** The three kinds of block at one sample rate. */
  record Kinds(int sampleRate, Bands longBlock, Bands shortBlock, Bands mixedBlock) {
    static Kinds of(int sampleRate) {
      int[] longs = longWidths(sampleRate);
      int[] shorts = shortWidths(sampleRate);
      return new Kinds(
          sampleRate,
          new Bands(longs, longs.length, shorts, shorts.length),
          new Bands(longs, 0, shorts, 0),
          new Bands(longs, sampleRate >= 32_000 ? 8 : 6, shorts, FIRST_SHORT_OF_MIXED));
    }
  }

  private Bands(int[] longs, int longCount, int[] shorts, int firstShort) {
    this.longCount = longCount;
    starts = new int[longCount + WINDOWS * (shorts.length - firstShort) + 1];
    for (int band = 0; band < count(); band++) {
      int width =
          band < longCount ? longs[band] : shorts[firstShort + (band - longCount) / WINDOWS];
      starts[band + 1] = starts[band] + width;
      if (band >= longCount) {
        int first = starts[band - window(band)] + window(band);
        for (int i = 0; i < width; i++) {
          order[first + WINDOWS * i] = starts[band] + i;
        }
      }
    }
  }

  private static int[] longWidths(int sampleRate) {
    return switch (sampleRate) {
      case 48_000 ->
          new int[] {4, 4, 4, 4, 4, 4, 6, 6, 6, 8, 10, 12, 16, 18, 22, 28, 34, 40, 46, 54, 54, 192};
      case 44_100 ->
          new int[] {4, 4, 4, 4, 4, 4, 6, 6, 8, 8, 10, 12, 16, 20, 24, 28, 34, 42, 50, 54, 76, 158};
      case 32_000 ->
          new int[] {
            4, 4, 4, 4, 4, 4, 6, 6, 8, 10, 12, 16, 20, 24, 30, 38, 46, 56, 68, 84, 102, 26
          };
      case 24_000 ->
          new int[] {
            6, 6, 6, 6, 6, 6, 8, 10, 12, 14, 16, 18, 22, 26, 32, 38, 46, 54, 62, 70, 76, 36
          };
      case 8_000 ->
          new int[] {
            12, 12, 12, 12, 12, 12, 16, 20, 24, 28, 32, 40, 48, 56, 64, 76, 90, 2, 2, 2, 2, 2
          };
      default ->
          new int[] {
            6, 6, 6, 6, 6, 6, 8, 10, 12, 14, 16, 20, 24, 28, 32, 38, 46, 52, 60, 68, 58, 54
          };
    };
  }

  private static int[] shortWidths(int sampleRate) {
    return switch (sampleRate) {
      case 48_000 -> new int[] {4, 4, 4, 4, 6, 6, 10, 12, 14, 16, 20, 26, 66};
      case 44_100 -> new int[] {4, 4, 4, 4, 6, 8, 10, 12, 14, 18, 22, 30, 56};
      case 32_000 -> new int[] {4, 4, 4, 4, 6, 8, 12, 16, 20, 26, 34, 42, 12};
      case 24_000 -> new int[] {4, 4, 4, 6, 8, 10, 12, 14, 18, 24, 32, 44, 12};
      case 22_050 -> new int[] {4, 4, 4, 6, 6, 8, 10, 14, 18, 26, 32, 42, 18};
      case 8_000 -> new int[] {8, 8, 8, 12, 16, 20, 24, 28, 36, 2, 2, 2, 26};
      default -> new int[] {4, 4, 4, 6, 8, 10, 12, 14, 18, 24, 30, 40, 18};
    };
  }

  int count() {
    return starts.length - 1;
  }

  int longCount() {
    return longCount;
  }

  /** How many bands have a scalefactor: all but the highest, in each window. */
  int scaledCount() {
    return count() - (longCount == count() ? 1 : WINDOWS);
  }

  /** The first line of a band; 576 for any after the last. */
  int start(int band) {
    return starts[Math.min(band, count())];
  }

  /** The window of a short band. */
  int window(int band) {
    return (band - longCount) % WINDOWS;
  }

  /**
   * Where a window's line of a short block was sent, given three times the line plus the window.
   */
  int sentAt(int index) {
    return order[index];
  }

  /** How many subbands the lines before this one reach into. */
  int subbandsBefore(int line) {
    int end = line;
    if (line > start(longCount)) {
      // The windows of a short band lie side by side, so any of its lines may be its highest.
      int band = longCount;
      while (start(band) < line) {
        band += WINDOWS;
      }
      end = start(band);
    }
    return (end + Imdct.LINES - 1) / Imdct.LINES;
  }
}
