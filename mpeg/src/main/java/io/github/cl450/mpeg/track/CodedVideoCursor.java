package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.stream.Ticks;
import io.github.cl450.mpeg.video.syntax.GroupHeader;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import io.github.cl450.mpeg.video.syntax.StartCode;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads and seeks the coded bytes of a video stream, for a decoder other than ours. */
public final class CodedVideoCursor {
  private final StreamCursor chunks;
  private final boolean seekable;
  private final Chunk headers = new Chunk();
  private boolean headersPending;

  public CodedVideoCursor(Title title, Index index, int streamId) {
    chunks = new StreamCursor(title, index, StreamKind.VIDEO, streamId);
    seekable = title.bytes().seekable();
    headers.data = new byte[2 * StartCode.LENGTH + SequenceHeader.MAX_LENGTH + GroupHeader.LENGTH];
  }

  public long position() {
    return chunks.position();
  }

  /** Goes to the last I-picture that is not later than {@code time}, and gives its time. */
  public long seek(long time) throws IOException {
    if (!seekable) {
      throw new IOException("a pipe cannot seek");
    }
    Key key = chunks.keyAt(time + Ticks.SLACK);
    chunks.seek(key);
    headersPending = key != null;
    if (key == null) {
      return 0;
    }
    int at = Objects.requireNonNull(key.sequence()).header().write(headers.data, 0);
    headers.length = GroupHeader.writeWithBrokenLink(key.group(), headers.data, at);
    return key.time();
  }

  public @Nullable Chunk next() throws IOException {
    if (headersPending) {
      headersPending = false;
      return headers;
    }
    return chunks.next();
  }
}
