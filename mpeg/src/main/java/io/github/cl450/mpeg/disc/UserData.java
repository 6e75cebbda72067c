package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.Sectors.FORM_2_BYTES;

import io.github.cl450.mpeg.io.ByteSource;
import java.io.IOException;

/** The user data of Form 2 sectors as one stream. The file stays its owner's to close. */
final class UserData implements ByteSource {
  private final ByteSource file;
  private final long origin;
  private final int sectorSize;
  private final long maxSize;

  UserData(ByteSource file, long origin, int sectorSize, long sectors) {
    this.file = file;
    this.origin = origin;
    this.sectorSize = sectorSize;
    this.maxSize = sectors * FORM_2_BYTES;
  }

  /** Reads sectors into the caller's array and closes the gaps there, so it needs no buffer. */
  @Override
  public int read(long position, byte[] into, int offset, int length) throws IOException {
    if (position >= maxSize) {
      return -1;
    }
    int within = (int) (position % FORM_2_BYTES);
    long start = origin + position / FORM_2_BYTES * sectorSize + within;
    int count = file.read(start, into, offset, length);
    if (count < 0) {
      return -1;
    }
    int kept = Math.min(count, FORM_2_BYTES - within);
    for (int at = sectorSize - within; at < count; at += sectorSize) {
      int piece = Math.min(count - at, FORM_2_BYTES);
      System.arraycopy(into, offset + at, into, offset + kept, piece);
      kept += piece;
    }
    return (int) Math.min(kept, maxSize - position);
  }

  @Override
  public long size() {
    long size = file.size();
    return size == UNKNOWN_SIZE ? size : userBytesBefore(size);
  }

  @Override
  public boolean seekable() {
    return file.seekable();
  }

  @Override
  public long oldest() {
    return userBytesBefore(file.oldest());
  }

  private long userBytesBefore(long filePosition) {
    long bytes = Math.max(0, filePosition - origin);
    return Math.min(
        maxSize, bytes / sectorSize * FORM_2_BYTES + Math.min(bytes % sectorSize, FORM_2_BYTES));
  }

  @Override
  public void close() {}
}
