package io.github.cl450.mpeg.audio.layer3;

import io.github.cl450.mpeg.audio.frame.HeaderWord;
import io.github.cl450.mpeg.simd.Longs;

/**
 * The bit reservoir: the main data of the latest frames, without their headers and side
 * information. It knows how much of it a frame may claim, and reads its bits.
 */
final class Reservoir {
  /** The largest main_data_begin. */
  private static final int REACH = 511;

  private static final int UNKNOWN = Integer.MAX_VALUE;

  /** With room to spare, so that a granule is checked against its end only once. */
  private final byte[] bytes =
      new byte[REACH + HeaderWord.MAX_FRAME_LENGTH + HuffmanDecoder.MAX_OVERRUN_BYTES];

  private int size;
  private int position;

  // Of the frame before: its main_data_begin, and the bytes that it left for this one.
  private int previousBegin = UNKNOWN;
  private int unused = UNKNOWN;

  void clear() {
    size = 0;
    forgetPreviousFrame();
  }

  /**
   * Says that junk lay before the next frame. It may have been a frame, so the reservoir is kept
   * only if the main data goes on where it left off, or as far back as before in a full reservoir.
   */
  void crossGap(int mainDataBegin) {
    if (mainDataBegin != unused && mainDataBegin != previousBegin) {
      clear();
    }
  }

  /** Adds the main data of a frame whose side information is of no use. */
  void add(byte[] data, int offset, int length) {
    int kept = Math.min(size, REACH);
    System.arraycopy(bytes, size - kept, bytes, 0, kept);
    System.arraycopy(data, offset, bytes, kept, length);
    size = kept + length;
    forgetPreviousFrame();
  }

  /**
   * Adds the main data that a frame carries, and goes to the start of that which it uses.
   *
   * @return false if any of that is missing, or was used by the frame before
   */
  boolean open(byte[] data, int offset, int length, int mainDataBegin, int usedBits) {
    boolean present = mainDataBegin <= Math.min(size, unused);
    add(data, offset, length);
    int left = mainDataBegin + length - (usedBits + 7) / 8;
    if (left < 0) {
      return false;
    }
    previousBegin = mainDataBegin;
    unused = left;
    position = 8 * (size - length - mainDataBegin);
    return present;
  }

  private void forgetPreviousFrame() {
    previousBegin = UNKNOWN;
    unused = UNKNOWN;
  }

  int position() {
    return position;
  }

  void seek(int bit) {
    position = bit;
  }

  /** Reads 0 to 31 bits. */
  int read(int count) {
    int value = top(at(position), count);
    position += count;
    return value;
  }

  /** At least 57 bits from a bit position on, in the top of the result. */
  long at(int bit) {
    return Longs.getBigEndian(bytes, bit >>> 3) << (bit & 7);
  }

  /** The first 0 to 31 of some bits. */
  static int top(long bits, int count) {
    return (int) (bits >>> 1 >>> (63 - count));
  }
}
