package io.github.cl450.mpeg.track.cursor;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.PictureSize;
import io.github.cl450.mpeg.StreamSelection;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.foreign.Refusals;
import io.github.cl450.mpeg.source.Title;
import io.github.cl450.mpeg.system.Layout;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.index.TrackIndex;
import io.github.cl450.mpeg.track.index.TrackIndex.Placement;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.payload.PayloadReader;
import io.github.cl450.mpeg.track.payload.StreamChoice;
import io.github.cl450.mpeg.track.payload.StreamRequest;
import io.github.cl450.mpeg.track.scan.AccessPoint;
import io.github.cl450.mpeg.track.scan.MultiplexScanner;
import io.github.cl450.mpeg.track.scan.StreamScanner;
import io.github.cl450.mpeg.track.scan.StreamSelector;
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
  private final LookAhead lookAhead;
  private final boolean limitsJunk;
  private final boolean elementary;
  private final boolean absent;

  /** One of these two reads; neither does before the first payload is asked for. */
  private @Nullable TimedReader pass;

  private @Nullable PayloadReader untimed;
  private MultiplexScanner scanner = new MultiplexScanner(null);
  private StreamRequest request;
  private StreamChoice choice;
  private boolean resting;
  private boolean found;
  private @Nullable AccessPoint landing;
  private int skip;

  /** What lies before this position was given already, or is before a seek's target. */
  private long resumeAt;

  /**
   * Makes a cursor at the start.
   *
   * @param watch is shared by the title's cursors; null for one that is to give nothing
   * @param limitsJunk whether to refuse a file's endless junk as a pipe's is refused
   */
  public StreamCursor(
      Title title,
      TrackIndex index,
      StreamKind kind,
      StreamRequest request,
      @Nullable PipeWatch watch,
      boolean limitsJunk) {
    this.title = title;
    this.index = index;
    this.kind = kind;
    this.request = request;
    this.limitsJunk = limitsJunk;
    choice = new StreamChoice(scanner.roll(), request.video(), request.audio());
    boolean video = title.layout() == Layout.VIDEO_ELEMENTARY;
    elementary = title.layout().isElementary();
    absent = watch == null || (elementary && video != (kind == StreamKind.VIDEO));
    lookAhead =
        new LookAhead(title.bytes(), watch == null || absent ? new PipeWatch() : watch, kind);
    lookAhead.restart(0);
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
      return scanned().warnings(StreamKind.AUDIO);
    }
  }

  /** The selection among the streams that this cursor has passed; null if it has passed none. */
  public @Nullable StreamSelection selection(StreamRequest settled) {
    synchronized (lock()) {
      StreamSelection selection = new StreamSelector(scanned(), settled).selection();
      return selection.streams().isEmpty() && (isSeekable() || position() == 0) ? null : selection;
    }
  }

  /** How far the chosen streams part between two times, if both are played end to end. */
  public long drift(StreamRequest settled, long from, long to) {
    synchronized (lock()) {
      StreamChoice both = new StreamSelector(scanned(), settled);
      return scanned()
          .drift(both.streamId(StreamKind.VIDEO), both.streamId(StreamKind.AUDIO), from, to);
    }
  }

  /** Whether the last null was no end, but a {@link LookAhead} that went no further for now. */
  public boolean isResting() {
    return resting;
  }

  /** Lets the other cursor of a pipe go ahead freely. */
  public void close() {
    lookAhead.close();
  }

  /** When the longest stream passed so far ends. */
  long endTime() {
    synchronized (lock()) {
      return scanned().endTime();
    }
  }

  /** The stream's id; -1 until some of it has been met. */
  public int streamId() {
    return found ? request.id(kind) : -1;
  }

  boolean keepsPadding() {
    return index.scanner().keepsPadding(elementary);
  }

  boolean isSeekable() {
    return title.bytes().seekable();
  }

  /** See {@link TrackIndex#accessPointAt}; null stands for the start. */
  @Nullable AccessPoint accessPointAt(long time) throws IOException {
    return found || next() != null ? index.accessPointAt(streamId(), time) : null;
  }

  void seek(@Nullable AccessPoint point) throws IOException {
    pass = null;
    untimed = null;
    landing = point;
    skip = point == null ? 0 : point.offset();
    resumeAt = 0;
    lookAhead.restart(point == null ? 0 : point.position());
    if (point != null) {
      PayloadReader reader = new PayloadReader(title);
      if (title.layout() == Layout.TRANSPORT) {
        // The demultiplexer gives nothing of a PID until it has seen a packet begin on it.
        reader.seek(index.packetIdStart(streamId(), point.position()));
        reader.next();
      }
      reader.seek(point.position());
      untimed = reader;
    }
  }

  @Nullable Payload next() throws IOException {
    return next(Long.MAX_VALUE);
  }

  /** See {@link LookAhead#goesOn} for {@code until}. */
  @Nullable Payload next(long until) throws IOException {
    resting = false;
    if (absent) {
      return null;
    }
    if (pass == null && untimed == null) {
      start();
    }
    while (true) {
      Payload payload = untimed != null ? nextPlaced(untimed) : nextOfPass(until);
      if (payload == null || landing == null || land(payload, landing)) {
        return payload;
      }
    }
  }

  private void start() throws IOException {
    if (!found && !elementary) {
      request = index.pin(request, kind);
    }
    // A bare stream in a file has no stamps, and no need of the scan that counts junk.
    if (elementary && isSeekable() && !limitsJunk) {
      untimed = new PayloadReader(title);
    } else {
      startPass();
    }
  }

  private void startPass() {
    untimed = null;
    scanner = new MultiplexScanner(null, keepsPadding());
    choice = new StreamChoice(scanner.roll(), request.video(), request.audio());
    pass = new TimedReader(title, scanner, limitsJunk);
  }

  private @Nullable Payload nextOfPass(long until) throws IOException {
    while (lookAhead.goesOn(position(), until, scanner)) {
      Payload payload = Objects.requireNonNull(pass).next();
      if (payload != null && payload.position >= resumeAt && choice.takes(kind, payload)) {
        take(payload);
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
    resting = true;
    return null;
  }

  private @Nullable Payload nextPlaced(PayloadReader reader) throws IOException {
    for (Payload payload;
        lookAhead.goesOn(position(), Long.MAX_VALUE, scanner)
            && (payload = reader.next()) != null; ) {
      Placement placement = elementary ? Placement.PLACED : index.place(streamId(), payload);
      if (placement == Placement.PLACED
          && (!elementary || request.id(kind) < 0 || request.id(kind) == payload.streamId)) {
        take(payload);
        return payload;
      }
      if (placement == Placement.UNKNOWN) {
        // Slow, but just as exact.
        resumeAt = payload.position;
        startPass();
        return nextOfPass(Long.MAX_VALUE);
      }
    }
    return null;
  }

  private void take(Payload payload) {
    if (!found) {
      found = true;
      request = request.with(kind, payload.streamId);
    }
    lookAhead.found(payload, position(), scanner);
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
      throw Refusals.ofVideo(
          foreign.info().codec(),
          size == null ? 0 : size.width(),
          size == null ? 0 : size.height(),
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
