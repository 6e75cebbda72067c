package io.github.cl450.mpeg.track.index;

import java.util.Arrays;

/** A value that changes at some positions of a track, and holds from each to the next. */
final class StepFunction {
  private final long initial;
  private long[] positions = new long[4];
  private long[] values = new long[4];
  private int count;

  StepFunction(long initial) {
    this.initial = initial;
  }

  /** Sets the value from a position on, beyond all earlier ones; tells whether that is a change. */
  boolean set(long position, long value) {
    if (value == valueOf(count - 1)) {
      return false;
    }
    if (count == positions.length) {
      positions = Arrays.copyOf(positions, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    positions[count] = position;
    values[count++] = value;
    return true;
  }

  long at(long position) {
    return valueOf(stepAt(position));
  }

  /** The position from which the value at a position holds. */
  long startOf(long position) {
    int step = stepAt(position);
    return step < 0 ? 0 : positions[step];
  }

  private long valueOf(int step) {
    return step < 0 ? initial : values[step];
  }

  private int stepAt(long position) {
    int found = Arrays.binarySearch(positions, 0, count, position);
    return found >= 0 ? found : -found - 2;
  }
}
