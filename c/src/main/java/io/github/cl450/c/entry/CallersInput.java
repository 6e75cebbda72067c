package io.github.cl450.c.entry;

import io.github.cl450.mpeg.io.ByteSource;
import java.io.IOException;
import java.io.InputStream;

/** The bytes that the glue reads: from memory, from a file, or through the caller's callbacks. */
final class CallersInput extends InputStream implements ByteSource {
  private final long size;
  private long streamed;

  /** {@code size} is {@link #UNKNOWN_SIZE} for a pipe. */
  CallersInput(long size) {
    this.size = size;
  }

  @Override
  public int read(long position, byte[] into, int offset, int length) throws IOException {
    if (seekable() && position >= size) {
      return -1;
    }
    int wanted = seekable() ? (int) Math.min(length, size - position) : length;
    int count = wanted == 0 ? 0 : Natives.read(position, into, offset, wanted);
    if (count < 0) {
      throw new IOException(RuntimeEntry.text(Natives.readFailure()));
    }
    return count == 0 && wanted > 0 ? -1 : count;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = read(streamed, into, offset, length);
    streamed += Math.max(0, count);
    return count;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public boolean seekable() {
    return size != UNKNOWN_SIZE;
  }

  /** The glue closes what it opened. */
  @Override
  public void close() {}
}
