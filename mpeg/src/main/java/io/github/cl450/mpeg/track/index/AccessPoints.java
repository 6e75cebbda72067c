package io.github.cl450.mpeg.track.index;

import io.github.cl450.mpeg.track.scan.AccessPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The access points of one stream, in order of time. They can be thinned out to save memory. */
final class AccessPoints {
  private static final int POINT_BYTES = 64;

  /** What a point holds on to that does not share the sequence header of the one before. */
  private static final int SEQUENCE_BYTES = 1024;

  private List<AccessPoint> points = new ArrayList<>();
  private long interval;
  private long bytes;

  /** Whether a point at this time lies far enough from the last. */
  boolean wants(long time) {
    return points.isEmpty() || time - last().time() >= interval;
  }

  @SuppressWarnings("ReferenceEquality") // it is the object that takes the memory
  void add(AccessPoint point) {
    boolean shares = points.isEmpty() || point.sequence() == last().sequence();
    bytes += shares ? POINT_BYTES : POINT_BYTES + SEQUENCE_BYTES;
    points.add(point);
  }

  /** The last point that is not later than {@code time}, or null if there is none. */
  @Nullable AccessPoint at(long time) {
    int count = countWhile(point -> point.time() <= time);
    return count == 0 ? null : points.get(count - 1);
  }

  /** The first point that begins at or after a position, or null if there is none. */
  @Nullable AccessPoint from(long position) {
    int count = countWhile(point -> point.position() < position);
    return count == points.size() ? null : points.get(count);
  }

  private int countWhile(Predicate<AccessPoint> isEarly) {
    int low = 0;
    for (int high = points.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (isEarly.test(points.get(middle))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** About how much memory they take. */
  long bytes() {
    return bytes;
  }

  /** Drops every other point, and takes later ones as sparsely. */
  void thin() {
    List<AccessPoint> dense = points;
    points = new ArrayList<>();
    bytes = 0;
    for (int i = 0; i < dense.size(); i += 2) {
      add(dense.get(i));
    }
    if (!points.isEmpty()) {
      interval = Math.max(interval, (last().time() - points.get(0).time()) / points.size());
    }
  }

  private AccessPoint last() {
    return points.get(points.size() - 1);
  }
}
