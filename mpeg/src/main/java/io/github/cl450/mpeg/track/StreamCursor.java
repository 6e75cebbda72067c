package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.source.Layout;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.system.StreamKind;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the timed chunks of one stream. From the start it runs a timeline of its own, which takes
 * constant memory; after a seek it asks the index for the times that such a reading would give.
 */
final class StreamCursor {
  /** Video in another codec is named after this many bytes without any in MPEG-1. */
  private static final long MAX_BYTES_BESIDE_FOREIGN_VIDEO = 4 << 20;

  private final Index index;
  private final ChunkReader reader;
  private final StreamKind kind;
  private final Selection selection;
  private final boolean wrongKind;
  private @Nullable Timeline timeline = new Timeline();
  private @Nullable Key landing;
  private int skip;

  StreamCursor(Title title, Index index, StreamKind kind, int streamId) {
    this.index = index;
    this.kind = kind;
    reader = new ChunkReader(title);
    selection = new Selection(kind, streamId);
    boolean video = title.layout() == Layout.VIDEO_ELEMENTARY;
    wrongKind = reader.isElementary() && video != (kind == StreamKind.VIDEO);
  }

  long position() {
    return reader.position();
  }

  /** See {@link ChunkReader#noteContent}. */
  void noteContent() {
    reader.noteContent();
  }

  /** Whether any of the stream has been met. */
  boolean isFound() {
    return selection.isFound();
  }

  List<String> warnings() {
    return timeline == null ? index.warnings() : timeline.warnings();
  }

  /** The stream's last key that is not later than {@code time}; null stands for the start. */
  @Nullable Key keyAt(long time) throws IOException {
    // Reading up to the first chunk also teaches the demultiplexer a transport stream's tables.
    return selection.isFound() || next() != null ? index.keyAt(selection.streamId(), time) : null;
  }

  void seek(@Nullable Key key) {
    timeline = key == null ? new Timeline() : null;
    landing = key;
    skip = key == null ? 0 : key.offset();
    reader.seek(key == null ? 0 : key.position());
  }

  @Nullable Chunk next() throws IOException {
    if (wrongKind || selection.streamId() == Selection.NONE) {
      return null;
    }
    while (true) {
      Chunk chunk =
          timeline == null || reader.isElementary() ? reader.next() : reader.next(timeline);
      if (chunk != null && selection.takes(chunk)) {
        if (timeline != null || place(chunk)) {
          return chunk;
        }
      } else if (chunk == null || chunk.position > MAX_BYTES_BESIDE_FOREIGN_VIDEO) {
        refuseForeignVideo();
        if (chunk == null) {
          return null;
        }
      }
    }
  }

  private boolean place(Chunk chunk) throws IOException {
    if (landing == null) {
      chunk.time = index.timeOf(chunk);
      return true;
    }
    if (skip >= chunk.length) {
      skip -= chunk.length;
      return false;
    }
    chunk.offset += skip;
    chunk.length -= skip;
    chunk.time = landing.time();
    landing = null;
    return true;
  }

  private void refuseForeignVideo() throws MpegException {
    if (kind == StreamKind.VIDEO && !selection.isFound() && timeline != null) {
      String codec = timeline.foreignVideo();
      if (codec != null) {
        throw new MpegException(
            "the video is " + codec + ", and only MPEG-1 video can be decoded", 0);
      }
    }
  }
}
