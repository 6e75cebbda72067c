package io.github.cl450.mpeg.track.cursor;

import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.scan.AccessPoint;
import io.github.cl450.mpeg.video.stream.Ticks;
import io.github.cl450.mpeg.video.syntax.GroupHeader;
import io.github.cl450.mpeg.video.syntax.SequenceHeader;
import io.github.cl450.mpeg.video.syntax.StartCode;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads and seeks the coded bytes of a video stream, for a decoder other than ours. */
public final class CodedVideoCursor {
  private final StreamCursor payloads;

  private final Payload headers = new Payload();

  private boolean headersPending;

  public CodedVideoCursor(StreamCursor payloads) {
    this.payloads = payloads;
    headers.data = new byte[2 * StartCode.LENGTH + SequenceHeader.MAX_LENGTH + GroupHeader.LENGTH];
  }

  public long position() {
    return payloads.position();
  }

  public List<StreamSummary> streams() {
    return payloads.streams();
  }

  /** Goes to the last I-picture that is not later than {@code time}, and gives its time. */
  public long seek(long time) throws IOException {
    if (!payloads.isSeekable()) {
      throw new IOException("a pipe cannot seek");
    }
    AccessPoint point = payloads.accessPointAt(time + Ticks.SLACK);
    payloads.seek(point);

    headersPending = point != null;
    if (point == null) {
      return 0;
    }
    int at = Objects.requireNonNull(point.sequence()).header().write(headers.data, 0);
    headers.length = GroupHeader.writeWithBrokenLink(point.group(), headers.data, at);
    return point.time();
  }

  public @Nullable Payload next() throws IOException {
    if (headersPending) {
      headersPending = false;
      return headers;
    }
    return payloads.next();
  }
}
