package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.system.StreamKind;

/** Picks one stream's chunks out of a multiplex. */
public final class Selection {
  /** As a stream's id: the first of its kind. */
  public static final int FIRST = -1;

  /** As a stream's id: none at all. */
  public static final int NONE = -2;

  private final StreamKind kind;
  private int streamId;
  private boolean found;

  public Selection(StreamKind kind, int streamId) {
    this.kind = kind;
    this.streamId = streamId;
  }

  public boolean takes(Chunk chunk) {
    if (chunk.kind != kind || (streamId != FIRST && streamId != chunk.streamId)) {
      return false;
    }
    streamId = chunk.streamId;
    found = true;
    return true;
  }

  /** Whether a chunk has been taken. */
  boolean isFound() {
    return found;
  }

  int streamId() {
    return streamId;
  }
}
