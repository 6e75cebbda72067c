package io.github.cl450.mpeg.track.index;

import io.github.cl450.mpeg.PictureSize;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.TrackSummary;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.scan.AccessPoint;
import io.github.cl450.mpeg.track.scan.MultiplexScanner;
import io.github.cl450.mpeg.track.scan.StreamScanner;
import io.github.cl450.mpeg.track.time.TimedReader;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.io.IOException;
import java.io.InterruptedIOException;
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

  public TrackIndex(Title title) {
    this.title = title;
    // A pipe cannot go to an access point, and may never end.
    scanner = new MultiplexScanner(title.bytes().seekable() ? table : null);
    reader = new TimedReader(title, scanner, null, false);
  }

  /** The streams that start within the first seconds, and any others met since. */
  public synchronized List<StreamInfo> streams() throws IOException {
    while (reached < PROBE_BYTES && scanner.endTime() < PROBE_TIME && step()) {
      // The step is all there is to do.
    }
    List<StreamInfo> streams = new ArrayList<>();
    for (StreamSummary stream : scanner.summaries()) {
      streams.add(stream.info());
    }
    return List.copyOf(streams);
  }

  public TrackSummary summary() throws IOException {
    while (step()) {
      checkInterrupt();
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
      checkInterrupt();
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
    StreamScanner one = scanner.get(streamId);
    StreamScanner other = scanner.get(otherId);
    return one == null || other == null || one.goesWith(other);
  }

  /** The last access point of a stream from which decoding is exact by {@code time}, or null. */
  public @Nullable AccessPoint accessPointAt(int streamId, long time) throws IOException {
    while (stepUnlessPast(streamId, time)) {
      // The step is all there is to do.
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

  private synchronized boolean step() throws IOException {
    Payload payload = reader.next();
    reached = payload == null ? Long.MAX_VALUE : payload.position;
    if (payload != null && title.bytes().seekable()) {
      table.add(payload);
    }
    return payload != null;
  }

  private static void checkInterrupt() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted while reading the headers");
    }
  }
}
