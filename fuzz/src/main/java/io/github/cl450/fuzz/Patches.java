package io.github.cl450.fuzz;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Inputs that change a file too large to be an input itself: a byte that picks the original, then
 * any number of patches, each a 24-bit offset, an 8-bit length and the bytes. A patch of no bytes
 * cuts the file off.
 */
final class Patches {
  private static final int MAX_BYTES = 255;

  private Patches() {}

  /** An input that changes nothing, but puts a part of an original into the fuzzer's hands. */
  static byte[] exposing(List<byte[]> originals, int index, int from, int to) {
    ByteArrayOutputStream input = new ByteArrayOutputStream();
    input.write(index);
    for (int at = from; at < to; at += MAX_BYTES) {
      int length = Math.min(MAX_BYTES, to - at);
      input.writeBytes(ByteBuffer.allocate(4).putInt((at << 8) | length).array());
      input.write(originals.get(index), at, length);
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
      end = length == 0 ? at : end;
      patches.get(file, at, Math.min(length, Math.min(patches.remaining(), file.length - at)));
    }
    return end == file.length ? file : Arrays.copyOf(file, end);
  }
}
