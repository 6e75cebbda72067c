package io.github.cl450.mpeg.audio.frame;

import java.util.Objects;

/**
 * The bytes written and not yet consumed, addressed from the first of them.
 *
 * <p>Looking past them gives zeros and, before the end of the stream, marks the backlog as starved.
 * A decision that starved is thrown away and made again later, so none depends on the chunking.
 */
final class Backlog {
  private byte[] data = new byte[2 * HeaderWord.MAX_FRAME_LENGTH];
  private int start;
  private int limit;
  private long position;
  private boolean ended;
  private boolean starved;

  void write(byte[] source, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, source.length);
    if (ended) {
      throw new IllegalStateException("write after end");
    }
    if (length > data.length - limit) {
      int size = size();
      int needed = Math.addExact(size, length);
      // Room for as much again as is moved keeps the cost of moving linear.
      int roomy = (int) Math.min((long) needed + size, Integer.MAX_VALUE - 8);
      byte[] target = roomy > data.length ? new byte[Math.max(roomy, data.length / 2 * 3)] : data;
      System.arraycopy(data, start, target, 0, size);
      data = target;
      start = 0;
      limit = size;
    }
    System.arraycopy(source, offset, data, limit, length);
    limit += length;
  }

  void end() {
    ended = true;
  }

  void reset() {
    start = 0;
    limit = 0;
    position = 0;
    ended = false;
  }

  byte[] data() {
    return data;
  }

  /** The index in {@link #data} of the first byte. */
  int start() {
    return start;
  }

  int size() {
    return limit - start;
  }

  /** How many bytes were consumed. */
  long position() {
    return position;
  }

  void consume(int count) {
    start += count;
    position += count;
  }

  void beginDecision() {
    starved = false;
  }

  boolean starved() {
    return starved;
  }

  boolean has(int count) {
    if (count <= size()) {
      return true;
    }
    starved |= !ended;
    return false;
  }

  /** Whether the stream ends exactly here. */
  boolean endsAt(int at) {
    return !has(at + 1) && at == size();
  }

  /** Four bytes, big-endian. */
  int word(int at) {
    if (!has(at + 4)) {
      return 0;
    }
    int i = start + at;
    return data[i] << 24
        | (data[i + 1] & 0xFF) << 16
        | (data[i + 2] & 0xFF) << 8
        | (data[i + 3] & 0xFF);
  }
}
