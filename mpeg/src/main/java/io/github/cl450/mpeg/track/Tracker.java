package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.VideoSummary;
import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows one stream without decoding it: its format, its extent in time and, if asked, its keys.
 */
class Tracker {
  /** From this position on, a stamp's time is its ticks plus {@code shift}, or it is ignored. */
  private record Mapping(long position, long shift) {}

  final int streamId;
  final boolean indexing;
  final Keys keys;

  private final StreamKind kind;
  private final @Nullable String codec;
  private final List<Mapping> mappings = new ArrayList<>();
  private long bytes;
  private long units;
  private long firstTime;
  private long lastTime = Ticks.NONE;
  private long played;
  private long stampedStart = Ticks.NONE;

  Tracker(Chunk first, boolean indexing, long keyInterval) {
    keys = new Keys(keyInterval);
    streamId = first.streamId;
    kind = first.kind;
    codec = first.codec;
    this.indexing = indexing;
  }

  void accept(Chunk chunk) {
    bytes += chunk.length;
    if (indexing && chunk.pts != Packet.NO_STAMP) {
      long shift = chunk.time == Ticks.NONE ? Ticks.NONE : chunk.time - chunk.pts * Ticks.PER_STAMP;
      if (mappings.isEmpty() || mappings.get(mappings.size() - 1).shift() != shift) {
        mappings.add(new Mapping(chunk.position, shift));
      }
    }
  }

  void end() {}

  /** Whether the stream is of a codec whose pictures or frames are not counted. */
  boolean isForeign() {
    return true;
  }

  final long units() {
    return units;
  }

  /** When all that was accepted so far will have been presented. */
  long endTime() {
    return 0;
  }

  StreamInfo info() {
    return new StreamInfo(streamId, kind, codec == null ? "private data" : codec, null, null);
  }

  @Nullable VideoSummary videoSummary() {
    return null;
  }

  final StreamSummary summary() {
    return new StreamSummary(
        info(), bytes, units, Ticks.toUs(firstTime), Ticks.toUs(endTime()), videoSummary());
  }

  /** Counts a picture or a frame, in the order of presentation. */
  final void present(long time, long duration, boolean stamped) {
    firstTime = units++ == 0 ? time : firstTime;
    lastTime = time;
    stampedStart = stamped && stampedStart == Ticks.NONE ? time - played : stampedStart;
    played += duration;
  }

  /** When the stream starts, counted back from its first stamp; {@link Ticks#NONE} without one. */
  final long stampedStart() {
    return stampedStart;
  }

  final long lastTime() {
    return lastTime;
  }

  /** The time that the timeline gave this chunk. */
  final long timeOf(Chunk chunk) {
    int index = mappingAt(chunk.position);
    long shift = index < 0 ? Ticks.NONE : mappings.get(index).shift();
    return shift == Ticks.NONE ? Ticks.NONE : chunk.pts * Ticks.PER_STAMP + shift;
  }

  private int mappingAt(long position) {
    int low = -1;
    for (int high = mappings.size(); high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (mappings.get(middle).position() <= position) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
