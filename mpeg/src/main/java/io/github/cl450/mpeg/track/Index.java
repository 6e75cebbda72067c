package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.TrackSummary;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a pass over a title's headers has found. The pass goes only as far as questions need, a
 * chunk at a time, so that one thread may seek while another waits for the duration.
 */
public final class Index {
  private static final long PROBE_BYTES = 4 << 20;
  private static final long PROBE_TIME = 3 * Ticks.PER_SECOND;

  private final Title title;
  private final ChunkReader reader;
  private final Trackers trackers;
  private final Timeline timeline;
  private long reached = -1;

  public Index(Title title) {
    this.title = title;
    reader = new ChunkReader(title);
    // A pipe cannot go to a key, and may never end.
    trackers = new Trackers(title.bytes().seekable());
    timeline = new Timeline(trackers);
  }

  /** The streams that start within the first seconds, and any others met since. */
  public synchronized List<StreamInfo> streams() throws IOException {
    while (reached < PROBE_BYTES && trackers.endTime() < PROBE_TIME && step()) {
      // The step is all there is to do.
    }
    List<StreamInfo> streams = new ArrayList<>();
    for (Tracker tracker : trackers.all()) {
      streams.add(tracker.info());
    }
    return List.copyOf(streams);
  }

  public TrackSummary summary() throws IOException {
    while (step()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted while reading the headers");
      }
    }
    List<StreamSummary> streams = new ArrayList<>();
    List<Long> entryPointsUs = new ArrayList<>();
    for (Tracker tracker : trackers.all()) {
      streams.add(tracker.summary());
      if (tracker instanceof VideoTracker && entryPointsUs.isEmpty()) {
        addEntryPoints(tracker.keys.all(), entryPointsUs);
      }
    }
    return new TrackSummary(
        Ticks.toUs(trackers.endTime()), List.copyOf(streams), List.copyOf(entryPointsUs));
  }

  public long entryPointUs(int index) throws IOException {
    List<Long> times = summary().entryPointsUs();
    return index >= 0 && index < times.size() ? times.get(index) : -1;
  }

  /** The last key of a stream that is not later than {@code time}, or null if there is none. */
  @Nullable Key keyAt(int streamId, long time) throws IOException {
    while (stepUnlessPast(streamId, time)) {
      // The step is all there is to do.
    }
    return search(streamId, time);
  }

  /** The time that a reading from the start gives this chunk. */
  synchronized long timeOf(Chunk chunk) throws IOException {
    if (chunk.pts == Packet.NO_STAMP) {
      return Ticks.NONE;
    }
    while (reached < chunk.position && step()) {
      // The step is all there is to do.
    }
    Tracker tracker = trackers.get(chunk.streamId);
    return tracker == null ? Ticks.NONE : tracker.timeOf(chunk);
  }

  synchronized List<String> warnings() {
    return trackers.warnings();
  }

  private void addEntryPoints(List<Key> keys, List<Long> timesUs) {
    int index = 0;
    for (long position : title.entryPoints()) {
      while (index < keys.size() && keys.get(index).position() < position) {
        index++;
      }
      if (index < keys.size()) {
        timesUs.add(Ticks.toUs(keys.get(index).time()));
      }
    }
  }

  private synchronized @Nullable Key search(int streamId, long time) {
    Tracker tracker = trackers.get(streamId);
    return tracker == null ? null : tracker.keys.at(time);
  }

  private synchronized boolean stepUnlessPast(int streamId, long time) throws IOException {
    Tracker tracker = trackers.get(streamId);
    return (tracker == null || tracker.lastTime() <= time) && step();
  }

  private synchronized boolean step() throws IOException {
    Chunk chunk = reader.next(timeline);
    reached = chunk == null ? Long.MAX_VALUE : chunk.position;
    return chunk != null;
  }
}
