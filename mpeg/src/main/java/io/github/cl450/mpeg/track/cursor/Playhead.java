package io.github.cl450.mpeg.track.cursor;

import io.github.cl450.mpeg.video.stream.Ticks;
import java.io.IOException;

/** Where a cursor has come in time, and the seek that it has yet to carry out. */
final class Playhead {
  private final boolean seekable;

  /** The time of the latest picture or block; {@link Ticks#NONE} before the first since a seek. */
  long lastTime = Ticks.NONE;

  /** What comes before this time is passed over. */
  long target = Ticks.NONE;

  /** Whether the cursor must first go to an access point. A pipe only reads on. */
  boolean jumpPending;

  Playhead(boolean seekable) {
    this.seekable = seekable;
  }

  void seek(long time) throws IOException {
    if (!seekable && time <= lastTime) {
      throw new IOException("a pipe cannot be rewound");
    }
    target = time;
    jumpPending = seekable;
    lastTime = seekable ? Ticks.NONE : lastTime;
  }
}
