package io.github.cl450.mpeg.track.payload;

import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.source.Title;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Pulls the payloads of a title, from any position. They have no times yet. */
public final class PayloadReader {
  private final ByteSource source;
  private final PayloadCutter cutter;
  private final byte[] buffer = new byte[1 << 16];
  private long position;
  private boolean ended;

  public PayloadReader(Title title) {
    source = title.bytes();
    cutter = new PayloadCutter(title.layout());
  }

  /** How far the title is read. */
  public long position() {
    return position;
  }

  public void seek(long to) {
    position = to;
    ended = false;
    cutter.reset(to);
  }

  /** The next payload; null at the end. */
  public @Nullable Payload next() throws IOException {
    Payload payload;
    while ((payload = poll()) == null && read()) {
      // The reading is all there is to do.
    }
    return payload;
  }

  /** The next payload among the bytes already read, or null. */
  public @Nullable Payload poll() {
    return cutter.next();
  }

  /** Reads once more, after {@link #poll} gave null; false if the end was met before. */
  public boolean read() throws IOException {
    if (ended) {
      return false;
    }
    int count = source.read(position, buffer, 0, buffer.length);
    if (count < 0) {
      ended = true;
      cutter.end();
    } else {
      position += count;
      cutter.write(buffer, 0, count);
    }
    return true;
  }
}
