package io.github.cl450.mpeg.track.scan;

import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.system.syntax.SystemSyntax;
import io.github.cl450.mpeg.video.stream.Ticks;

/** Measures a stream that is not decoded by its time stamps, leaving out the leaps at joints. */
final class StampSpan {
  private static final long SECOND = 90_000;

  private long latest = Packet.NO_STAMP;
  private long span;
  private long firstProgress;
  private long lastProgress;

  /** Takes a stamp, with how many pictures or bytes came before it. */
  void add(long pts, long progress) {
    firstProgress = latest == Packet.NO_STAMP ? progress : firstProgress;
    lastProgress = progress;
    long step = SystemSyntax.stampDifference(pts, latest);
    if (latest == Packet.NO_STAMP || step < -SECOND || step > 10 * SECOND) {
      latest = pts;
    } else if (step > 0) {
      latest = pts;
      span += step;
    }
  }

  /** In {@link Ticks}. What follows the last stamp is taken to go at the mean pace. */
  long duration(long progress) {
    double stretch =
        lastProgress == firstProgress
            ? 1
            : (double) (progress - firstProgress) / (double) (lastProgress - firstProgress);
    return Math.round((double) (span * Ticks.PER_STAMP) * stretch);
  }
}
