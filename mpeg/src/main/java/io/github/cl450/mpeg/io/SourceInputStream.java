package io.github.cl450.mpeg.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** A byte source read from start to end. Closing it leaves the source open. */
public final class SourceInputStream extends InputStream {
  private final ByteSource source;
  private long position;

  public SourceInputStream(ByteSource source) {
    this.source = source;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, into.length);
    int count = length == 0 ? 0 : source.read(position, into, offset, length);
    position += Math.max(count, 0);
    return count;
  }
}
