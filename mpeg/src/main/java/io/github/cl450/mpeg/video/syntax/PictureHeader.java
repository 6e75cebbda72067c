package io.github.cl450.mpeg.video.syntax;

import io.github.cl450.mpeg.video.PictureType;

/** The fields of a picture header that decoding needs. Reusable. */
public final class PictureHeader {
  private static final PictureType[] TYPES = PictureType.values();

  public int temporalReference;
  public PictureType type = PictureType.I;
  public boolean fullPelForward;

  /** 1 to 7, or the forbidden 0, which the decoder takes as 1. */
  public int forwardFCode;

  public boolean fullPelBackward;
  public int backwardFCode;

  private int extraPosition;

  /**
   * Reads the bytes after the start code, from an array with {@link Bits#PADDING}. Extra
   * information is left to the search for the first slice.
   *
   * @return false if the header is cut short or its picture_coding_type is not one of the four
   */
  public boolean parse(byte[] data, int start, int end) {
    int position = 8 * start;
    int codingType = end - start < 4 ? 0 : Bits.field(data, position + 10, 3);
    if (codingType < 1 || codingType > TYPES.length) {
      return false;
    }
    temporalReference = Bits.field(data, position, 10);
    type = TYPES[codingType - 1];
    position += 13 + 16; // vbv_delay
    boolean backward = type == PictureType.B;
    boolean forward = backward || type == PictureType.P;
    fullPelForward = forward && Bits.field(data, position, 1) == 1;
    forwardFCode = forward ? Bits.field(data, position + 1, 3) : 1;
    fullPelBackward = backward && Bits.field(data, position + 4, 1) == 1;
    backwardFCode = backward ? Bits.field(data, position + 5, 3) : 1;
    extraPosition = position + (forward ? 4 : 0) + (backward ? 4 : 0);
    return !forward || end - start > 4;
  }

  /**
   * Whether the header just parsed is followed by the zeros that lead to a start code, as one made
   * of chance bytes hardly is. Extra information that reaches {@code end} gets the benefit of
   * doubt.
   */
  public boolean endsCleanly(byte[] data, int end) {
    int position = extraPosition;
    while (position < 8 * end - 24 && Bits.field(data, position, 1) == 1) {
      position += 9; // extra_information_picture
    }
    return position >= 8 * end - 24 || Bits.field(data, position, 24) == 0;
  }

  public void copyFrom(PictureHeader other) {
    temporalReference = other.temporalReference;
    type = other.type;
    fullPelForward = other.fullPelForward;
    forwardFCode = other.forwardFCode;
    fullPelBackward = other.fullPelBackward;
    backwardFCode = other.backwardFCode;
  }
}
