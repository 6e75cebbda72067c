package io.github.cl450.mpeg.track.scan;

import io.github.cl450.mpeg.video.stream.Ticks;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a stream's times depart from plain counting. Its lag is how much later a picture or a frame
 * is due than it comes when all of them are played end to end.
 */
final class Pacing {
  /** Lesser changes of the lag are left to add up. */
  private static final long LEAST_STEP = Ticks.PER_SECOND / 200;

  /** At this many, every other step is merged into the next. */
  private static final int MAX_STEPS = 4096;

  private record LagStep(long time, long lag) {}

  private final List<LagStep> steps = new ArrayList<>();
  private long lag;
  private long played;
  private long end;

  /** Takes a picture or a frame, with the duration that plain playing gives it. */
  void add(long time, long duration) {
    if (Math.abs(time - played - lag) >= LEAST_STEP) {
      lag = time - played;
      if (steps.size() == MAX_STEPS) {
        for (int i = 0; i < MAX_STEPS / 2; i++) {
          steps.set(i, steps.get(2 * i + 1));
        }
        steps.subList(MAX_STEPS / 2, MAX_STEPS).clear();
      }
      steps.add(new LagStep(time, lag));
    }
    played += duration;
    end = time + duration;
  }

  /** How far two streams part at most, if both are played end to end from one time to another. */
  static long drift(Pacing one, Pacing other, long from, long to) {
    return Math.max(one.driftAtSteps(other, from, to), other.driftAtSteps(one, from, to));
  }

  private long driftAtSteps(Pacing other, long from, long to) {
    long atStart = lagAt(from) - other.lagAt(from);
    long most = 0;
    for (LagStep step : steps) {
      // Where the other stream pauses or has ended, there is nothing to part from.
      if (step.time > from && step.time <= to && other.isPlayingAt(step.time)) {
        most = Math.max(most, Math.abs(step.lag - other.lagAt(step.time) - atStart));
      }
    }
    return most;
  }

  private boolean isPlayingAt(long time) {
    return time < end && lagAt(time) == lagBefore(stepAfter(time));
  }

  /** Through a pause, the lag grows with the time. */
  private long lagAt(long time) {
    int next = stepAfter(time);
    return next == steps.size()
        ? lag
        : Math.max(lagBefore(next), steps.get(next).lag - (steps.get(next).time - time));
  }

  private long lagBefore(int step) {
    return step == 0 ? 0 : steps.get(step - 1).lag;
  }

  private int stepAfter(long time) {
    int low = 0;
    for (int high = steps.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (steps.get(middle).time <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
