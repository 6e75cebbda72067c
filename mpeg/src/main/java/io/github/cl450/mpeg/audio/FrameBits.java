package io.github.cl450.mpeg.audio;

import io.github.cl450.mpeg.audio.frame.HeaderWord;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads one frame's bits from a copy with zeros after it, so that no read needs a check. */
final class FrameBits {
  private static final VarHandle BIG_ENDIAN =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  /** More than the longest side information, which is read before its length is known. */
  private static final int PADDING = 192;

  /** A frame may lack this much, as when its encoder set padding_bit and wrote no padding. */
  private static final int TOLERATED_SHORTFALL_BITS = 32;

  private final byte[] bytes = new byte[HeaderWord.MAX_FRAME_LENGTH + PADDING];
  private int header;
  private int limit;
  private int position;

  /** Takes a frame and goes to its audio_data. */
  void load(byte[] data, int offset, int length) {
    System.arraycopy(data, offset, bytes, 0, length);
    Arrays.fill(bytes, length, length + PADDING, (byte) 0);
    header = (int) (at(0) >>> 32);
    limit = 8 * length;
    position = HeaderWord.hasCrc(header) ? 48 : 32;
  }

  int header() {
    return header;
  }

  int position() {
    return position;
  }

  /** Reads 1 to 32 bits. */
  int read(int count) {
    int value = (int) (at(position) >>> -count);
    position += count;
    return value;
  }

  /** At least 57 bits from a bit position on, in the top of the result. */
  long at(int bit) {
    return (long) BIG_ENDIAN.get(bytes, bit >>> 3) << (bit & 7);
  }

  /** Whether the frame has this many more bits. */
  boolean holds(int count) {
    return position + count <= limit + TOLERATED_SHORTFALL_BITS;
  }
}
