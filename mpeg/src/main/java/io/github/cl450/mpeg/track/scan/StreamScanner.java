package io.github.cl450.mpeg.track.scan;

import io.github.cl450.mpeg.PictureSize;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.VideoSummary;
import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.video.stream.Ticks;
import org.jspecify.annotations.Nullable;

/** Follows one stream without decoding it. This class itself serves those that nobody decodes. */
public class StreamScanner {
  final int streamId;
  final Pacing pacing = new Pacing();
  private StreamKind kind;
  private @Nullable String codec;
  private @Nullable StampSpan span;
  private long bytes;
  private long units;
  private long firstTime;
  private long lastTime = Ticks.NONE;
  private long played;
  private long stampedStart = Ticks.NONE;

  StreamScanner(Payload first) {
    streamId = first.streamId;
    kind = first.kind;
    codec = first.codec;
  }

  void accept(Payload payload) {
    // A DVD's private stream mixes subtitles with its sound.
    if (kind == StreamKind.PRIVATE && payload.kind == StreamKind.OTHER_AUDIO) {
      kind = payload.kind;
      codec = payload.codec;
    }
    if (units == 0 && payload.pts != Packet.NO_STAMP && payload.kind != StreamKind.PRIVATE) {
      span = span == null ? new StampSpan() : span;
      span.add(payload.pts, progress());
    }
    bytes += payload.length;
  }

  void end() {}

  /** Whether the stream is of a codec whose pictures or frames are not counted. */
  public boolean isForeign() {
    return true;
  }

  /** A count that grows evenly with a foreign stream's time. */
  long progress() {
    return bytes;
  }

  /** How long a stream without pictures or frames of MPEG-1 lasts; 0 if nothing tells. */
  long foreignDuration() {
    return span == null ? 0 : span.duration(progress());
  }

  /** How many pictures or audio frames decoding gives. */
  public final long units() {
    return units;
  }

  /** How long before a time decoding must start, for all that was accepted so far, to be exact. */
  public long preroll() {
    return 0;
  }

  /** When all that was accepted so far will have been presented. */
  long endTime() {
    return 0;
  }

  public StreamInfo info() {
    return new StreamInfo(streamId, kind, codec == null ? "private data" : codec, null, null);
  }

  /** The size of the first picture, in whatever codec; null if no header has told it. */
  public @Nullable PictureSize pictureSize() {
    return null;
  }

  @Nullable VideoSummary videoSummary() {
    return null;
  }

  final StreamSummary summary() {
    long startUs = Ticks.toUs(firstTime);
    long endUs = Ticks.toUs(units == 0 ? foreignDuration() : endTime());
    return new StreamSummary(
        info(), bytes, units, startUs, endUs, videoSummary(), meanBitRate(endUs - startUs));
  }

  /** See {@link StreamSummary#meanBitRate}. */
  long meanBitRate(long durationUs) {
    return new StreamSummary(info(), bytes, units, 0, durationUs, null).meanBitRate();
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

  /** The time of the latest picture or frame; {@link Ticks#NONE} before the first. */
  public final long lastTime() {
    return lastTime;
  }
}
