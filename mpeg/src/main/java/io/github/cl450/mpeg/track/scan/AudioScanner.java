package io.github.cl450.mpeg.track.scan;

import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.audio.frame.AudioFramer;
import io.github.cl450.mpeg.audio.frame.BitRates;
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

  private final AudioFramer framer;
  private final BitRates bitRates = new BitRates();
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

  AudioScanner(
      Payload firstPayload, AccessPoint.@Nullable Listener listener, boolean keepsPadding) {
    super(firstPayload);
    framer = new AudioFramer(keepsPadding);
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
    long waiting =
        frameDuration * Math.min((written - framed + 2) / frameLength, MAX_WAITING_FRAMES);
    return end
        + (first == null || framer.padding() == 0
            ? waiting
            : Math.min(waiting, ticks(framer.samplesLeft(), first)));
  }

  @Override
  long meanBitRate(long durationUs) {
    return first == null ? super.meanBitRate(durationUs) : bitRates.mean();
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
      bitRates.add(framer);
      long time = Ticks.fromUs(framer.timeUs());
      frameDuration = Ticks.fromUs(framer.durationUs());
      frameLength = Math.max(framer.length(), 4);
      framed = framer.position() + framer.length();
      end = time + frameDuration;
      if (framer.samples() > 0) {
        present(time, frameDuration, framer.stamped());
        pacing.add(time, frameDuration);
      }
      if (listener != null) {
        marks.advance(framer.position());
        offerPoint(listener, time);
      }
    }
  }

  private void offerPoint(AccessPoint.Listener to, long time) {
    int samples = framer.samples();
    if (!framer.headerLost()
        && samples == framer.header().samplesPerFrame()
        && time >= nextPointTime) {
      nextPointTime = time + POINT_INTERVAL;
      int offset = (int) (framer.position() - marks.offset());
      long left = framer.padding() == 0 ? 0 : samples + framer.samplesLeft();
      to.found(
          streamId, new AccessPoint(marks.tag(), offset, time, null, 0, left, framer.padding()));
    }
  }

  private static long ticks(long samples, AudioHeader format) {
    return (long) ((double) samples * Ticks.PER_SECOND / format.sampleRate());
  }
}
