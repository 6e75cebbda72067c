package io.github.cl450.mpeg.track.cursor;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.audio.AudioDecoder;
import io.github.cl450.mpeg.audio.Channel;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.scan.AccessPoint;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads and seeks the audio of one stream. */
public final class AudioCursor {
  private final StreamCursor payloads;
  private final AudioDecoder decoder;
  private final Playhead playhead;
  private boolean exhausted;

  public AudioCursor(StreamCursor payloads, Channel channel) {
    decoder = new AudioDecoder(channel, payloads.keepsPadding());
    this.payloads = payloads;
    playhead = new Playhead(payloads.isSeekable());
  }

  /** The time of the latest block given; {@link Ticks#NONE} before the first since a seek. */
  public long lastTime() {
    return playhead.lastTime;
  }

  /** The work is left to {@link #next}, which a reader of pictures alone never calls. */
  public void seek(long time) throws IOException {
    playhead.seek(time);
  }

  /** Whether the last null was no end. See {@link StreamCursor#isResting}. */
  public boolean isResting() {
    return payloads.isResting();
  }

  /** After the last block: when the track ends. */
  public long endTime() {
    return payloads.endTime();
  }

  /**
   * In a pipe it looks only for a block that starts before {@code until}, if that is no maximum.
   */
  public @Nullable AudioBlock next(long until) throws IOException {
    if (playhead.jumpPending) {
      AccessPoint point = payloads.accessPointAt(playhead.target);
      payloads.seek(point);
      decoder.reset();
      if (point != null) {
        decoder.leaveOut(point.samples(), point.padding());
      }
      exhausted = false;
      playhead.jumpPending = false;
    }
    AudioBlock block = decode(until);
    // A stamp may put a block a little before the end of the one before it.
    while (block != null
        && playhead.target > 0
        && Ticks.fromUs(block.timeUs() + block.durationUs() - 100) <= playhead.target) {
      block = decode(until);
    }
    playhead.target = isResting() ? playhead.target : Ticks.NONE;
    playhead.lastTime = block == null ? playhead.lastTime : Ticks.fromUs(block.timeUs());
    return block;
  }

  private @Nullable AudioBlock decode(long until) throws IOException {
    AudioBlock block;
    while ((block = decoder.next()) == null && !exhausted) {
      Payload payload = payloads.next(until);
      if (payloads.isResting()) {
        break;
      } else if (payload == null) {
        exhausted = true;
        decoder.end();
      } else {
        payload.writeTo(decoder);
      }
    }

    return block;
  }
}
