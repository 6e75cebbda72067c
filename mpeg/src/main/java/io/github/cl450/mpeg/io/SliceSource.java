package io.github.cl450.mpeg.io;

import io.github.cl450.mpeg.Loss;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A part of another source. */
final class SliceSource implements ByteSource {
  private final ByteSource whole;
  private final long start;
  private final long maxLength;

  SliceSource(ByteSource whole, long start, long maxLength) {
    this.whole = whole;
    this.start = start;
    this.maxLength = maxLength;
  }

  @Override
  public int read(long position, byte[] into, int offset, int length) throws IOException {
    return position >= maxLength
        ? -1
        : whole.read(start + position, into, offset, (int) Math.min(length, maxLength - position));
  }

  @Override
  public long size() {
    long size = whole.size();
    return size == UNKNOWN_SIZE ? size : Math.min(maxLength, Math.max(0, size - start));
  }

  @Override
  public boolean seekable() {
    return whole.seekable();
  }

  @Override
  public long oldest() {
    return Math.max(0, whole.oldest() - start);
  }

  @Override
  public List<Loss> losses() {
    List<Loss> losses = new ArrayList<>();
    for (Loss loss : whole.losses()) {
      if (loss.position() >= start && loss.position() - start <= maxLength) {
        losses.add(ByteSources.moved(loss, -start));
      }
    }
    return losses;
  }

  @Override
  public void close() throws IOException {
    whole.close();
  }
}
