package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.source.Title;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Pulls the chunks of a title, from any position. */
final class ChunkReader {
  private final ByteSource source;
  private final Chunker chunker;
  private final byte[] buffer = new byte[1 << 16];
  private final Gap gap = new Gap();
  private long position;
  private boolean ended;

  ChunkReader(Title title) {
    source = title.bytes();
    chunker = new Chunker(title.layout());
  }

  boolean isElementary() {
    return chunker.isElementary();
  }

  long position() {
    return position;
  }

  /** Says that the chunks have given a picture or sound, where no timeline sees them. */
  void noteContent() {
    gap.close();
  }

  void seek(long to) {
    position = to;
    ended = false;
    chunker.reset(to);
  }

  /** The next chunk as it stands in the stream, with no time; null at the end. */
  @Nullable Chunk next() throws IOException {
    Chunk chunk;
    while ((chunk = chunker.next()) == null && !ended) {
      int count = source.read(position, buffer, 0, buffer.length);
      if (count < 0) {
        ended = true;
        chunker.end();
      } else {
        position += count;
        chunker.write(buffer, 0, count);
        // A file ends by itself, and may have pictures beyond a hole.
        if (!source.seekable()) {
          gap.widen(count, position);
        }
      }
    }
    return chunk;
  }

  /**
   * The next chunk with its time, for a reader that has gone through the timeline from the start.
   */
  @Nullable Chunk next(Timeline timeline) throws IOException {
    Chunk chunk;
    while ((chunk = timeline.next()) == null && !timeline.hasEnded()) {
      Chunk raw = next();
      if (raw == null) {
        timeline.end();
      } else {
        timeline.offer(raw);
      }
    }
    if (chunk != null && chunk.content) {
      gap.close();
    }
    return chunk;
  }
}
