package io.github.cl450.mpeg.io;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file opened at its first read: a disc folder can hold more files than a process may open. */
final class OnDemandSource implements ByteSource {
  private final Path path;
  private final long size;
  private @Nullable ByteSource file;
  private boolean closed;

  OnDemandSource(Path path, long size) {
    this.path = path;
    this.size = size;
  }

  @Override
  public synchronized int read(long position, byte[] into, int offset, int length)
      throws IOException {
    if (closed) {
      throw new ClosedChannelException();
    }
    if (file == null) {
      file = ByteSources.of(path);
    }
    return file.read(position, into, offset, length);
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
  public synchronized void close() throws IOException {
    closed = true;
    if (file != null) {
      file.close();
    }
  }
}
