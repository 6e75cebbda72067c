package io.github.cl450.mpeg.video.syntax;

import java.util.Arrays;

/** The fields of a sequence_header. Reusable, since streams repeat it twice a second. */
public final class SequenceHeader {
  /** Bytes after the start code when both matrices are loaded. */
  public static final int MAX_LENGTH = 8 + 2 * 64;

  private static final byte[] DEFAULT_INTRA = {
    8, 16, 19, 22, 26, 27, 29, 34, //
    16, 16, 22, 24, 27, 29, 34, 37, //
    19, 22, 26, 27, 29, 34, 34, 38, //
    22, 22, 26, 27, 29, 34, 37, 40, //
    22, 26, 27, 29, 32, 35, 40, 48, //
    26, 27, 29, 32, 35, 40, 48, 58, //
    26, 27, 29, 34, 38, 46, 56, 69, //
    27, 29, 35, 38, 46, 56, 69, 83
  };

  public int horizontalSize;
  public int verticalSize;
  public int pelAspectRatio;
  public int pictureRate;
  public int bitRate;
  public boolean markerBit;
  public int vbvBufferSize;
  public boolean constrainedParameters;
  public boolean loadIntraMatrix;
  public boolean loadNonIntraMatrix;

  /** Unsigned, row by row. */
  public final byte[] intraMatrix = new byte[64];

  /** Unsigned, row by row. */
  public final byte[] nonIntraMatrix = new byte[64];

  /** A header of no size, with the default matrices. */
  public SequenceHeader() {
    resetUnloadedMatrices();
  }

  /**
   * Reads the bytes after the start code, from an array with {@link Bits#PADDING}.
   *
   * @return the index after the header, or -1 if it does not end by {@code end}
   */
  public int parse(byte[] data, int start, int end) {
    if (end - start < 8) {
      return -1;
    }
    int position = 8 * start;
    horizontalSize = Bits.field(data, position, 12);
    verticalSize = Bits.field(data, position + 12, 12);
    pelAspectRatio = Bits.field(data, position + 24, 4);
    pictureRate = Bits.field(data, position + 28, 4);
    bitRate = Bits.field(data, position + 32, 18);
    markerBit = Bits.field(data, position + 50, 1) == 1;
    vbvBufferSize = Bits.field(data, position + 51, 10);
    constrainedParameters = Bits.field(data, position + 61, 1) == 1;
    loadIntraMatrix = Bits.field(data, position + 62, 1) == 1;
    position += 63;
    if (loadIntraMatrix && (position = readMatrix(data, position, end, intraMatrix)) < 0) {
      return -1;
    }
    loadNonIntraMatrix = Bits.field(data, position++, 1) == 1;
    if (loadNonIntraMatrix && (position = readMatrix(data, position, end, nonIntraMatrix)) < 0) {
      return -1;
    }
    resetUnloadedMatrices();
    return position / 8;
  }

  /** The bytes after the start code that a header has, as far as those before {@code end} tell. */
  public static int leastLength(byte[] data, int start, int end) {
    int length = start + 8 <= end && (data[start + 7] & 2) != 0 ? 8 + 64 : 8;
    return start + length <= end && (data[start + length - 1] & 1) != 0 ? length + 64 : length;
  }

  /** Whether {@code data} holds, at {@code index}, the extension that makes a stream MPEG-2. */
  public static boolean isSequenceExtension(byte[] data, int index) {
    int position = 8 * (index + StartCode.LENGTH);
    return StartCode.at(data, index) == StartCode.EXTENSION
        && Bits.field(data, position, 4) == 1 // extension_start_code_identifier
        && Bits.field(data, position + 13, 2) != 0 // chroma_format
        && Bits.field(data, position + 31, 1) == 1; // marker_bit
  }

  /** Drops the loaded matrices. */
  public void useDefaultMatrices() {
    loadIntraMatrix = false;
    loadNonIntraMatrix = false;
    resetUnloadedMatrices();
  }

  /** Puts the standard's default into each matrix whose load flag is clear. */
  public void resetUnloadedMatrices() {
    if (!loadIntraMatrix) {
      System.arraycopy(DEFAULT_INTRA, 0, intraMatrix, 0, 64);
    }
    if (!loadNonIntraMatrix) {
      Arrays.fill(nonIntraMatrix, (byte) 16);
    }
  }

  /** Whether a matrix holds the forbidden value 0. The intra DC entry is never used. */
  public boolean hasZeroInMatrix() {
    for (int i = 0; i < 64; i++) {
      if ((i > 0 && intraMatrix[i] == 0) || nonIntraMatrix[i] == 0) {
        return true;
      }
    }
    return false;
  }

  public boolean hasSizeOf(SequenceHeader other) {
    return horizontalSize == other.horizontalSize && verticalSize == other.verticalSize;
  }

  /** Whether pictures decode and display alike under both. Some encoders vary bit_rate at will. */
  public boolean decodesLike(SequenceHeader other) {
    return hasSizeOf(other)
        && pelAspectRatio == other.pelAspectRatio
        && pictureRate == other.pictureRate
        && Arrays.equals(intraMatrix, other.intraMatrix)
        && Arrays.equals(nonIntraMatrix, other.nonIntraMatrix);
  }

  public void copyFrom(SequenceHeader other) {
    horizontalSize = other.horizontalSize;
    verticalSize = other.verticalSize;
    pelAspectRatio = other.pelAspectRatio;
    pictureRate = other.pictureRate;
    bitRate = other.bitRate;
    markerBit = other.markerBit;
    vbvBufferSize = other.vbvBufferSize;
    constrainedParameters = other.constrainedParameters;
    loadIntraMatrix = other.loadIntraMatrix;
    loadNonIntraMatrix = other.loadNonIntraMatrix;
    System.arraycopy(other.intraMatrix, 0, intraMatrix, 0, 64);
    System.arraycopy(other.nonIntraMatrix, 0, nonIntraMatrix, 0, 64);
  }

  /** Writes the header, start code first, and gives the index after it. */
  public int write(byte[] into, int start) {
    int length = StartCode.LENGTH + 8 + (loadIntraMatrix ? 64 : 0) + (loadNonIntraMatrix ? 64 : 0);
    Arrays.fill(into, start, start + length, (byte) 0);
    int position = put(into, 8 * start, 0x100 | StartCode.SEQUENCE_HEADER, 32);
    position = put(into, position, (horizontalSize << 12) | verticalSize, 24);
    position = put(into, position, (pelAspectRatio << 4) | pictureRate, 8);
    position = put(into, position, (bitRate << 1) | (markerBit ? 1 : 0), 19);
    position = put(into, position, (vbvBufferSize << 1) | (constrainedParameters ? 1 : 0), 11);
    position = putMatrix(into, position, loadIntraMatrix, intraMatrix);
    return putMatrix(into, position, loadNonIntraMatrix, nonIntraMatrix) / 8;
  }

  private static int readMatrix(byte[] data, int position, int end, byte[] matrix) {
    if (position + 8 * 64 > 8 * end) {
      return -1;
    }
    for (int i = 0; i < 64; i++) {
      matrix[ZigZag.raster(i)] = (byte) Bits.field(data, position + 8 * i, 8);
    }
    return position + 8 * 64;
  }

  private static int putMatrix(byte[] into, int position, boolean load, byte[] matrix) {
    int next = put(into, position, load ? 1 : 0, 1);
    for (int i = 0; load && i < 64; i++) {
      next = put(into, next, matrix[ZigZag.raster(i)], 8);
    }
    return next;
  }

  private static int put(byte[] into, int position, int value, int width) {
    for (int i = 0; i < width; i++) {
      int at = position + i;
      into[at >> 3] |= (byte) (((value >>> (width - 1 - i)) & 1) << (7 - (at & 7)));
    }
    return position + width;
  }
}
