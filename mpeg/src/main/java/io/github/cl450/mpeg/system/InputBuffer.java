package io.github.cl450.mpeg.system;

import java.util.Objects;

/** The bytes written to a demultiplexer and not yet parsed: {@code data[start, limit)}. */
final class InputBuffer {
  byte[] data = new byte[1 << 13];
  int start;
  int limit;
  boolean ended;

  /** The position in the stream of {@code data[0]}. */
  private long origin;

  void write(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (ended) {
      throw new IllegalStateException("write after end");
    }
    if (length > data.length - limit) {
      int kept = limit - start;
      // Room for as much again as is kept, so that small writes do not each move it all.
      long wanted = 2L * kept + length;
      byte[] target =
          wanted <= data.length
              ? data
              : new byte[(int) Math.min(wanted + (1 << 13), Integer.MAX_VALUE - 8)];
      System.arraycopy(data, start, target, 0, kept);
      data = target;
      origin += start;
      start = 0;
      limit = kept;
    }
    System.arraycopy(bytes, offset, data, limit, length);
    limit += length;
  }

  void reset(long position) {
    origin = position;
    start = 0;
    limit = 0;
    ended = false;
  }

  /** The position in the stream of {@code data[start]}. */
  long position() {
    return origin + start;
  }

  /** Whether bytes before index {@code end} are missing and may still come. */
  boolean awaits(int end) {
    return end > limit && !ended;
  }
}
