package io.github.cl450.mpeg.track.time;

import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.track.scan.MultiplexScanner;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.util.ArrayDeque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Gives payloads their times on one line that starts at 0 and has no joints. Each time base is
 * moved to begin where the longest stream of the one before it ends, all its streams alike, so that
 * sound and picture stay together. To find where one begins, its first payloads are held back.
 */
public final class Timeline {
  private final MultiplexScanner scanner;
  private final ArrayDeque<Payload> held = new ArrayDeque<>();
  private StartFinder finder;
  private @Nullable Payload passing;
  private @Nullable TimeBase base;
  private long shift;
  private boolean ended;

  /** Whether the start was taken in a hurry, and a stream may yet turn out to begin before it. */
  private boolean provisional;

  /**
   * Starts a line.
   *
   * @param scanner is given each payload with its time
   * @param live whether the first picture must not wait for a second of the stream
   */
  public Timeline(MultiplexScanner scanner, boolean live) {
    this.scanner = scanner;
    finder = new StartFinder(live);
    provisional = live;
  }

  /** Takes a payload, which must stay valid until {@link #next} gives null. */
  public void offer(Payload payload) {
    scanner.roll().note(payload);
    if (base == null) {
      Payload copy = payload.copy();
      held.add(copy);
      finder.add(copy);
    } else {
      passing = payload;
    }
  }

  public void end() {
    ended = true;
  }

  boolean hasEnded() {
    return ended;
  }

  public @Nullable Payload next() {
    while (base != null || ((finder.hasEnough() || ended) && !held.isEmpty())) {
      TimeBase current = base == null ? startTimeBase() : base;
      Payload payload = held.isEmpty() ? passing : held.peek();
      if (payload == null) {
        break;
      }
      long placed = current.place(payload);
      if (placed == TimeBase.JUMP) {
        holdFrom(payload);
        continue;
      }
      held.poll();
      passing = null;
      if (provisional && placed != Ticks.NONE && scanner.get(payload.streamId) == null) {
        shift = Math.max(shift, -placed);
      }
      payload.time = placed == Ticks.NONE ? Ticks.NONE : placed + shift;
      scanner.accept(payload);
      return payload;
    }
    if (ended) {
      scanner.end();
    }
    return null;
  }

  private void holdFrom(Payload first) {
    if (held.isEmpty()) {
      held.add(first.copy());
    }
    passing = null;
    base = null;
    provisional = false;
    finder = new StartFinder(false);
    for (Iterator<Payload> payloads = held.iterator();
        payloads.hasNext() && !finder.hasEnough(); ) {
      finder.add(payloads.next());
    }
  }

  private TimeBase startTimeBase() {
    shift = scanner.endTime() - finder.finish();
    base = new TimeBase();
    return base;
  }
}
