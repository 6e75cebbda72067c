package io.github.cl450.mpeg.track.index;

import io.github.cl450.mpeg.PictureSize;
import io.github.cl450.mpeg.StreamSelection;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.TrackSummary;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.io.Interrupts;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.payload.StreamRequest;
import io.github.cl450.mpeg.track.scan.AccessPoint;
import io.github.cl450.mpeg.track.scan.MultiplexScanner;
import io.github.cl450.mpeg.track.scan.StreamScanner;
import io.github.cl450.mpeg.track.scan.StreamSelector;
import io.github.cl450.mpeg.track.time.TimedReader;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a pass over a title's headers has found. The pass goes only as far as questions need, a
 * payload at a time, so that one thread may seek while another waits for the duration.
 */
public final class TrackIndex {
  private static final long PROBE_BYTES = 4 << 20;
  private static final long PROBE_TIME = 3 * Ticks.PER_SECOND;

  /** What {@link #place} finds a payload to be. */
  public enum Placement {
    /** Of the stream, and now with its time. */
    PLACED,
    OTHER_STREAM,
    /** Beyond what the index had room for. */
    UNKNOWN
  }

  private final Title title;
  private final SeekTable table = new SeekTable();
  private final MultiplexScanner scanner;
  private final TimedReader reader;
  private long reached = -1;

  public TrackIndex(Title title, boolean keepsPadding) {
    this.title = title;
    // A pipe cannot go to an access point, and may never end.
    scanner = new MultiplexScanner(title.bytes().seekable() ? table : null, keepsPadding);
    reader = new TimedReader(title, scanner, false);
  }

  /** Reads the first seconds, and chooses among the streams met there or since. */
  public synchronized StreamSelection select(StreamRequest request) throws IOException {
    while (isProbing() && step()) {
      Interrupts.check();
    }
    return new StreamSelector(scanner, request).selection();
  }

  /** Names the stream of a kind that {@link #select} would, and reads only as far as that takes. */
  public synchronized StreamRequest pin(StreamRequest request, StreamKind kind) throws IOException {
    StreamSelector selector = new StreamSelector(scanner, request);
    // The reader that asks has yet to start from the first byte.
    long limit = title.bytes().seekable() ? Long.MAX_VALUE : ByteSources.PIPE_REACH_BYTES;
    while (!selector.isSettled(kind) && isProbing() && step(limit)) {
      // The step is all there is to do.
    }
    return selector.pinned();
  }

  public TrackSummary summary() throws IOException {
    while (step()) {
      Interrupts.check();
    }
    List<Long> entryPointsUs = new ArrayList<>();
    for (long position : title.entryPoints()) {
      long timeUs = timeAtUs(position);
      if (timeUs >= 0) {
        entryPointsUs.add(timeUs);
      }
    }
    List<StreamSummary> streams = scanner.summaries();
    long durationUs = Ticks.toUs(scanner.endTime());
    // Beside pictures that can be decoded, sound that cannot does not count.
    if (scanner.pictures() == 0) {
      for (StreamSummary stream : streams) {
        durationUs = Math.max(durationUs, stream.endUs());
      }
    }
    return new TrackSummary(durationUs, streams, List.copyOf(entryPointsUs));
  }

  /** The time of the first I-picture at or after a position; -1 if there is none. */
  public long timeAtUs(long position) throws IOException {
    while (iPictureFrom(position) == null && step()) {
      Interrupts.check();
    }
    AccessPoint point = iPictureFrom(position);
    return point == null ? -1 : Ticks.toUs(point.time());
  }

  /** The size that the headers read so far give a stream's pictures, or null. */
  public synchronized @Nullable PictureSize pictureSize(int streamId) {
    StreamScanner stream = scanner.get(streamId);
    return stream == null ? null : stream.pictureSize();
  }

  /** False if what has been read so far puts two streams in different programmes. */
  public synchronized boolean goTogether(int streamId, int otherId) {
    return scanner.roll().goTogether(streamId, otherId);
  }

  /** The last access point of a stream from which decoding is exact by {@code time}, or null. */
  public @Nullable AccessPoint accessPointAt(int streamId, long time) throws IOException {
    while (stepUnlessPast(streamId, time)) {
      Interrupts.check();
    }
    synchronized (this) {
      StreamScanner stream = scanner.get(streamId);
      return stream == null ? null : table.points(streamId).at(time - stream.preroll());
    }
  }

  /** Gives a payload of a stream the time that a reading from the start gives it. */
  public synchronized Placement place(int streamId, Payload payload) throws IOException {
    while (reached < payload.position && step()) {
      // The step is all there is to do.
    }
    if (!table.covers(payload.position)) {
      return Placement.UNKNOWN;
    }
    return table.place(streamId, payload) ? Placement.PLACED : Placement.OTHER_STREAM;
  }

  /** Where a stream took up the PID or stream_id that it has at a position. */
  public synchronized long packetIdStart(int streamId, long position) {
    return table.packetIdStart(streamId, position);
  }

  /** What has been scanned so far. Hold this index's lock while you use it. */
  public MultiplexScanner scanner() {
    return scanner;
  }

  private synchronized @Nullable AccessPoint iPictureFrom(long position) {
    StreamScanner video = scanner.first(StreamKind.VIDEO);
    return video == null ? null : table.points(video.info().id()).from(position);
  }

  private synchronized boolean stepUnlessPast(int streamId, long time) throws IOException {
    StreamScanner stream = scanner.get(streamId);
    return (stream == null || stream.lastTime() <= time) && step();
  }

  private boolean isProbing() {
    return reached < PROBE_BYTES && scanner.endTime() < PROBE_TIME;
  }

  private boolean step() throws IOException {
    return step(Long.MAX_VALUE);
  }

  private synchronized boolean step(long limit) throws IOException {
    Payload payload = reader.next(limit);
    reached =
        payload != null ? payload.position : reader.position() < limit ? Long.MAX_VALUE : reached;
    if (payload != null && title.bytes().seekable()) {
      table.add(payload);
    }
    return payload != null;
  }
}
