package io.github.cl450.mpeg.io;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;

/** A regular file. Not a FileChannel, which one reader's interrupt would close for all. */
final class FileSource implements ByteSource {
  private final RandomAccessFile file;
  private final long size;

  FileSource(File name) throws IOException {
    size = name.length();
    file = new RandomAccessFile(name, "r");
  }

  @Override
  public synchronized int read(long position, byte[] into, int offset, int length)
      throws IOException {
    if (position >= size) {
      return -1;
    }
    file.seek(position);
    return file.read(into, offset, (int) Math.min(length, size - position));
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
    file.close();
  }
}
