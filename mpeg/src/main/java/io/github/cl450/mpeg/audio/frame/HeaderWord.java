package io.github.cl450.mpeg.audio.frame;

/** The fields of a frame's 32-bit header (section 2.4.1.3). All but the first need a valid one. */
public final class HeaderWord {
  /** In bytes. Only free format can come near it. */
  public static final int MAX_FRAME_LENGTH = 4096;

  /** The most bytes from the start of a frame to the end of what its CRC covers. */
  public static final int MAX_PROTECTED_LENGTH = 48;

  /** syncword, ID, layer and sampling_frequency. */
  private static final int STREAM_FIELDS = 0xFFFE_0C00;

  /** All but padding_bit, private_bit, mode_extension and the choice of stereo or joint stereo. */
  private static final int STEADY_FIELDS = 0xFFFF_FC8F;

  private static final int MPEG_1 = 3;
  private static final int MPEG_2 = 2;
  private static final int MPEG_2_5 = 0;

  private static final int[] SAMPLE_RATES = {44_100, 48_000, 32_000};
  private static final int[][] KILOBITS = {
    {0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448},
    {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
    {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
  };
  private static final int[][] LSF_KILOBITS = {
    {0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256},
    {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160},
  };

  private HeaderWord() {}

  public static boolean isValid(int word) {
    int version = version(word);
    return word >>> 21 == 0x7FF
        && (version >= MPEG_2 || (version == MPEG_2_5 && layer(word) == 3))
        && layer(word) != 4
        && bitRateIndex(word) != 15
        && samplingFrequency(word) != 3;
  }

  public static int layer(int word) {
    return 4 - ((word >> 17) & 3);
  }

  public static boolean hasCrc(int word) {
    return (word & 0x1_0000) == 0;
  }

  public static boolean isFreeFormat(int word) {
    return bitRateIndex(word) == 0;
  }

  /** In bit/s; 0 for free format. */
  public static int bitRate(int word) {
    int row = layer(word) - 1;
    int[] kilobits = isLowRate(word) ? LSF_KILOBITS[Math.min(row, 1)] : KILOBITS[row];
    return 1000 * kilobits[bitRateIndex(word)];
  }

  public static int sampleRate(int word) {
    return SAMPLE_RATES[samplingFrequency(word)] >> Math.min(2, MPEG_1 - version(word));
  }

  public static int channels(int word) {
    return mode(word) == 3 ? 1 : 2;
  }

  /** The first subband whose samples both channels share; 32 if there is none. */
  public static int bound(int word) {
    return mode(word) == 1 ? 4 + 4 * ((word >> 4) & 3) : 32;
  }

  /** Whether it has one of the sample rates of MPEG-2 or MPEG-2.5. */
  public static boolean isLowRate(int word) {
    return version(word) != MPEG_1;
  }

  /** Whether a frame of Layer III is in MS stereo. */
  public static boolean hasMiddleSide(int word) {
    return mode(word) == 1 && (word & 0x20) != 0;
  }

  /** Whether a frame of Layer III is in intensity stereo. */
  public static boolean hasIntensity(int word) {
    return mode(word) == 1 && (word & 0x10) != 0;
  }

  /** The bytes of Layer III's side information. */
  public static int sideInfoLength(int word) {
    if (isLowRate(word)) {
      return channels(word) == 1 ? 9 : 17;
    }
    return channels(word) == 1 ? 17 : 32;
  }

  /** The bytes of a Layer III frame's header, CRC and side information. */
  public static int mainDataOffset(int word) {
    return (hasCrc(word) ? 6 : 4) + sideInfoLength(word);
  }

  /** The bytes of a frame that is not in free format. */
  public static int length(int word) {
    return unpaddedLength(word, bitRate(word)) + paddingLength(word);
  }

  static int mode(int word) {
    return (word >> 6) & 3;
  }

  /** Bytes in a slot, the unit of a frame's length. */
  static int slotLength(int word) {
    return layer(word) == 1 ? 4 : 1;
  }

  static int paddingLength(int word) {
    return ((word >> 9) & 1) * slotLength(word);
  }

  /** The bytes of a frame at a bit rate, without padding. */
  static int unpaddedLength(int word, int bitRate) {
    int slot = slotLength(word);
    return (int) ((long) bitRate * samples(word) / (8L * slot * sampleRate(word))) * slot;
  }

  /**
   * The bit rate that gives a length: whole kbit/s if that fits, since lengths are rounded down.
   */
  static int measuredBitRate(int word, int unpaddedLength) {
    int least = (int) ((8L * unpaddedLength * sampleRate(word) - 1) / samples(word)) + 1;
    int whole = (least + 999) / 1000 * 1000;
    return unpaddedLength(word, whole) == unpaddedLength ? whole : least;
  }

  /** Whether {@code other} is a header of the same layer and sample rate. */
  public static boolean sameStream(int word, int other) {
    return ((word ^ other) & STREAM_FIELDS) == 0 && isValid(other);
  }

  /** Whether two headers differ only in what changes within a stream of constant bit rate. */
  static boolean alike(int word, int other) {
    return ((word ^ other) & STEADY_FIELDS) == 0;
  }

  /** A number below 4096 that tells layer, sample rate, bit rate and mode. */
  static int formatKey(int word) {
    return ((word >> 17) & 15) << 8 | ((word >> 10) & 63) << 2 | mode(word);
  }

  /** In a frame, for each channel. */
  public static int samples(int word) {
    if (layer(word) == 1) {
      return 384;
    }
    return layer(word) == 3 && isLowRate(word) ? 576 : 1152;
  }

  private static int version(int word) {
    return (word >> 19) & 3;
  }

  private static int bitRateIndex(int word) {
    return (word >> 12) & 15;
  }

  private static int samplingFrequency(int word) {
    return (word >> 10) & 3;
  }
}
