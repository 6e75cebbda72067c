package io.github.cl450.mpeg.track.scan;

import io.github.cl450.mpeg.video.stream.Sequence;
import io.github.cl450.mpeg.video.stream.Ticks;
import org.jspecify.annotations.Nullable;

/**
 * A place at which decoding can start: an I-picture or an audio frame.
 *
 * @param position of the packet in which it begins
 * @param offset how far into that packet's payload
 * @param time when it is presented, in {@link Ticks}
 * @param sequence for a picture, the header in force
 * @param group for a picture, the latest group header
 * @param samples for an audio frame, how many samples come from it on before the padding
 * @param padding for an audio frame, the encoder's padding that is cut off after those
 */
public record AccessPoint(
    long position,
    int offset,
    long time,
    @Nullable Sequence sequence,
    int group,
    long samples,
    int padding) {
  /** A picture's. */
  AccessPoint(long position, int offset, long time, @Nullable Sequence sequence, int group) {
    this(position, offset, time, sequence, group, 0, 0);
  }

  /** Is told of the access points of each stream, in order of time. */
  public interface Listener {
    void found(int streamId, AccessPoint point);
  }
}
