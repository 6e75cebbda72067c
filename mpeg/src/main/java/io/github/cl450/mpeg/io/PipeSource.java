package io.github.cl450.mpeg.io;

import static io.github.cl450.mpeg.io.ByteSources.PIPE_WINDOW_BYTES;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A stream, with its latest bytes kept in a ring so that readers can lag and go back. */
final class PipeSource implements ByteSource {
  private static final int CHUNK_BYTES = 1 << 16;

  private final InputStream stream;

  /** Also the lock of the one reader that waits for the stream; the others can use the ring. */
  private final byte[] chunk = new byte[CHUNK_BYTES];

  /** A power of two long. It wraps only once it has its full size. */
  private byte[] ring = new byte[CHUNK_BYTES];

  private volatile long received;
  private volatile boolean ended;

  PipeSource(InputStream stream) {
    this.stream = stream;
  }

  @Override
  public int read(long position, byte[] into, int offset, int length) throws IOException {
    while (position >= received && !ended) {
      synchronized (chunk) {
        if (position >= received && !ended) {
          receive();
        }
      }
    }
    return position >= received ? -1 : copy(position, into, offset, length);
  }

  private void receive() throws IOException {
    int count = stream.read(chunk, 0, chunk.length);
    if (count < 0) {
      ended = true;
    } else {
      append(count);
    }
  }

  private synchronized void append(int count) {
    long total = received + count;
    if (total > ring.length && ring.length < PIPE_WINDOW_BYTES) {
      ring = Arrays.copyOf(ring, 2 * ring.length);
    }
    int at = (int) (received & (ring.length - 1));
    int first = Math.min(count, ring.length - at);
    System.arraycopy(chunk, 0, ring, at, first);
    System.arraycopy(chunk, first, ring, 0, count - first);
    received = total;
  }

  private synchronized int copy(long position, byte[] into, int offset, int length)
      throws IOException {
    if (position < oldest()) {
      throw new IOException(
          "cannot go back to byte "
              + position
              + " of a pipe, which keeps only its latest "
              + (PIPE_WINDOW_BYTES >> 20)
              + " MiB; save it to a file first");
    }
    int count = (int) Math.min(length, received - position);
    int at = (int) (position & (ring.length - 1));
    int first = Math.min(count, ring.length - at);
    System.arraycopy(ring, at, into, offset, first);
    System.arraycopy(ring, 0, into, offset + first, count - first);
    return count;
  }

  @Override
  public long size() {
    return ended ? received : UNKNOWN_SIZE;
  }

  @Override
  public boolean seekable() {
    return false;
  }

  @Override
  public long oldest() {
    return Math.max(0, received - PIPE_WINDOW_BYTES);
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
