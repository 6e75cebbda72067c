package io.github.cl450.c.differential;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** Bytes that come in pieces whose sizes depend on their positions, as in {@code films.c}. */
final class ShortReads implements SeekableByteChannel {
  private final byte[] bytes;
  private final int longest;
  private long position;

  ShortReads(byte[] bytes, int longest) {
    this.bytes = bytes;
    this.longest = longest;
  }

  /** The same bytes as a pipe. */
  InputStream asStream() {
    return new InputStream() {
      @Override
      public int read() {
        throw new UnsupportedOperationException("the decoder reads arrays");
      }

      @Override
      public int read(byte[] into, int offset, int length) {
        return ShortReads.this.read(ByteBuffer.wrap(into, offset, length));
      }
    };
  }

  @Override
  public int read(ByteBuffer into) {
    if (position >= bytes.length) {
      return -1;
    }
    int count =
        (int)
            Math.min(
                Math.min(into.remaining(), bytes.length - position), 1 + position * 7919 % longest);
    into.put(bytes, (int) position, count);
    position += count;
    return count;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public SeekableByteChannel position(long to) {
    position = to;
    return this;
  }

  @Override
  public long size() {
    return bytes.length;
  }

  @Override
  public int write(ByteBuffer from) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public void close() {}
}
