package io.github.cl450.chd;

import io.github.cl450.mpeg.io.ByteSource;
import java.io.IOException;

/** The sectors of some frames, one after the other. The file stays its owner's to close. */
final class TrackBytes implements ByteSource {
  private final Hunks hunks;
  private final long firstFrame;
  private final long frames;
  private final int sectorSize;

  TrackBytes(Hunks hunks, long firstFrame, long frames, int sectorSize) {
    this.hunks = hunks;
    this.firstFrame = firstFrame;
    this.frames = frames;
    this.sectorSize = sectorSize;
  }

  /** One sector at most, so that no hunk is unpacked for a reader that is only looking ahead. */
  @Override
  public int read(long position, byte[] into, int offset, int length) throws IOException {
    if (position >= size()) {
      return -1;
    }
    long frame = firstFrame + position / sectorSize;
    int within = (int) (position % sectorSize);
    int count = Math.min(length, sectorSize - within);
    byte[] hunk = hunks.get((int) (frame / hunks.framesEach()));
    int at = (int) (frame % hunks.framesEach()) * ChdHeader.FRAME_BYTES + within;
    System.arraycopy(hunk, at, into, offset, count);
    return count;
  }

  @Override
  public long size() {
    return frames * sectorSize;
  }

  @Override
  public boolean seekable() {
    return true;
  }

  @Override
  public void close() {}
}
