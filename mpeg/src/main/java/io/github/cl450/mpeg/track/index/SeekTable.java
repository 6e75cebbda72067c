package io.github.cl450.mpeg.track.index;

import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.payload.StreamTable;
import io.github.cl450.mpeg.track.scan.AccessPoint;
import io.github.cl450.mpeg.video.stream.Ticks;
import org.jspecify.annotations.Nullable;

/**
 * What a reader needs to start in the middle of a track, and go on as if it had read from the
 * start: each stream's access points, its PID, and what the timeline added to its stamps.
 */
final class SeekTable implements AccessPoint.Listener {
  private static final long MAX_POINT_BYTES = maxPointBytes();

  /** Of 16 bytes each. A sound stream has one; a joint adds one, and an ignored stamp two. */
  private static final int MAX_STEPS = 1 << 19;

  private static final class StreamEntry {
    final AccessPoints points = new AccessPoints();
    final StepFunction packetIds = new StepFunction(-1);

    /** What is added to a stamp's ticks; {@link Ticks#NONE} where the stamp is ignored. */
    final StepFunction shifts = new StepFunction(Ticks.NONE);
  }

  private final StreamTable<StreamEntry> entries = new StreamTable<>();
  private long pointBytes;
  private int steps;
  private long limit = Long.MAX_VALUE;

  @Override
  public void found(int streamId, AccessPoint point) {
    StreamEntry entry = entry(streamId);
    if (entry != null && entry.points.wants(point.time())) {
      pointBytes -= entry.points.bytes();
      entry.points.add(point);
      pointBytes += entry.points.bytes();
    }
    if (pointBytes > MAX_POINT_BYTES) {
      pointBytes = 0;
      for (StreamEntry each : entries.values()) {
        each.points.thin();
        pointBytes += each.points.bytes();
      }
    }
  }

  /** Takes each payload of a pass from the start, with its time. */
  void add(Payload payload) {
    StreamEntry entry =
        payload.isMpeg() && covers(payload.position) ? entry(payload.streamId) : null;
    if (entry == null) {
      return;
    }
    steps += entry.packetIds.set(payload.position, payload.packetId) ? 1 : 0;
    if (payload.pts != Packet.NO_STAMP) {
      long shift =
          payload.time == Ticks.NONE ? Ticks.NONE : payload.time - payload.pts * Ticks.PER_STAMP;
      steps += entry.shifts.set(payload.position, shift) ? 1 : 0;
    }
    limit = steps < MAX_STEPS ? limit : payload.position;
  }

  /** False beyond the place at which the table became full. */
  boolean covers(long position) {
    return position <= limit;
  }

  /** Tells whether a payload is of a stream, and if so gives it its time. */
  boolean place(int streamId, Payload payload) {
    StreamEntry entry = entries.get(streamId);
    if (entry == null || entry.packetIds.at(payload.position) != payload.packetId) {
      return false;
    }
    long shift = payload.pts == Packet.NO_STAMP ? Ticks.NONE : entry.shifts.at(payload.position);
    payload.time = shift == Ticks.NONE ? Ticks.NONE : payload.pts * Ticks.PER_STAMP + shift;
    return true;
  }

  /** Where a stream took up the PID or stream_id that it has at a position. */
  long packetIdStart(int streamId, long position) {
    StreamEntry entry = entries.get(streamId);
    return entry == null ? 0 : entry.packetIds.startOf(position);
  }

  AccessPoints points(int streamId) {
    StreamEntry entry = entries.get(streamId);
    return entry == null ? new AccessPoints() : entry.points;
  }

  private @Nullable StreamEntry entry(int streamId) {
    if (entries.get(streamId) == null) {
      entries.add(streamId, new StreamEntry());
    }
    return entries.get(streamId);
  }

  /** Two days of a Video CD, or five hours of nothing but I-pictures. The C library keeps less. */
  private static long maxPointBytes() {
    return 32 << 20;
  }
}
