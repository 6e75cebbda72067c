package io.github.cl450.mpeg.track.cursor;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.PictureSize;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.foreign.Remedies;
import io.github.cl450.mpeg.source.Layout;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.index.TrackIndex;
import io.github.cl450.mpeg.track.index.TrackIndex.Placement;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.payload.PayloadReader;
import io.github.cl450.mpeg.track.payload.StreamChoice;
import io.github.cl450.mpeg.track.scan.AccessPoint;
import io.github.cl450.mpeg.track.scan.MultiplexScanner;
import io.github.cl450.mpeg.track.scan.StreamScanner;
import io.github.cl450.mpeg.track.time.TimedReader;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the timed payloads of one stream. From the start it makes a pass of its own, which takes
 * constant memory; after a seek it asks the index for the times that such a pass would give.
 */
public final class StreamCursor {
  /** Video in another codec is named after this many bytes without any in MPEG-1. */
  private static final long MAX_BYTES_BESIDE_FOREIGN_VIDEO = 4 << 20;

  private final Title title;
  private final TrackIndex index;
  private final StreamKind kind;
  private final StreamChoice choice;
  private final boolean limitsJunk;
  private final boolean elementary;
  private final boolean absent;

  /** One of these two reads; neither does before the first payload is asked for. */
  private @Nullable TimedReader pass;

  private @Nullable PayloadReader untimed;
  private MultiplexScanner scanner = new MultiplexScanner(null);
  private boolean found;
  private @Nullable AccessPoint landing;
  private int skip;

  /** What lies before this position was given already, or is before a seek's target. */
  private long resumeAt;

  /**
   * Makes a cursor at the start.
   *
   * @param limitsJunk whether to refuse a file's endless junk as a pipe's is refused
   */
  public StreamCursor(
      Title title, TrackIndex index, StreamKind kind, StreamChoice choice, boolean limitsJunk) {
    this.title = title;
    this.index = index;
    this.kind = kind;
    this.choice = choice;
    this.limitsJunk = limitsJunk;
    boolean video = title.layout() == Layout.VIDEO_ELEMENTARY;
    elementary = title.layout().isElementary();
    absent =
        choice.streamId(kind) == StreamChoice.NONE
            || (elementary && video != (kind == StreamKind.VIDEO));
  }

  public long position() {
    return pass != null ? pass.position() : untimed != null ? untimed.position() : 0;
  }

  /** The streams that this cursor has passed. */
  public List<StreamSummary> streams() {
    synchronized (lock()) {
      return scanned().summaries();
    }
  }

  public List<String> warnings() {
    synchronized (lock()) {
      return scanned().warnings(StreamKind.OTHER_AUDIO);
    }
  }

  /** How far the chosen streams part between two times, if both are played end to end. */
  public long drift(long from, long to) {
    synchronized (lock()) {
      return scanned()
          .drift(choice.streamId(StreamKind.VIDEO), choice.streamId(StreamKind.AUDIO), from, to);
    }
  }

  /** The stream's id; -1 until some of it has been met. */
  public int streamId() {
    return found ? choice.streamId(kind) : -1;
  }

  boolean isSeekable() {
    return title.bytes().seekable();
  }

  /** See {@link TrackIndex#accessPointAt}; null stands for the start. */
  @Nullable AccessPoint accessPointAt(long time) throws IOException {
    return found || next() != null ? index.accessPointAt(choice.streamId(kind), time) : null;
  }

  void seek(@Nullable AccessPoint point) throws IOException {
    pass = null;
    untimed = null;
    landing = point;
    skip = point == null ? 0 : point.offset();
    resumeAt = 0;
    if (point != null) {
      PayloadReader reader = new PayloadReader(title);
      if (title.layout() == Layout.TRANSPORT) {
        // The demultiplexer gives nothing of a PID until it has seen a packet begin on it.
        reader.seek(index.packetIdStart(choice.streamId(kind), point.position()));
        reader.next();
      }
      reader.seek(point.position());
      untimed = reader;
    }
  }

  @Nullable Payload next() throws IOException {
    if (absent) {
      return null;
    }
    if (pass == null && untimed == null) {
      start();
    }
    while (true) {
      Payload payload = untimed != null ? nextPlaced(untimed) : nextOfPass();
      if (payload == null || landing == null || land(payload, landing)) {
        return payload;
      }
    }
  }

  private void start() {
    // A bare stream in a file has no stamps, and no need of the scan that counts junk.
    if (elementary && isSeekable() && !limitsJunk) {
      untimed = new PayloadReader(title);
    } else {
      startPass();
    }
  }

  private void startPass() {
    untimed = null;
    scanner = new MultiplexScanner(null);
    pass = new TimedReader(title, scanner, choice, limitsJunk);
  }

  private @Nullable Payload nextOfPass() throws IOException {
    while (true) {
      Payload payload = Objects.requireNonNull(pass).next();
      if (payload != null && payload.position >= resumeAt && choice.takes(kind, payload)) {
        found = true;
        StreamScanner stream = scanner.get(payload.streamId);
        refuseIfVideo(stream != null && stream.units() == 0 && stream.isForeign() ? stream : null);
        return payload;
      } else if (payload == null || payload.position > MAX_BYTES_BESIDE_FOREIGN_VIDEO) {
        refuseIfVideo(found ? null : scanner.first(StreamKind.OTHER_VIDEO));
        if (payload == null) {
          return null;
        }
      }
    }
  }

  private @Nullable Payload nextPlaced(PayloadReader reader) throws IOException {
    for (Payload payload; (payload = reader.next()) != null; ) {
      choice.note(payload);
      Placement placement =
          elementary ? Placement.PLACED : index.place(choice.streamId(kind), payload);
      if (placement == Placement.PLACED && (!elementary || choice.takes(kind, payload))) {
        found = true;
        return payload;
      }
      if (placement == Placement.UNKNOWN) {
        // Slow, but just as exact.
        resumeAt = payload.position;
        startPass();
        return nextOfPass();
      }
    }
    return null;
  }

  /** Cuts off what comes before an access point; false if that is all of the payload. */
  private boolean land(Payload payload, AccessPoint point) {
    if (skip >= payload.length) {
      skip -= payload.length;
      return false;
    }
    payload.offset += skip;
    payload.length -= skip;
    payload.time = point.time();
    landing = null;
    return true;
  }

  private void refuseIfVideo(@Nullable StreamScanner foreign) throws MpegException {
    if (kind == StreamKind.VIDEO && foreign != null) {
      PictureSize size = foreign.pictureSize();
      throw new MpegException(
          Remedies.forVideo(
              foreign.info().codec(),
              size == null ? 0 : size.width(),
              size == null ? 0 : size.height()),
          0);
    }
  }

  private MultiplexScanner scanned() {
    return untimed == null ? scanner : index.scanner();
  }

  private Object lock() {
    return untimed == null ? this : index;
  }
}
