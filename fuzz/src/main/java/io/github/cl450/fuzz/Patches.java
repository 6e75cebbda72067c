package io.github.cl450.fuzz;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Inputs that change a file too large to be an input itself: a byte that picks the original, then
 * any number of patches, each a 24-bit offset, an 8-bit length and the bytes. A last patch of no
 * bytes cuts the file off.
 */
final class Patches {
  private static final int MAX_BYTES = 255;

  private Patches() {}

  /**
   * An input that changes nothing, but puts some bytes of an original into the fuzzer's hands. Make
   * one for each original: of several that take the same course, the fuzzer keeps only one.
   */
  static byte[] exposing(List<byte[]> originals, int index, BitSet exposed) {
    byte[] original = originals.get(index);
    ByteArrayOutputStream input = new ByteArrayOutputStream();
    input.write(index);
    for (int at = exposed.nextSetBit(0); at >= 0 && at < original.length; ) {
      int length = Math.min(MAX_BYTES, Math.min(exposed.nextClearBit(at), original.length) - at);
      input.writeBytes(ByteBuffer.allocate(4).putInt((at << 8) | length).array());
      input.write(original, at, length);
      at = exposed.nextSetBit(at + length);
    }
    return input.toByteArray();
  }

  static byte[] apply(List<byte[]> originals, byte[] input) {
    ByteBuffer patches = ByteBuffer.wrap(input);
    int index = patches.hasRemaining() ? (patches.get() & 0xFF) % originals.size() : 0;
    byte[] file = originals.get(index).clone();
    int end = file.length;
    while (patches.remaining() >= 4) {
      int header = patches.getInt();
      int at = (header >>> 8) % file.length;
      int length = header & 0xFF;
      end = length == 0 && !patches.hasRemaining() ? at : end;
      patches.get(file, at, Math.min(length, Math.min(patches.remaining(), file.length - at)));
    }
    return end == file.length ? file : Arrays.copyOf(file, end);
  }
}
