package io.github.cl450.chip.micro;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.host.ScrCounter;
import io.github.cl450.mpeg.video.PictureType;

/** Compares the time stamps of pictures with the SCR counter (section 13.2.3). */
final class Synchronizer implements Stateful {
  enum Verdict {
    ON_TIME,
    EARLY,
    LATE
  }

  private static final int TOLERANCE = 3000;

  /** No more B-pictures than this lead a group in a stream worth synchronising. */
  private static final int MAX_LEADING = 16;

  private final ScrCounter scr;
  private final PictureStore pictures;

  /** The stamp for the next picture in display order, if it has none of its own. */
  private long next = TimeStamp.NONE;

  Synchronizer(ScrCounter scr, PictureStore pictures) {
    this.scr = scr;
    this.pictures = pictures;
  }

  /** Stops synchronising until the host sends another stamp. */
  void forget() {
    next = TimeStamp.NONE;
    if (pictures.held && pictures.newer != null) {
      pictures.newer.stamp = TimeStamp.NONE;
    }
  }

  /** Pictures were left out, so counting on would go wrong. */
  void breakCount() {
    next = TimeStamp.NONE;
  }

  /** A B-picture that lacks a reference was left out; its time passes all the same. */
  void passOver(int pictureRate) {
    next = next == TimeStamp.NONE ? next : (next + TimeStamp.period(pictureRate)) & TimeStamp.MASK;
  }

  /** Judges the picture that is next in display order, and would be shown in so many ticks. */
  Verdict judge(PictureBuffer picture, long ticksUntilShown) {
    synthesize(picture);
    if (picture.stamp == TimeStamp.NONE) {
      return Verdict.ON_TIME;
    }
    long lead = picture.stamp / 4 - scr.value() - ticksUntilShown / ScrCounter.DIVISOR;
    lead = (lead << 31) >> 31;
    return lead > TOLERANCE ? Verdict.EARLY : lead < -TOLERANCE ? Verdict.LATE : Verdict.ON_TIME;
  }

  /** The picture that was next in display order is posted or skipped. */
  void pass(PictureBuffer picture) {
    synthesize(picture);
    next =
        picture.stamp == TimeStamp.NONE
            ? TimeStamp.NONE
            : (picture.stamp + TimeStamp.period(picture.pictureRate)) & TimeStamp.MASK;
  }

  private void synthesize(PictureBuffer picture) {
    picture.stamp = picture.stamp == TimeStamp.NONE ? next : picture.stamp;
    PictureBuffer future = pictures.newer;
    if (picture.stamp == TimeStamp.NONE
        && picture.type == PictureType.B
        && future != null
        && future.stamp != TimeStamp.NONE) {
      // The first stamp is on an I-picture, and this one is displayed before it.
      long before = ((long) future.temporalReference - picture.temporalReference) & 1023;
      if (before < MAX_LEADING) {
        picture.stamp =
            (future.stamp - before * TimeStamp.period(picture.pictureRate)) & TimeStamp.MASK;
      }
    }
  }

  @Override
  public void transfer(State state) {
    next = state.range(next, TimeStamp.NONE, TimeStamp.MASK);
  }
}
