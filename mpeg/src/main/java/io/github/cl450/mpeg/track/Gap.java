package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.MpegException;

/** Counts the bytes since the last picture or sound, so that endless junk comes to an end. */
final class Gap {
  /** Well above the largest coded picture, and twelve minutes of a Video CD. */
  private static final int MAX_BYTES = 128 << 20;

  private long bytes;

  /** Counts bytes that were read at a position. */
  void widen(int count, long position) throws MpegException {
    bytes += count;
    if (bytes > MAX_BYTES) {
      throw new MpegException(
          "no picture or sound in " + (MAX_BYTES >> 20) + " MiB, the limit, up to byte " + position,
          position);
    }
  }

  void close() {
    bytes = 0;
  }
}
