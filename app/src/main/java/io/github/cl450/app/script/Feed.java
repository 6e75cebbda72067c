package io.github.cl450.app.script;

import io.github.cl450.app.io.Failure;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;

/** The parts of files that {@code feed} has queued, read as CMEM takes them. */
final class Feed {
  private static final int MAX_PARTS = 1 << 16;

  private record Part(Path file, long offset, long end, boolean endsFile) {}

  private final ArrayDeque<Part> parts = new ArrayDeque<>();
  private final byte[] buffer = new byte[1 << 16];
  private int first;
  private int last;
  private boolean atEndOfFile;

  void add(Path file, long offset, long length) throws IOException {
    long size = Files.size(file);
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new ScriptError("it is not a file that can be read");
    }
    if (offset > size) {
      throw new ScriptError("it has only " + size + " bytes");
    }
    if (parts.size() == MAX_PARTS) {
      throw new ScriptError("more than " + MAX_PARTS + " feeds are waiting");
    }
    long end = offset + Math.min(length, size - offset);
    parts.add(new Part(file, offset, end, end == size));
  }

  void clear() {
    parts.clear();
    first = last;
  }

  /**
   * The next word, or -1. Half a word waits for the next feed, unless it is the end of its file.
   */
  int nextWord() throws IOException {
    while (last - first < 2 && !parts.isEmpty()) {
      load(parts.remove());
    }
    if (last - first == 1 && atEndOfFile) {
      return (buffer[first++] & 0xFF) << 8;
    }
    if (last - first < 2) {
      return -1;
    }
    first += 2;
    return ((buffer[first - 2] & 0xFF) << 8) | (buffer[first - 1] & 0xFF);
  }

  private void load(Part part) throws IOException {
    System.arraycopy(buffer, first, buffer, 0, last - first);
    last -= first;
    first = 0;
    int count = (int) Math.min(buffer.length - last, part.end() - part.offset());
    try (RandomAccessFile file = new RandomAccessFile(part.file().toFile(), "r")) {
      file.seek(part.offset());
      file.readFully(buffer, last, count);
    } catch (IOException e) {
      throw Failure.about(part.file().toString(), e);
    }
    last += count;
    atEndOfFile = part.endsFile();
    if (part.offset() + count < part.end()) {
      parts.addFirst(new Part(part.file(), part.offset() + count, part.end(), part.endsFile()));
    }
  }
}
