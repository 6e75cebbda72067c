package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.audio.AudioDecoder;
import io.github.cl450.mpeg.audio.Channel;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and seeks the audio of one stream. */
public final class AudioCursor {
  /** More than the two frames that fill the synthesis filter, at the lowest sample rate. */
  private static final long PREROLL = Ticks.PER_SECOND / 4;

  private final StreamCursor chunks;
  private final AudioDecoder decoder;
  private final boolean seekable;
  private boolean exhausted;
  private long target = Ticks.NONE;
  private boolean seekPending;
  private long lastTime = Ticks.NONE;

  public AudioCursor(Title title, Index index, int streamId, Channel channel) {
    decoder = new AudioDecoder(channel);
    chunks = new StreamCursor(title, index, StreamKind.AUDIO, streamId);
    seekable = title.bytes().seekable();
  }

  public long position() {
    return chunks.position();
  }

  public List<String> warnings() {
    List<String> warnings = chunks.warnings();
    String codec = decoder.unsupported();
    return warnings.isEmpty() && codec != null
        ? List.of("the audio is " + codec + ", which is not decoded")
        : warnings;
  }

  /** The work is left to {@link #next}, which a reader of pictures alone never calls. */
  public void seek(long time) throws IOException {
    if (!seekable && time <= lastTime) {
      throw new IOException("a pipe cannot be rewound");
    }
    target = time;
    seekPending = seekable;
  }

  public @Nullable AudioBlock next() throws IOException {
    if (seekPending) {
      chunks.seek(chunks.keyAt(target - PREROLL));
      decoder.reset();
      exhausted = false;
      seekPending = false;
    }
    AudioBlock block = decode();
    // A stamp may put a block a little before the end of the one before it.
    while (block != null
        && target > 0
        && Ticks.fromUs(block.timeUs() + block.durationUs() - 100) <= target) {
      block = decode();
    }
    target = Ticks.NONE;
    lastTime = block == null ? lastTime : Ticks.fromUs(block.timeUs());
    return block;
  }

  private @Nullable AudioBlock decode() throws IOException {
    AudioBlock block;
    while ((block = decoder.next()) == null && !exhausted) {
      Chunk chunk = chunks.next();
      if (chunk == null) {
        exhausted = true;
        decoder.end();
      } else {
        chunk.writeTo(decoder);
        if (decoder.unsupported() != null) {
          chunks.noteContent();
        }
      }
    }
    chunks.noteContent();
    return block;
  }
}
