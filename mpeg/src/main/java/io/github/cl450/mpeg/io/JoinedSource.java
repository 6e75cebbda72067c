package io.github.cl450.mpeg.io;

import io.github.cl450.mpeg.Loss;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Seekable sources, one after the other. */
final class JoinedSource implements ByteSource {
  private final List<ByteSource> parts;

  JoinedSource(List<ByteSource> parts) {
    this.parts = List.copyOf(parts);
  }

  @Override
  public int read(long position, byte[] into, int offset, int length) throws IOException {
    long within = position;
    for (ByteSource part : parts) {
      if (within < part.size()) {
        return part.read(within, into, offset, length);
      }
      within -= part.size();
    }
    return -1;
  }

  @Override
  public long size() {
    long size = 0;
    for (ByteSource part : parts) {
      size += part.size();
    }
    return size;
  }

  @Override
  public boolean seekable() {
    return true;
  }

  @Override
  public List<Loss> losses() {
    List<Loss> losses = new ArrayList<>();
    long start = 0;
    for (ByteSource part : parts) {
      for (Loss loss : part.losses()) {
        losses.add(ByteSources.moved(loss, start));
      }
      start += part.size();
    }
    return losses;
  }

  @Override
  public void close() throws IOException {
    try (OpenFiles all = new OpenFiles()) {
      parts.forEach(all::add);
    }
  }
}
