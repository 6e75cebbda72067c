package io.github.cl450.mpeg.track.time;

import static io.github.cl450.mpeg.system.syntax.SystemSyntax.stampDifference;

import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.payload.StreamTable;
import io.github.cl450.mpeg.video.stream.Ticks;

/**
 * A stretch of a multiplex over which the time stamps run on one clock. It carries them across the
 * 33-bit wrap, throws out those that are wrong, and notices where another clock takes over.
 */
final class TimeBase {
  /** What {@link #place} gives for the first stamp of the next time base. */
  static final long JUMP = Long.MAX_VALUE;

  private static final long SECOND = 90_000;

  /** A longer pause in every stream is a joint; a shorter one may be meant, as in a slide show. */
  private static final long MAX_GAP = 10 * SECOND;

  /** Some multiplexers let the system clock step back a little. */
  private static final long MAX_CLOCK_SLIP = SECOND / 10;

  private static final class Stamped {
    long pts;
    long scr;
    long placed;
    long doubted = Packet.NO_STAMP;
    long programs;
  }

  private final StreamTable<Stamped> streams = new StreamTable<>();
  private long firstScr = Packet.NO_STAMP;
  private long latestScr = Packet.NO_STAMP;
  private long latestPts = Packet.NO_STAMP;
  private long latestPlaced;

  /**
   * The payload's stamp in ticks from the time base's first, or {@link Ticks#NONE}, or {@link
   * #JUMP}.
   */
  long place(Payload payload) {
    if (payload.pts == Packet.NO_STAMP || !payload.isMpeg()) {
      return Ticks.NONE;
    }
    Stamped stream = streams.get(payload.streamId);
    if (stream == null) {
      return placeFirst(payload);
    }
    long step = stampDifference(payload.pts, stream.pts);
    long scrStep = scrStep(payload, stream.scr);
    // Reordering lets the stamps of pictures step back a little.
    boolean back = step < (payload.kind == StreamKind.VIDEO ? -SECOND : -SECOND / 4);
    boolean ahead = stream.placed + step - latestPlaced > MAX_GAP;
    boolean clockBack =
        scrStep < -MAX_CLOCK_SLIP || (scrStep < 0 && stampDifference(payload.scr, firstScr) <= 0);
    if ((step <= 0 && clockBack) || (ahead && scrStep > MAX_GAP / 2)) {
      return JUMP;
    }
    if (step == 0) {
      return Ticks.NONE; // some multiplexers repeat a stamp in every packet
    }
    if (back || ahead || (scrStep > 0 && step - scrStep > SECOND)) {
      // With no word from the system clock, one stamp may be damaged; two that agree are not.
      if (stream.doubted == Packet.NO_STAMP
          || Math.abs(stampDifference(payload.pts, stream.doubted)) > MAX_GAP) {
        stream.doubted = payload.pts;
        return Ticks.NONE;
      }
      if (back || ahead) {
        return JUMP;
      }
    }
    return accept(stream, payload, stream.placed + step);
  }

  private static long scrStep(Payload payload, long earlier) {
    return payload.scr == Packet.NO_STAMP || earlier == Packet.NO_STAMP
        ? 0
        : stampDifference(payload.scr, earlier);
  }

  private long placeFirst(Payload payload) {
    // Only a transport stream has several clocks at once.
    if (payload.programMap == null && scrStep(payload, latestScr) < -MAX_CLOCK_SLIP) {
      return JUMP;
    }
    Stamped stream = new Stamped();
    if (!streams.add(payload.streamId, stream)) {
      return Ticks.NONE;
    }
    firstScr = firstScr == Packet.NO_STAMP ? payload.scr : firstScr;
    for (Stamped other : streams.values()) {
      // Each programme may have a clock of its own.
      long apart = stampDifference(payload.pts, other.pts);
      if ((other.programs & payload.programs()) != 0
          && Math.abs(other.placed + apart - latestPlaced) <= MAX_GAP) {
        return accept(stream, payload, other.placed + apart);
      }
    }
    long step = latestPts == Packet.NO_STAMP ? 0 : stampDifference(payload.pts, latestPts);
    // A stream on a clock of its own starts where the others are.
    return accept(stream, payload, latestPlaced + (Math.abs(step) > MAX_GAP ? 0 : step));
  }

  private long accept(Stamped stream, Payload payload, long placed) {
    stream.pts = payload.pts;
    stream.scr = payload.scr;
    latestScr = payload.scr;
    stream.programs = payload.programs();
    stream.placed = placed;
    stream.doubted = Packet.NO_STAMP;
    if (placed >= latestPlaced) {
      latestPts = payload.pts;
      latestPlaced = placed;
    }
    return placed * Ticks.PER_STAMP;
  }
}
