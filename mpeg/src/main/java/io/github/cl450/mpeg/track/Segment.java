package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.stream.Ticks;

/**
 * A stretch of a multiplex over which the time stamps run on one clock. It carries them across the
 * 33-bit wrap, throws out those that are wrong, and notices where another clock takes over.
 */
final class Segment {
  /** What {@link #place} gives for the first stamp of the next segment. */
  static final long JUMP = Long.MAX_VALUE;

  private static final long SECOND = 90_000;

  /** A longer pause in every stream is a joint; a shorter one may be meant, as in a slide show. */
  private static final long MAX_GAP = 10 * SECOND;

  private static final class Stream {
    long pts;
    long scr;
    long placed;
    long doubted = Packet.NO_STAMP;
  }

  private final StreamTable<Stream> streams = new StreamTable<>();
  private long firstScr = Packet.NO_STAMP;
  private long latestPts = Packet.NO_STAMP;
  private long latestPlaced;

  /**
   * The chunk's stamp in ticks from the segment's first, or {@link Ticks#NONE}, or {@link #JUMP}.
   */
  long place(Chunk chunk) {
    if (chunk.pts == Packet.NO_STAMP || !chunk.isMpeg()) {
      return Ticks.NONE;
    }
    Stream stream = streams.get(chunk.streamId);
    if (stream == null) {
      return placeFirst(chunk);
    }
    long step = difference(chunk.pts, stream.pts);
    long scrStep =
        chunk.scr == Packet.NO_STAMP || stream.scr == Packet.NO_STAMP
            ? 0
            : difference(chunk.scr, stream.scr);
    // Reordering lets the stamps of pictures step back a little.
    boolean back = step < (chunk.kind == StreamKind.VIDEO ? -SECOND : -SECOND / 4);
    boolean ahead = stream.placed + step - latestPlaced > MAX_GAP;
    boolean clockBack =
        scrStep < -SECOND / 10 || (scrStep < 0 && difference(chunk.scr, firstScr) <= 0);
    if ((step <= 0 && clockBack) || (ahead && scrStep > MAX_GAP / 2)) {
      return JUMP;
    }
    if (step == 0) {
      return Ticks.NONE; // some multiplexers repeat a stamp in every packet
    }
    if (back || ahead || (scrStep > 0 && step - scrStep > SECOND)) {
      // With no word from the system clock, one stamp may be damaged; two that agree are not.
      if (stream.doubted == Packet.NO_STAMP
          || Math.abs(difference(chunk.pts, stream.doubted)) > MAX_GAP) {
        stream.doubted = chunk.pts;
        return Ticks.NONE;
      }
      if (back || ahead) {
        return JUMP;
      }
    }
    return accept(stream, chunk, stream.placed + step);
  }

  private long placeFirst(Chunk chunk) {
    Stream stream = new Stream();
    if (!streams.add(chunk.streamId, stream)) {
      return Ticks.NONE;
    }
    firstScr = firstScr == Packet.NO_STAMP ? chunk.scr : firstScr;
    long step = latestPts == Packet.NO_STAMP ? 0 : difference(chunk.pts, latestPts);
    // A stream on a clock of its own starts where the others are.
    return accept(stream, chunk, latestPlaced + (Math.abs(step) > MAX_GAP ? 0 : step));
  }

  private long accept(Stream stream, Chunk chunk, long placed) {
    stream.pts = chunk.pts;
    stream.scr = chunk.scr;
    stream.placed = placed;
    stream.doubted = Packet.NO_STAMP;
    if (placed >= latestPlaced) {
      latestPts = chunk.pts;
      latestPlaced = placed;
    }
    return placed * Ticks.PER_STAMP;
  }

  /** How far one 33-bit stamp lies after another, the shorter way round. */
  static long difference(long later, long earlier) {
    return ((later - earlier) << 31) >> 31;
  }
}
