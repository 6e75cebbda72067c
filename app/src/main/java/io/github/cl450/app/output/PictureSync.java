package io.github.cl450.app.output;

import io.github.cl450.mpeg.video.Picture;
import java.io.IOException;

/** Holds pictures to the time line at their first rate, by repeating and dropping them. */
public final class PictureSync {
  /**
   * In periods. More than a half, or stamps that waver would have pictures dropped and repeated by
   * turns.
   */
  private static final double TOLERANCE = 0.6;

  /** Pictures and sound seldom end together, and so small a difference is not made up. */
  private static final long MAX_UNEVEN_END_US = 40_000;

  private final PictureWriter writer;
  private final long startUs;
  private final long limit;
  private double periodUs;
  private long written;
  private long endUs;
  private boolean unwritten;
  private long dropped;

  /** The output begins at {@code startUs}, and has at most {@code limit} pictures. */
  public PictureSync(PictureWriter writer, long startUs, long limit) {
    this.writer = writer;
    this.startUs = startUs;
    this.limit = limit;
  }

  public long written() {
    return written;
  }

  /** How many pictures were left out, not counting those before the start. */
  public long dropped() {
    return dropped;
  }

  /** Takes the next picture. One from before the start may be what is on show there. */
  public void put(Picture picture) throws IOException {
    if (periodUs == 0) {
      periodUs = 1e6 / picture.format().pictureRate();
      writer.load(picture);
    }

    double due = slot(picture.timeUs());
    if (due - (double) written > tolerance()) {
      writeUntil(Math.round(due));
    }
    dropped += unwritten ? 1 : 0;
    writer.load(picture);
    unwritten = written > 0 && written < limit;
    endUs = picture.timeUs() + picture.durationUs();
    // A picture of a higher rate may be over before its turn comes.
    if (due - (double) written > -tolerance() && slot(endUs - 1) > (double) written) {
      writeUntil(written + 1);
    }
  }

  /** Gives the last picture its whole time, or shows it until the track ends. */
  public void finish(long trackEndUs) throws IOException {
    if (periodUs > 0) {
      writeUntil(Math.round(slot(trackEndUs - endUs > MAX_UNEVEN_END_US ? trackEndUs : endUs)));
    }
    dropped += unwritten ? 1 : 0;
  }

  private double slot(long timeUs) {
    return (double) (timeUs - startUs) / periodUs;
  }

  private double tolerance() {
    return written == 0 ? 0.5 : TOLERANCE;
  }

  private void writeUntil(long count) throws IOException {
    for (; written < Math.min(count, limit); written++) {
      writer.write();
      unwritten = false;
    }
  }
}
