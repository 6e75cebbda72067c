package io.github.cl450.mpeg.video.syntax;

import java.nio.ByteBuffer;

/** The fields of a group_of_pictures header, read from its 27 bits held in an int. */
public final class GroupHeader {
  /** Bytes after the start code. */
  public static final int LENGTH = 4;

  private GroupHeader() {}

  /** Reads the bytes after the start code, from an array with {@link Bits#PADDING}. */
  public static int parse(byte[] data, int start) {
    return Bits.field(data, 8 * start, 27);
  }

  /** Writes the header, start code first, as that of a group cut off from the one before it. */
  public static int writeWithBrokenLink(int header, byte[] into, int start) {
    int bits = (header & ~3) | (1 << 14) | 1;
    return ByteBuffer.wrap(into)
        .position(start)
        .putInt(0x100 | StartCode.GROUP)
        .putInt(bits << 5)
        .position();
  }

  /** The twelve bits of drop_frame_flag, time_code_hours and time_code_minutes. */
  public static int hoursAndMinutes(int header) {
    return header >>> 15;
  }

  public static boolean markerBit(int header) {
    return (header & (1 << 14)) != 0;
  }

  /** The twelve bits of time_code_seconds and time_code_pictures. */
  public static int secondsAndPictures(int header) {
    return (header >>> 2) & 0xFFF;
  }

  /** Whether the time code has its marker bit, and each of its fields is within its range. */
  public static boolean isLegal(int header) {
    return markerBit(header)
        && ((header >>> 21) & 31) < 24
        && ((header >>> 15) & 63) < 60
        && ((header >>> 8) & 63) < 60
        && ((header >>> 2) & 63) < 60;
  }

  public static boolean closedGop(int header) {
    return (header & 2) != 0;
  }

  public static boolean brokenLink(int header) {
    return (header & 1) != 0;
  }
}
