package io.github.cl450.mpeg.disc.sector;

import io.github.cl450.mpeg.io.ByteSource;
import java.io.IOException;
import java.util.Arrays;

/** Some bytes of a file in an array, with zeros for those before its start and after its end. */
final class FileWindow {
  /** The most bytes that can be asked for at once, and how many stay behind when it moves on. */
  static final int REACH = 4 * SectorFormat.WITH_SUBCHANNEL_BYTES;

  final byte[] data;

  private final ByteSource file;
  private final int readAhead;
  private long start;
  private int filled;

  FileWindow(ByteSource file, int readAhead) {
    this.file = file;
    this.readAhead = readAhead;
    data = new byte[2 * REACH + readAhead];
  }

  /** Loads bytes, and gives the index of the first. Earlier indexes then no longer hold. */
  int load(long position, int length) throws IOException {
    if (position < start || position > start + filled + REACH) {
      start = position;
      filled = 0;
    } else if (position + length > start + data.length) {
      int dropped = (int) (position - REACH - start);
      filled -= dropped;
      start += dropped;
      System.arraycopy(data, dropped, data, 0, filled);
    }
    int at = (int) (position - start);
    while (filled < at + length) {
      fill(Math.min(data.length, Math.max(at + length, filled + readAhead)));
    }
    return at;
  }

  /** One read, so that a pipe is never waited on for more than is needed. */
  private void fill(int limit) throws IOException {
    long next = start + filled;
    int count = next < 0 ? -1 : file.read(next, data, filled, limit - filled);
    if (count < 0) {
      count = (int) Math.min(limit - filled, next < 0 ? -next : Long.MAX_VALUE);
      Arrays.fill(data, filled, filled + count, (byte) 0);
    }
    filled += count;
  }

  /** The position after the last byte that has been loaded. */
  long loadedEnd() {
    return start + filled;
  }

  /** The file's length, or the highest number while a pipe has not ended. */
  long fileEnd() {
    long size = file.size();
    return size == ByteSource.UNKNOWN_SIZE ? Long.MAX_VALUE : size;
  }
}
