package io.github.cl450.mpeg.track.payload;

import io.github.cl450.mpeg.system.StreamKind;

/**
 * The streams that a reader asks for.
 *
 * @param video an id, {@link StreamChoice#FIRST} or {@link StreamChoice#NONE}; {@code audio}
 *     likewise
 * @param still whether the track is a still, whose streams are one picture in several sizes
 */
public record StreamRequest(int video, int audio, boolean still) {
  public int id(StreamKind kind) {
    return kind == StreamKind.VIDEO ? video : audio;
  }

  /** With a stream of a kind named, unless the id is negative. */
  public StreamRequest with(StreamKind kind, int id) {
    return id < 0
        ? this
        : kind == StreamKind.VIDEO
            ? new StreamRequest(id, audio, still)
            : new StreamRequest(video, id, still);
  }
}
