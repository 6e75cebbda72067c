package io.github.cl450.mpeg.io;

import io.github.cl450.mpeg.Loss;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Bytes read by position, so that several readers, on any threads, can each go their own pace. */
public interface ByteSource extends Closeable {
  /** What {@link #size} gives for a pipe that has not ended. */
  long UNKNOWN_SIZE = -1;

  /** Reads at least one byte and at most {@code length}; gives their number, or -1 at the end. */
  int read(long position, byte[] into, int offset, int length) throws IOException;

  /** The length in bytes, or {@link #UNKNOWN_SIZE}. */
  long size();

  /** False for a pipe, which keeps only a window of its latest bytes. */
  boolean seekable();

  /** The lowest position that can still be read: 0, but for a pipe whose window has moved on. */
  default long oldest() {
    return 0;
  }

  /**
   * What the reads so far, by any reader, have found to be missing: each place once, in order of
   * position, and a bounded number of them. Any thread may ask.
   */
  default List<Loss> losses() {
    return List.of();
  }
}
