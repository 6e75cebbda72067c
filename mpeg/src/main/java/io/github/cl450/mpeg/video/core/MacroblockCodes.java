package io.github.cl450.mpeg.video.core;

import io.github.cl450.mpeg.video.PictureType;

/**
 * Lookup tables for the codes of the macroblock layer, indexed by the next bits. An entry holds the
 * code's length in its low byte and its value above; 0 stands for an invalid code.
 */
final class MacroblockCodes {
  static final int QUANT = 1;
  static final int FORWARD = 2;
  static final int BACKWARD = 4;
  static final int PATTERN = 8;
  static final int INTRA = 16;

  /** In {@link #ADDRESS_INCREMENT}; the value after it is macroblock_stuffing. */
  static final int ESCAPE = 34;

  static final int[] ADDRESS_INCREMENT = numbered(CodeTables.ADDRESS_INCREMENT, 1, 11);
  static final int[] BLOCK_PATTERN = numbered(CodeTables.BLOCK_PATTERN, 1, 9);
  static final int[] DC_SIZE_LUMINANCE = numbered(CodeTables.DC_SIZE_LUMINANCE, 0, 8);
  static final int[] DC_SIZE_CHROMINANCE = numbered(CodeTables.DC_SIZE_CHROMINANCE, 0, 8);

  /** The value is the magnitude; the length leaves out the sign bit. */
  static final int[] MOTION = numbered(CodeTables.MOTION, 0, 10);

  private static final int BOTH = FORWARD | BACKWARD;

  // Tables B.2a to B.2d.
  private static final int[] I_TYPES = types("1 01", INTRA, QUANT | INTRA);
  private static final int[] P_TYPES =
      types(
          "1 01 001 00011 00010 00001 000001",
          FORWARD | PATTERN,
          PATTERN,
          FORWARD,
          INTRA,
          QUANT | FORWARD | PATTERN,
          QUANT | PATTERN,
          QUANT | INTRA);
  private static final int[] B_TYPES =
      types(
          "10 11 010 011 0010 0011 00011 00010 000011 000010 000001",
          BOTH,
          BOTH | PATTERN,
          BACKWARD,
          BACKWARD | PATTERN,
          FORWARD,
          FORWARD | PATTERN,
          INTRA,
          QUANT | BOTH | PATTERN,
          QUANT | FORWARD | PATTERN,
          QUANT | BACKWARD | PATTERN,
          QUANT | INTRA);
  private static final int[] D_TYPES = types("1", INTRA);

  private MacroblockCodes() {}

  /** The macroblock_type table of a picture, indexed by six bits. */
  static int[] macroblockTypes(PictureType type) {
    return switch (type) {
      case I -> I_TYPES;
      case P -> P_TYPES;
      case B -> B_TYPES;
      case D -> D_TYPES;
    };
  }

  private static int[] numbered(String table, int firstValue, int indexBits) {
    int[] lookup = new int[1 << indexBits];
    int value = firstValue;
    for (String code : CodeTables.codes(table)) {
      CodeTables.enter(lookup, code, (value++ << 8) | code.length());
    }
    return lookup;
  }

  private static int[] types(String table, int... flags) {
    int[] lookup = new int[1 << 6];
    int index = 0;
    for (String code : CodeTables.codes(table)) {
      CodeTables.enter(lookup, code, (flags[index++] << 8) | code.length());
    }
    return lookup;
  }
}
