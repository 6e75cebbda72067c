package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.audio.frame.AudioFramer;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.stream.Marks;
import io.github.cl450.mpeg.video.stream.Ticks;
import org.jspecify.annotations.Nullable;

/** Follows an audio stream by its frame headers, and times its frames just as the decoder does. */
final class AudioTracker extends Tracker {
  private static final long KEY_INTERVAL = Ticks.PER_SECOND / 2;

  /** The framer holds back no more whole frames than this; a longer rest is junk. */
  private static final int MAX_WAITING_FRAMES = 4;

  private final AudioFramer framer = new AudioFramer();
  private final Marks marks = new Marks();
  private @Nullable AudioHeader first;
  private long written;
  private long framed;
  private int frameLength = Integer.MAX_VALUE;
  private long frameDuration;
  private long end;

  AudioTracker(Chunk firstChunk, boolean indexing) {
    super(firstChunk, indexing, KEY_INTERVAL);
  }

  @Override
  void accept(Chunk chunk) {
    super.accept(chunk);
    if (indexing) {
      marks.add(written, Ticks.NONE, chunk.position);
    }
    if (chunk.time != Ticks.NONE) {
      framer.stamp(Ticks.toUs(chunk.time));
    }
    framer.write(chunk.data, chunk.offset, chunk.length);
    written += chunk.length;
    drain();
  }

  @Override
  void end() {
    framer.end();
    drain();
    framed = written;
  }

  @Override
  boolean isForeign() {
    return framer.unsupported() != null;
  }

  @Override
  long endTime() {
    // Two bytes' grace, since padding makes frames differ in length.
    return end + frameDuration * Math.min((written - framed + 2) / frameLength, MAX_WAITING_FRAMES);
  }

  @Override
  StreamInfo info() {
    String foreign = framer.unsupported();
    if (first == null && foreign != null) {
      return new StreamInfo(streamId, StreamKind.OTHER_AUDIO, foreign, null, null);
    }
    String layer = first == null ? "" : first.layer() == 1 ? " Layer I" : " Layer II";
    return new StreamInfo(streamId, StreamKind.AUDIO, "MPEG audio".concat(layer), null, first);
  }

  private void drain() {
    while (framer.next()) {
      first = first == null ? framer.header() : first;
      long time = Ticks.fromUs(framer.timeUs());
      frameLength = Math.max(framer.length(), 4);
      frameDuration = Ticks.fromUs(framer.durationUs());
      framed = framer.position() + framer.length();
      end = time + frameDuration;
      present(time, frameDuration, framer.stamped());
      if (indexing) {
        marks.advance(framer.position());
        if (!framer.headerLost() && keys.wants(time)) {
          keys.add(new Key(marks.tag(), (int) (framer.position() - marks.offset()), time, null, 0));
        }
      }
    }
  }
}
