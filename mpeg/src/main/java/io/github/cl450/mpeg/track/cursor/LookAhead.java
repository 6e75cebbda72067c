package io.github.cl450.mpeg.track.cursor;

import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.io.Interrupts;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.scan.MultiplexScanner;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.io.InterruptedIOException;

/**
 * How far a cursor searches for its stream. A file is searched to its end, and so is a pipe that
 * nobody else reads. Otherwise the search rests before it costs the other reader its bytes.
 */
final class LookAhead {
  /** After so many bytes without it, a stream may have ended, and is not just interleaved. */
  private static final long PAUSE_BYTES = 1 << 17;

  /** The same for a caller who would take the rest of the search for the stream's end. */
  private static final long END_BYTES = 1 << 19;

  /** ISO 11172-1 lets data wait in a decoder for a second, so no stream leads another by more. */
  private static final long MAX_LEAD = Ticks.PER_SECOND;

  private final ByteSource source;
  private final PipeWatch watch;
  private final StreamKind kind;
  private long foundAt;

  /** How far the stream has been seen to lag, for multiplexers that break the rule. */
  private long lag = MAX_LEAD;

  LookAhead(ByteSource source, PipeWatch watch, StreamKind kind) {
    this.source = source;
    this.watch = watch;
    this.kind = kind;
  }

  /** The search begins anew at a position. */
  void restart(long position) {
    foundAt = position;
    watch.note(kind, position);
  }

  void found(Payload payload, long position, MultiplexScanner scanner) {
    restart(position);
    if (!source.seekable() && payload.time != Ticks.NONE) {
      lag = Math.max(lag, scanner.endTime() - payload.time);
    }
  }

  void close() {
    watch.note(kind, PipeWatch.NOBODY);
  }

  /**
   * Whether to read on from a position.
   *
   * @param until only what starts before this time is wanted now; at its maximum, anything
   * @throws InterruptedIOException if the search is long, and the thread is interrupted
   */
  boolean goesOn(long position, long until, MultiplexScanner scanner)
      throws InterruptedIOException {
    long missing = position - foundAt;
    if (missing < PAUSE_BYTES) {
      return true;
    }
    if (missing >= END_BYTES) {
      Interrupts.check();
    }
    watch.note(kind, position);
    long other = watch.otherThan(kind);
    if (source.seekable() || other < source.oldest() || scanner.endTime() == 0) {
      return true;
    }
    boolean atEdge = position - other >= ByteSources.PIPE_REACH_BYTES;
    if (until != Long.MAX_VALUE) {
      return scanner.endTime() <= until + (atEdge ? 0 : lag + MAX_LEAD);
    }
    // Pictures may be far apart, and many who take them never start on the sound.
    boolean soundUnused = kind == StreamKind.VIDEO && foundAt > 0 && other == 0;
    return !atEdge || missing < END_BYTES || soundUnused;
  }
}
