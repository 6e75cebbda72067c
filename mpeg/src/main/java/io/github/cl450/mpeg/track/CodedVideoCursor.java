package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.stream.StreamParser;
import io.github.cl450.mpeg.video.stream.StreamParser.Event;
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

  /** Only finds pictures: a decoder that runs in real time would take hours over a file's junk. */
  private final StreamParser parser = new StreamParser(false);

  private final Gap gap = new Gap();
  private boolean mpeg2;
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
    parser.reset(key == null ? null : key.sequence());
    gap.close();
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
    Chunk chunk = chunks.next();
    if (chunk != null) {
      gap.widen(chunk.length, chunks.position());
      if (mpeg2 || endsPicture(chunk)) {
        gap.close();
        chunks.noteContent();
      }
    }
    return chunk;
  }

  private boolean endsPicture(Chunk chunk) {
    parser.write(chunk.data, chunk.offset, chunk.length);
    boolean found = false;
    for (Event event; (event = parser.next()) != Event.NEED_MORE; ) {
      found |= event == Event.PICTURE;
      mpeg2 |= event == Event.MPEG2;
    }
    return found;
  }
}
