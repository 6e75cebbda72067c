package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tracker for each stream of a multiplex. */
final class Trackers {
  private final StreamTable<Tracker> table = new StreamTable<>();
  private final boolean indexing;
  private boolean ended;

  Trackers(boolean indexing) {
    this.indexing = indexing;
  }

  void accept(Chunk chunk) {
    Tracker tracker = table.get(chunk.streamId);
    if (tracker == null) {
      if (table.isFull()) {
        return;
      }
      tracker =
          switch (chunk.kind) {
            case VIDEO -> new VideoTracker(chunk, indexing);
            case AUDIO -> new AudioTracker(chunk, indexing);
            default -> new Tracker(chunk, false);
          };
      table.add(chunk.streamId, tracker);
    }
    tracker.accept(chunk);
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
