package io.github.cl450.mpeg.track.cursor;

import io.github.cl450.mpeg.system.StreamKind;

/** Where the readers of a pipe's pictures and of its sound are. Any thread may use it. */
public final class PipeWatch {
  /** As a position: nobody reads that kind. */
  static final long NOBODY = -1;

  private volatile long video = NOBODY;
  private volatile long audio = NOBODY;

  void note(StreamKind kind, long position) {
    if (kind == StreamKind.VIDEO) {
      video = position;
    } else {
      audio = position;
    }
  }

  long otherThan(StreamKind kind) {
    return kind == StreamKind.VIDEO ? audio : video;
  }
}
