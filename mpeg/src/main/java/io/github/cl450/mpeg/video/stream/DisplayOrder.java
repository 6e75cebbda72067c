package io.github.cl450.mpeg.video.stream;

import io.github.cl450.mpeg.video.PictureType;
import io.github.cl450.mpeg.video.syntax.GroupHeader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns coded order into display order, and gives every picture its time. A B-picture is shown at
 * once; any other is held until the next such, or the end of the sequence.
 */
public final class DisplayOrder {
  private final CodedPicture held = new CodedPicture();
  private @Nullable Sequence sequence;
  private boolean holding;
  private long heldPeriod;
  private int references;

  private long earliest = Ticks.NONE;
  private long next;
  private boolean stamped;

  public void reset() {
    sequence = null;
    holding = false;
    references = 0;
    earliest = Ticks.NONE;
    next = 0;
    stamped = false;
  }

  /** Takes note of a picture's sequence, and tells whether earlier pictures are now useless. */
  public boolean enter(Sequence of) {
    boolean resized = sequence != null && !of.header().hasSizeOf(sequence.header());
    sequence = of;
    references = resized ? 0 : references;
    return resized;
  }

  /** Whether a B-picture has the references that it needs. */
  public boolean canDecode(CodedPicture picture) {
    return references == 2 || (references == 1 && GroupHeader.closedGop(picture.group));
  }

  /** The time of a B-picture. */
  public long show(CodedPicture picture) {
    long period = Objects.requireNonNull(sequence).period();
    long stamp = picture.stamp;
    int before = (held.header.temporalReference - picture.header.temporalReference) & 1023;
    // In a new stream or a new group, the held picture may be the only one with a stamp.
    if (stamp == Ticks.NONE && holding && held.stamp != Ticks.NONE && before > 0 && before < 16) {
      boolean leading = !stamped || held.header.type == PictureType.I;
      long counted = held.stamp - before * period;
      stamp = leading && (!stamped || Math.abs(counted - next) > 16 * period) ? counted : stamp;
    }
    return assign(stamp, period);
  }

  /** Holds an I-, P- or D-picture. Call {@link #release} first. */
  public void hold(CodedPicture picture) {
    held.copyFrom(picture);
    heldPeriod = Objects.requireNonNull(sequence).period();
    holding = true;
    references = Math.min(references + 1, 2);
  }

  /** The picture that is or was last held. */
  public CodedPicture held() {
    return held;
  }

  /** Lets the held picture be shown, and gives its time; {@link Ticks#NONE} if none is held. */
  public long release() {
    if (!holding) {
      return Ticks.NONE;
    }
    holding = false;
    return assign(held.stamp, heldPeriod);
  }

  /** Whether the times given so far rest on a stamp. */
  public boolean isStamped() {
    return stamped;
  }

  /** When the pictures so far, with one that is still being read, will all have been shown. */
  public long end(@Nullable CodedPicture unfinished) {
    long end = next;
    boolean last = unfinished != null && unfinished.header.type != PictureType.B;
    end = unfinished != null && !last ? after(end, unfinished) : end;
    end = holding ? after(end, held) : end;
    return unfinished != null && last ? after(end, unfinished) : end;
  }

  private long after(long time, CodedPicture picture) {
    return Math.max(time, picture.stamp) + heldPeriod;
  }

  /** A stamp that lies in the past is caught up with at nearly twice the rate. */
  private long assign(long stamp, long period) {
    long time = stamp == Ticks.NONE ? next : Math.max(stamp, earliest);
    stamped |= stamp != Ticks.NONE;
    earliest = time + period * 9 / 16;
    next = time + period;
    return time;
  }
}
