package io.github.cl450.mpeg.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/** A channel that can seek. */
final class ChannelSource implements ByteSource {
  private final SeekableByteChannel channel;
  private final long start;
  private final long size;

  private ChannelSource(SeekableByteChannel channel, long start, long size) {
    this.channel = channel;
    this.start = start;
    this.size = size;
  }

  /** Null for a channel that only has the type, such as a FileChannel on a FIFO. */
  static @Nullable ByteSource ifSeekable(SeekableByteChannel channel) {
    try {
      long start = channel.position();
      long size = channel.position(start).size() - start;
      return size > 0 ? new ChannelSource(channel, start, size) : null;
    } catch (IOException | UnsupportedOperationException cannotSeek) {
      return null;
    }
  }

  @Override
  public synchronized int read(long position, byte[] into, int offset, int length)
      throws IOException {
    if (position >= size) {
      return -1;
    }
    // A pending interrupt would close the channel for every reader.
    boolean interrupted = Thread.interrupted();
    try {
      ByteBuffer buffer = ByteBuffer.wrap(into, offset, (int) Math.min(length, size - position));
      channel.position(start + position);
      int count;
      do {
        count = channel.read(buffer);
      } while (count == 0 && length > 0);
      return count;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public boolean seekable() {
    return true;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
