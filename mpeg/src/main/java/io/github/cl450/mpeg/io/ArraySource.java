package io.github.cl450.mpeg.io;

/** Bytes in memory. */
final class ArraySource implements ByteSource {
  private final byte[] bytes;

  ArraySource(byte[] bytes) {
    this.bytes = bytes;
  }

  @Override
  public int read(long position, byte[] into, int offset, int length) {
    if (position >= bytes.length) {
      return -1;
    }
    int count = (int) Math.min(length, bytes.length - position);
    System.arraycopy(bytes, (int) position, into, offset, count);
    return count;
  }

  @Override
  public long size() {
    return bytes.length;
  }

  @Override
  public boolean seekable() {
    return true;
  }

  @Override
  public void close() {}
}
