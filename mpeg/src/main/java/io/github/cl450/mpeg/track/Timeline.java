package io.github.cl450.mpeg.track;

import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives chunks their times on one line that starts at 0 and has no joints. Each segment is moved to
 * begin where the longest stream of the one before it ends, all its streams alike, so that sound
 * and picture stay together. To find where a segment begins, its first chunks are held back.
 */
public final class Timeline {
  private static final int MAX_HELD_BYTES = 1 << 18;
  private static final int MAX_HELD_CHUNKS = 4096;
  private static final long MAX_HELD_STAMPS = 90_000;

  private final Trackers trackers;
  private final ArrayDeque<Chunk> held = new ArrayDeque<>();
  private int heldBytes;
  private long firstHeldPts = Packet.NO_STAMP;
  private boolean heldEnough;

  private @Nullable Chunk passing;
  private @Nullable Segment segment;
  private long shift;
  private boolean ended;

  /** A timeline that keeps nothing that grows with the stream. */
  public Timeline() {
    this(new Trackers(false));
  }

  Timeline(Trackers trackers) {
    this.trackers = trackers;
  }

  /** Takes a chunk, which must stay valid until {@link #next} gives null. */
  public void offer(Chunk chunk) {
    if (segment == null) {
      held.add(chunk.copy());
      noteHeld(chunk);
    } else {
      passing = chunk;
    }
  }

  public void end() {
    ended = true;
  }

  boolean hasEnded() {
    return ended;
  }

  /** One line for each stream met so far that cannot be decoded. */
  public List<String> warnings() {
    return trackers.warnings();
  }

  @Nullable String foreignVideo() {
    return trackers.foreignVideo();
  }

  public @Nullable Chunk next() {
    while (segment != null || ((heldEnough || ended) && !held.isEmpty())) {
      Segment current = segment == null ? startSegment() : segment;
      Chunk chunk = held.isEmpty() ? passing : held.peek();
      if (chunk == null) {
        break;
      }
      long placed = current.place(chunk);
      if (placed == Segment.JUMP) {
        holdFrom(chunk);
        continue;
      }
      held.poll();
      passing = null;
      chunk.time = placed == Ticks.NONE ? Ticks.NONE : placed + shift;
      chunk.content = trackers.accept(chunk);
      return chunk;
    }
    if (ended) {
      trackers.end();
    }
    return null;
  }

  private void holdFrom(Chunk first) {
    if (held.isEmpty()) {
      held.add(first.copy());
    }
    passing = null;
    segment = null;
    heldBytes = 0;
    firstHeldPts = Packet.NO_STAMP;
    heldEnough = false;
    for (Iterator<Chunk> chunks = held.iterator(); chunks.hasNext() && !heldEnough; ) {
      noteHeld(chunks.next());
    }
  }

  private void noteHeld(Chunk chunk) {
    heldBytes += chunk.length;
    heldEnough |= chunk.elementary || heldBytes >= MAX_HELD_BYTES || held.size() >= MAX_HELD_CHUNKS;
    if (chunk.pts != Packet.NO_STAMP) {
      firstHeldPts = firstHeldPts == Packet.NO_STAMP ? chunk.pts : firstHeldPts;
      heldEnough |= Math.abs(Segment.difference(chunk.pts, firstHeldPts)) >= MAX_HELD_STAMPS;
    }
  }

  /** Plays the held chunks through trackers of their own, to see what is shown or heard first. */
  private Segment startSegment() {
    Segment trial = new Segment();
    Trackers probes = new Trackers(false);
    for (Chunk chunk : held) {
      chunk.time = trial.place(chunk);
      if (chunk.time == Segment.JUMP) {
        break;
      }
      probes.accept(chunk);
    }
    probes.end();
    shift = trackers.endTime() - probes.startTime();
    segment = new Segment();
    return segment;
  }
}
