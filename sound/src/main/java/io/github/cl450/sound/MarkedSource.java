package io.github.cl450.sound;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSource;
import java.io.IOException;
import java.io.InputStream;

/** The start of a stream with marks, read without moving it. The stream's own mark is lost. */
final class MarkedSource implements ByteSource {
  /** Of the tags and chunks at the start, which the stream has to buffer while more is read. */
  private static final int MAX_WRAPPER_BYTES = 32 << 20;

  private final InputStream in;

  MarkedSource(InputStream in) {
    this.in = in;
  }

  /** Gives fewer bytes only at the end of the stream. */
  byte[] peek(long start, int length) throws IOException {
    if (start > MAX_WRAPPER_BYTES) {
      throw new MpegException(
          MpegException.Kind.LIMIT, "the tags are too long to look past", start);
    }
    in.mark((int) start + length + 1);
    try {
      // Not skip(), which may fail on a pipe or go past the end of a file.
      byte[] passed = new byte[(int) Math.min(start, 4096)];
      for (long left = start; left > 0; left -= passed.length) {
        in.readNBytes(passed, 0, (int) Math.min(left, passed.length));
      }
      return in.readNBytes(length);
    } finally {
      in.reset();
      // Or the stream would go on buffering up to the limit.
      in.mark(0);
    }
  }

  @Override
  public int read(long position, byte[] into, int offset, int length) throws IOException {
    byte[] bytes = peek(position, length);
    System.arraycopy(bytes, 0, into, offset, bytes.length);
    return bytes.length == 0 ? -1 : bytes.length;
  }

  @Override
  public long size() {
    return UNKNOWN_SIZE;
  }

  @Override
  public boolean seekable() {
    return true;
  }

  @Override
  public void close() {}
}
