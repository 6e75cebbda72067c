package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tracker for each stream of a multiplex. */
final class Trackers {
  /** Two days of a Video CD, or five hours of nothing but I-pictures. */
  private static final long MAX_KEY_BYTES = 32 << 20;

  private final StreamTable<Tracker> table = new StreamTable<>();
  private final boolean indexing;
  private long keyBytes;
  private boolean ended;

  Trackers(boolean indexing) {
    this.indexing = indexing;
  }

  /** Tells whether the chunk has {@linkplain Chunk#content content}. */
  boolean accept(Chunk chunk) {
    Tracker tracker = table.get(chunk.streamId);
    if (tracker == null) {
      if (table.isFull()) {
        return false;
      }
      tracker =
          switch (chunk.kind) {
            case VIDEO -> new VideoTracker(chunk, indexing);
            case AUDIO -> new AudioTracker(chunk, indexing);
            default -> new Tracker(chunk, false, 0);
          };
      table.add(chunk.streamId, tracker);
    }
    long units = tracker.units();
    keyBytes -= tracker.keys.bytes();
    tracker.accept(chunk);
    keyBytes += tracker.keys.bytes();
    if (keyBytes > MAX_KEY_BYTES) {
      thinKeys();
    }
    return tracker.units() > units || tracker.isForeign();
  }

  private void thinKeys() {
    keyBytes = 0;
    for (Tracker tracker : all()) {
      tracker.keys.thin();
      keyBytes += tracker.keys.bytes();
    }
  }

  void end() {
    if (!ended) {
      ended = true;
      for (Tracker tracker : all()) {
        tracker.end();
      }
    }
  }

  @Nullable Tracker get(int streamId) {
    return table.get(streamId);
  }

  List<Tracker> all() {
    return table.values();
  }

  /** The earliest start that rests on a stamp, or 0 if there is none. */
  long startTime() {
    long start = Ticks.NONE;
    for (Tracker tracker : all()) {
      long own = tracker.stampedStart();
      start = start == Ticks.NONE || (own != Ticks.NONE && own < start) ? own : start;
    }
    return start == Ticks.NONE ? 0 : start;
  }

  long endTime() {
    long end = 0;
    for (Tracker tracker : all()) {
      end = Math.max(end, tracker.endTime());
    }
    return end;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Tracker tracker : all()) {
      StreamInfo info = tracker.info();
      if (info.kind() == StreamKind.OTHER_AUDIO) {
        warnings.add(
            "audio stream " + info.label() + " is " + info.codec() + ", which is not decoded");
      }
    }
    return warnings;
  }

  /** The codec of the first video stream that is not MPEG-1, or null. */
  @Nullable String foreignVideo() {
    for (Tracker tracker : all()) {
      if (tracker.info().kind() == StreamKind.OTHER_VIDEO) {
        return tracker.info().codec();
      }
    }
    return null;
  }
}
