package io.github.cl450.mpeg.audio.core;

import io.github.cl450.mpeg.audio.frame.HeaderWord;
import io.github.cl450.mpeg.simd.Longs;
import java.util.Arrays;

/** Reads one frame's bits from a copy with zeros after it, so that no read needs a check. */
public final class FrameBits {
  /** More than the longest side information, which is read before its length is known. */
  private static final int PADDING = 192;

  /** A frame may lack this much, as when its encoder set padding_bit and wrote no padding. */
  private static final int TOLERATED_SHORTFALL_BITS = 32;

  private final byte[] bytes = new byte[HeaderWord.MAX_FRAME_LENGTH + PADDING];
  private int header;
  private int limit;
  private int position;
  private int samplesEnd;

  /** Takes a frame and goes to its audio_data. */
  public void load(byte[] data, int offset, int length) {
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
  public int read(int count) {
    int value = (int) (at(position) >>> -count);
    position += count;
    return value;
  }

  /** At least 57 bits from a bit position on, in the top of the result. */
  long at(int bit) {
    return Longs.getBigEndian(bytes, bit >>> 3) << (bit & 7);
  }

  /** Notes that this many bits of samples follow, and tells whether the frame has them. */
  boolean holds(int count) {
    samplesEnd = position + count;
    return samplesEnd <= limit + TOLERATED_SHORTFALL_BITS;
  }

  int samplesEnd() {
    return samplesEnd;
  }
}
