package io.github.cl450.mpeg.track.scan;

import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.audio.frame.AudioFramer;
import io.github.cl450.mpeg.audio.frame.Preroll;
import io.github.cl450.mpeg.foreign.ForeignAudio;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.video.stream.Marks;
import io.github.cl450.mpeg.video.stream.Ticks;
import org.jspecify.annotations.Nullable;

/** Follows an audio stream by its frame headers, and times its frames just as the decoder does. */
final class AudioScanner extends StreamScanner {
  private static final long POINT_INTERVAL = Ticks.PER_SECOND / 2;

  /** The framer holds back no more whole frames than this; a longer rest is junk. */
  private static final int MAX_WAITING_FRAMES = 4;

  private final AudioFramer framer = new AudioFramer();
  private final Marks marks = new Marks();
  private final AccessPoint.@Nullable Listener listener;
  private @Nullable AudioHeader first;
  private @Nullable String foreign;
  private long nextPointTime = Long.MIN_VALUE;
  private long prerollUs;
  private long written;
  private long framed;
  private int frameLength = Integer.MAX_VALUE;
  private long frameDuration;
  private long end;

  AudioScanner(Payload firstPayload, AccessPoint.@Nullable Listener listener) {
    super(firstPayload);
    this.listener = listener;
  }

  @Override
  void accept(Payload payload) {
    super.accept(payload);
    if (listener != null) {
      marks.add(written, Ticks.NONE, payload.position);
    }
    if (payload.time != Ticks.NONE) {
      framer.stamp(Ticks.toUs(payload.time));
    }
    framer.write(payload.data, payload.offset, payload.length);
    written += payload.length;
    drain();
    if (first != null) {
      foreign = null;
    } else if (foreign == null) {
      foreign = ForeignAudio.codec(payload.data, payload.offset, payload.length);
    }
  }

  @Override
  void end() {
    framer.end();
    drain();
    framed = written;
  }

  @Override
  public boolean isForeign() {
    return foreign != null;
  }

  @Override
  public long preroll() {
    return Ticks.fromUs(prerollUs);
  }

  @Override
  long endTime() {
    // Two bytes' grace, since padding makes frames differ in length.
    return end + frameDuration * Math.min((written - framed + 2) / frameLength, MAX_WAITING_FRAMES);
  }

  @Override
  public StreamInfo info() {
    if (first != null) {
      String codec = "MPEG audio Layer ".concat("I".repeat(first.layer()));
      return new StreamInfo(streamId, StreamKind.AUDIO, codec, null, first);
    }
    return foreign == null
        ? new StreamInfo(streamId, StreamKind.AUDIO, "unrecognised audio", null, null)
        : new StreamInfo(streamId, StreamKind.OTHER_AUDIO, foreign, null, null);
  }

  private void drain() {
    while (framer.next()) {
      first = first == null ? framer.header() : first;
      prerollUs = listener == null ? 0 : Math.max(prerollUs, Preroll.us(framer.header()));
      long time = Ticks.fromUs(framer.timeUs());
      frameLength = Math.max(framer.length(), 4);
      frameDuration = Ticks.fromUs(framer.durationUs());
      framed = framer.position() + framer.length();
      end = time + frameDuration;
      present(time, frameDuration, framer.stamped());
      pacing.add(time, frameDuration);
      if (listener != null) {
        marks.advance(framer.position());
        if (!framer.headerLost() && time >= nextPointTime) {
          nextPointTime = time + POINT_INTERVAL;
          listener.found(
              streamId,
              new AccessPoint(
                  marks.tag(), (int) (framer.position() - marks.offset()), time, null, 0));
        }
      }
    }
  }
}
