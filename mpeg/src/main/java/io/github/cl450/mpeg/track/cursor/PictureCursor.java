package io.github.cl450.mpeg.track.cursor;

import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.scan.AccessPoint;
import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.stream.StreamDecoder;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads and seeks the pictures of one stream. */
public final class PictureCursor {
  private final StreamCursor payloads;
  private final StreamDecoder decoder;
  private final Playhead playhead;
  private boolean exhausted;

  public PictureCursor(StreamCursor payloads, int threads) {
    this.payloads = payloads;
    decoder = new StreamDecoder(threads);
    playhead = new Playhead(payloads.isSeekable());
  }

  /** The time of the latest picture given; {@link Ticks#NONE} before the first since a seek. */
  public long lastTime() {
    return playhead.lastTime;
  }

  public int lostPictures() {
    return decoder.parser().lostPictures();
  }

  /** The work is left to {@link #next}, which a reader of audio alone never calls. */
  public void seek(long time) throws IOException {
    playhead.seek(time);
  }

  /** Goes to the last I-picture that is not later than {@code time}, and gives its time. */
  public long seekToAccessPoint(long time) throws IOException {
    if (!payloads.isSeekable()) {
      seek(time);
      return time;
    }
    AccessPoint point = payloads.accessPointAt(time + Ticks.SLACK);
    if (payloads.streamId() < 0) {
      return time;
    }
    restart(point);
    playhead.jumpPending = false;
    playhead.target = Ticks.NONE;
    playhead.lastTime = Ticks.NONE;
    return point == null ? 0 : point.time();
  }

  public @Nullable Picture next() throws IOException {
    Picture picture = playhead.jumpPending ? land() : decode();
    // Pictures that are nearer to their end than to their start at the target are passed over.
    while (picture != null
        && Ticks.fromUs(picture.timeUs() + picture.durationUs() / 2) <= playhead.target) {
      picture = decode();
    }
    playhead.lastTime = picture == null ? playhead.lastTime : Ticks.fromUs(picture.timeUs());
    return picture;
  }

  public void close() {
    decoder.close();
  }

  /**
   * A damaged I-picture is filled in from the pictures before it, so the start must be an intact
   * one.
   */
  private @Nullable Picture land() throws IOException {
    for (long before = playhead.target + Ticks.SLACK; ; ) {
      AccessPoint point = payloads.accessPointAt(before);
      restart(point);
      decoder.skipUntil(playhead.target);
      Picture first = decode();
      if (point == null || (first != null && !first.concealed())) {
        playhead.jumpPending = false;
        return first;
      }
      before = point.time() - 1;
    }
  }

  private void restart(@Nullable AccessPoint point) throws IOException {
    payloads.seek(point);
    decoder.reset();
    decoder.parser().reset(point == null ? null : point.sequence());
    exhausted = false;
  }

  private @Nullable Picture decode() throws IOException {
    // Reading ahead keeps other threads busy; but a pipe might block with pictures in hand.
    while (payloads.isSeekable() && !exhausted && decoder.wantsInput()) {
      feed();
    }
    Picture picture;
    while ((picture = decoder.next()) == null && !exhausted && feed()) {
      // Feeding is all there is to do.
    }

    return picture;
  }

  /** False if the search rests. */
  private boolean feed() throws IOException {
    Payload payload = payloads.next();
    if (payload != null) {
      payload.writeTo(decoder.parser());
    } else if (!payloads.isResting()) {
      exhausted = true;
      decoder.parser().end();
    }
    return !payloads.isResting();
  }
}
