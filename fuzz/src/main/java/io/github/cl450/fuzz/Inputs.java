package io.github.cl450.fuzz;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Choices drawn from an input's checksum, so that the input itself stays a plain file. */
final class Inputs {
  private static final int[] CHUNKS = {1, 3, 7, 61, 188, 1000};
  private static final int MAX_MACROBLOCKS = 512;

  private Inputs() {}

  /** A number below {@code bound} that any change to the input is likely to change. */
  static int pick(byte[] input, int bound) {
    CRC32 crc = new CRC32();
    crc.update(input);
    return (int) (crc.getValue() % bound);
  }

  /** How many bytes to write at a time. */
  static int chunk(byte[] input) {
    return CHUNKS[pick(input, CHUNKS.length)];
  }

  /**
   * Lowers the height in sequence headers that claim a huge picture, which takes a thousand times
   * as long as a small one. About one input in a thousand keeps its claims.
   */
  static byte[] withSmallPictures(byte[] input) {
    if (pick(input, 1009) == 0) {
      return input;
    }
    ByteBuffer bytes = ByteBuffer.wrap(input.clone());
    for (int at = 0; at + 8 <= input.length; at++) {
      if (bytes.getInt(at) == 0x1B3) {
        int word = bytes.getInt(at + 4);
        int maxHeight = 16 * (MAX_MACROBLOCKS / ((word >>> 24) + 1));
        if (((word >> 8) & 0xFFF) > maxHeight) {
          bytes.putInt(at + 4, (word & ~0xFFF00) | (maxHeight << 8));
        }
      }
    }
    return bytes.array();
  }
}
