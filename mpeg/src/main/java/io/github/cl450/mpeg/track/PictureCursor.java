package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.Picture;
import io.github.cl450.mpeg.video.stream.StreamDecoder;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and seeks the pictures of one stream. */
public final class PictureCursor {
  private final StreamCursor chunks;
  private final StreamDecoder decoder;
  private final boolean seekable;
  private boolean exhausted;

  /** Pictures that are nearer to their end than to their start at this time are passed over. */
  private long target = Ticks.NONE;

  private boolean seekPending;
  private long lastTime = Ticks.NONE;

  public PictureCursor(Title title, Index index, int streamId, int threads) {
    chunks = new StreamCursor(title, index, StreamKind.VIDEO, streamId);
    decoder = new StreamDecoder(threads);
    seekable = title.bytes().seekable();
  }

  public long position() {
    return chunks.position();
  }

  public int lostPictures() {
    return decoder.parser().lostPictures();
  }

  public List<String> warnings() {
    return chunks.warnings();
  }

  /** The work is left to {@link #next}, which a reader of audio alone never calls. */
  public void seek(long time) throws IOException {
    if (!seekable && time <= lastTime) {
      throw new IOException("a pipe cannot be rewound");
    }
    target = time;
    seekPending = seekable;
  }

  /** Goes to the last I-picture that is not later than {@code time}, and gives its time. */
  public long seekToKey(long time) throws IOException {
    if (!seekable) {
      seek(time);
      return time;
    }
    Key key = chunks.keyAt(time + Ticks.SLACK);
    if (!chunks.isFound()) {
      return time;
    }
    restart(key);
    seekPending = false;
    target = Ticks.NONE;
    return key == null ? 0 : key.time();
  }

  public @Nullable Picture next() throws IOException {
    Picture picture = seekPending ? land() : decode();
    while (picture != null && Ticks.fromUs(picture.timeUs() + picture.durationUs() / 2) <= target) {
      picture = decode();
    }
    lastTime = picture == null ? lastTime : Ticks.fromUs(picture.timeUs());
    return picture;
  }

  public void close() {
    decoder.close();
  }

  /**
   * A damaged I-picture is filled in from the pictures before it, so the start must be a sound one.
   */
  private @Nullable Picture land() throws IOException {
    for (long before = target + Ticks.SLACK; ; ) {
      Key key = chunks.keyAt(before);
      restart(key);
      decoder.skipUntil(target);
      Picture first = decode();
      if (key == null || (first != null && !first.concealed())) {
        seekPending = false;
        return first;
      }
      before = key.time() - 1;
    }
  }

  private void restart(@Nullable Key key) {
    chunks.seek(key);
    decoder.reset();
    decoder.parser().reset(key == null ? null : key.sequence());
    exhausted = false;
  }

  private @Nullable Picture decode() throws IOException {
    // Reading ahead keeps other threads busy; but a pipe might block with pictures in hand.
    while (seekable && !exhausted && decoder.wantsInput()) {
      feed();
    }
    Picture picture;
    while ((picture = decoder.next()) == null && !exhausted) {
      feed();
    }
    chunks.noteContent();
    return picture;
  }

  private void feed() throws IOException {
    Chunk chunk = chunks.next();
    if (chunk == null) {
      exhausted = true;
      decoder.parser().end();
    } else {
      chunk.writeTo(decoder.parser());
    }
  }
}
