package io.github.cl450.chip.micro;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.host.ScrCounter;
import io.github.cl450.mpeg.video.PictureType;
import java.util.Objects;

/**
 * The time line: gives each picture its stamp, counted from the last that the host supplied, and
 * holds it against the SCR counter (section 13.2.3).
 */
final class PictureClock implements Stateful {
  enum Punctuality {
    ON_TIME,
    EARLY,
    LATE
  }

  private static final int TOLERANCE = 3000;

  /** No more B-pictures than this lead a reference in a stream worth synchronising. */
  private static final int MAX_LEADING = 16;

  private final ScrCounter scr;
  private final References references;

  /** The stamp for the next picture in display order, if it has none of its own. */
  private long next = TimeStamp.NONE;

  /** Whether the host's last stamp was the future reference's. */
  private boolean futureIsLatest;

  PictureClock(ScrCounter scr, References references) {
    this.scr = scr;
    this.references = references;
  }

  /** Stops synchronising until the host sends another stamp. */
  void forget() {
    next = TimeStamp.NONE;
    PictureBuffer held = references.held();
    if (held != null) {
      held.stamp = TimeStamp.NONE;
    }
  }

  /** A picture is to be decoded. {@code stamp} is the host's, or {@link TimeStamp#NONE}. */
  void begin(PictureBuffer picture, long stamp) {
    picture.stamp = stamp;
    boolean stamped = stamp != TimeStamp.NONE;
    if (picture.type == PictureType.B) {
      futureIsLatest &= !stamped;
      if (futureIsLatest) {
        countBack(picture);
      }
      return;
    }
    futureIsLatest = stamped;
    if (stamped && next != TimeStamp.NONE && TimeStamp.difference(stamp, next) <= 0) {
      next = TimeStamp.NONE; // the stamps have restarted, and the old count would stall the picture
    }
  }

  /** A picture is not decoded. Only a B-picture's time is known to pass all the same. */
  void passOver(PictureType type, long stamp, int pictureRate) {
    if (type == PictureType.B && references.held() != null) {
      next = TimeStamp.after(stamp == TimeStamp.NONE ? next : stamp, 1, pictureRate);
    } else if (type != PictureType.B || references.future() == null) {
      next = TimeStamp.NONE;
    }
  }

  /** Judges the picture that is next in display order, and would be shown in so many ticks. */
  Punctuality judge(PictureBuffer picture, long ticksUntilShown) {
    picture.stamp = picture.stamp == TimeStamp.NONE ? next : picture.stamp;
    if (picture.stamp == TimeStamp.NONE) {
      return Punctuality.ON_TIME;
    }
    long shownAt = scr.value() + ticksUntilShown / ScrCounter.DIVISOR;
    long lead = TimeStamp.difference(picture.stamp, 4 * shownAt) >> 2;
    return lead > TOLERANCE
        ? Punctuality.EARLY
        : lead < -TOLERANCE ? Punctuality.LATE : Punctuality.ON_TIME;
  }

  /** A picture is posted or skipped: the next one is counted from it. */
  void pass(PictureBuffer picture) {
    next = TimeStamp.after(picture.stamp, 1, picture.pictureRate);
  }

  /** Times a B-picture from the reference that it leads, whose stamp may begin a new time line. */
  private void countBack(PictureBuffer picture) {
    PictureBuffer future = Objects.requireNonNull(references.future());
    int ahead = (future.temporalReference - picture.temporalReference) & 1023;
    if (ahead > 0 && ahead < MAX_LEADING) {
      picture.stamp = TimeStamp.after(future.stamp, -ahead, picture.pictureRate);
    }
  }

  @Override
  public void transfer(State state) {
    next = state.range(next, TimeStamp.NONE, TimeStamp.MASK);
    futureIsLatest = state.format() < 2 ? next == TimeStamp.NONE : state.flag(futureIsLatest);
  }
}
