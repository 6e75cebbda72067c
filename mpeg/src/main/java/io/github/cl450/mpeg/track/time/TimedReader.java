package io.github.cl450.mpeg.track.time;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.payload.PayloadReader;
import io.github.cl450.mpeg.track.scan.MultiplexScanner;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One pass over a title from its start, which gives each payload its time, in constant memory. */
public final class TimedReader {
  /** Well above the largest coded picture, and twelve minutes of a Video CD. */
  private static final int MAX_JUNK_BYTES = 128 << 20;

  private final PayloadReader reader;
  private final MultiplexScanner scanner;
  private final Timeline timeline;
  private final boolean live;
  private final boolean limitsJunk;
  private long contents;
  private long junkBytes;

  /**
   * Starts a pass.
   *
   * @param scanner sees each payload that is given
   * @param limitsJunk whether a file's packets are held to the limit that all of a pipe is
   */
  public TimedReader(Title title, MultiplexScanner scanner, boolean limitsJunk) {
    this.scanner = scanner;
    this.limitsJunk = limitsJunk;
    live = !title.bytes().seekable();
    reader = new PayloadReader(title);
    timeline = new Timeline(scanner, live);
  }

  public long position() {
    return reader.position();
  }

  /** The next payload; null at the end. */
  public @Nullable Payload next() throws IOException {
    return next(Long.MAX_VALUE);
  }

  /** The same, but also null rather than read on from {@code limit}. */
  public @Nullable Payload next(long limit) throws IOException {
    Payload payload;
    while ((payload = timeline.next()) == null && !timeline.hasEnded()) {
      Payload cut = reader.poll();
      long before = reader.position();
      if (cut != null) {

        timeline.offer(cut);
        countJunk(limitsJunk && !live ? cut.length : 0);
      } else if (before >= limit) {
        return null;
      } else if (reader.read()) {
        // A file ends by itself, and may have pictures beyond a hole.
        countJunk(live ? reader.position() - before : 0);
      } else {
        timeline.end();
      }
    }
    return payload;
  }

  /** Counts the bytes since the last picture or sound, so that endless junk comes to an end. */
  private void countJunk(long bytes) throws MpegException {
    junkBytes = (scanner.contents() == contents ? junkBytes : 0) + bytes;
    contents = scanner.contents();
    if (junkBytes > MAX_JUNK_BYTES) {
      throw new MpegException(
          MpegException.Kind.LIMIT,
          "no picture or sound in "
              + (MAX_JUNK_BYTES >> 20)
              + " MiB, the limit, up to byte "
              + position(),
          position());
    }
  }
}
