package io.github.cl450.mpeg.track.time;

import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.system.syntax.SystemSyntax;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.scan.MultiplexScanner;
import io.github.cl450.mpeg.video.stream.Ticks;

/** Plays the first payloads of a time base on trial, to see what is shown or heard first. */
final class StartFinder {
  private static final int MAX_BYTES = 1 << 18;
  private static final int MAX_PAYLOADS = 4096;
  private static final long MAX_STAMPS = 90_000;

  /** The first picture is complete by then, even behind B-pictures that come before it. */
  private static final int HURRIED_PICTURES = 3;

  private final TimeBase trial = new TimeBase();
  private final MultiplexScanner scanner = new MultiplexScanner(null);
  private final boolean hurried;
  private int bytes;
  private int payloads;
  private long firstPts = Packet.NO_STAMP;
  private boolean enough;

  /** In a hurry, a few pictures are enough. */
  StartFinder(boolean hurried) {
    this.hurried = hurried;
  }

  /** Takes the next payload, unless it has had enough. */
  void add(Payload payload) {
    // A bare stream has no stamp to wait for.
    enough |= payload.elementary;
    if (enough) {
      return;
    }
    payload.time = trial.place(payload);
    if (payload.time == TimeBase.JUMP) {
      enough = true;
      return;
    }
    scanner.accept(payload);
    bytes += payload.length;
    enough = bytes >= MAX_BYTES || ++payloads >= MAX_PAYLOADS;
    if (payload.pts != Packet.NO_STAMP) {
      firstPts = firstPts == Packet.NO_STAMP ? payload.pts : firstPts;
      enough |= Math.abs(SystemSyntax.stampDifference(payload.pts, firstPts)) >= MAX_STAMPS;
    }
    enough |=
        hurried && scanner.pictures() >= HURRIED_PICTURES && scanner.startTime() != Ticks.NONE;
  }

  boolean hasEnough() {
    return enough;
  }

  /** Ends the trial, and gives the start as {@link TimeBase#place} counts. */
  long finish() {
    scanner.end();
    return scanner.startTime() == Ticks.NONE ? 0 : scanner.startTime();
  }
}
