package io.github.cl450.chip.board;

import io.github.cl450.chip.HostBus;
import io.github.cl450.chip.Interrupt;
import io.github.cl450.mpeg.CodedVideoReader;
import java.io.IOException;

/**
 * The host of Figure 1-2: plays a track's video through a chip, with the real macro commands.
 *
 * <p>The owner runs the chip, calls {@link #service} whenever INT may be asserted, and tells the
 * time with {@link #setClock}, from an {@link AudioClock} as a rule. The SCR counter and the stamps
 * count the track's own time, at 90 kHz.
 */
public final class Playback {
  /** How long before a picture is due the clock must start, for the chip to decode it in time. */
  public static final long LEAD_US = 100_000;

  private static final long STAMP_MASK = (1L << 33) - 1;
  private static final int PAUSED = 0;
  private static final int NORMAL = 1;

  private final Driver driver;
  private final Feeder feeder;
  private final CodedVideoReader video;

  /** {@link #PAUSED}, {@link #NORMAL} or a speed of SlowMotion: as the user wants it. */
  private int wanted = NORMAL;

  /** The same, as the chip will have it when its commands are done. */
  private int issued = NORMAL;

  /** Where a Scan is to find its picture, or -1 if none is under way. */
  private long scanUs = -1;

  private boolean finished;

  /**
   * Sets a booted chip playing from the start of a stream. The clock is set to {@link #LEAD_US}
   * before 0.
   *
   * @param bus the pins of a chip in the IDLE state; set its format, colours and window first
   * @param video the stream, which nothing else may read or move from now on
   * @param transfer how to move the data
   * @throws IllegalStateException if the chip is not booted
   */
  public Playback(HostBus bus, CodedVideoReader video, Feeder.Transfer transfer) {
    this.video = video;
    driver = new Driver(bus);
    feeder = new Feeder(bus, transfer);
    driver.setThreshold(Feeder.THRESHOLD);
    driver.setInterruptMask(Interrupt.values());
    setClock(-LEAD_US);
    driver.play();
  }

  /**
   * Serves the chip's interrupt, if there is one, and sends data if it is wanted.
   *
   * @return the Interrupt Status, or 0
   * @throws IOException if the stream cannot be read
   */
  public int service() throws IOException {
    int status = driver.acknowledgeInterrupt();
    if (status == 0) {
      return 0;
    }
    if (Interrupt.SCN.isIn(status)) {
      scanUs = -1;
      obey();
    } else if (Interrupt.PIC_D.isIn(status) && scanUs >= 0) {
      // A command ahead of Scan in the FIFO took the picture that was meant for it.
      refill(scanUs);
    }
    if (Interrupt.UND.isIn(status) && feeder.isFinished() && driver.inquireBufferFullness() == 0) {
      finished = true;
    } else if (Interrupt.RDY.isIn(status) || Interrupt.UND.isIn(status)) {
      feed();
    }
    return status;
  }

  /**
   * Sets the SCR counter. Call it at least every 0.7 s while playing, and before resuming.
   *
   * @param timeUs the time on the track that the viewer is at
   */
  public void setClock(long timeUs) {
    driver.writeScr(stamp(timeUs));
  }

  /** Plays at normal speed, in step with the clock. */
  public void play() {
    want(NORMAL);
  }

  /** Pauses after the picture being decoded. */
  public void pause() {
    want(PAUSED);
  }

  /**
   * Plays slowly, whatever the clock says.
   *
   * @param speed 2 to 8: how many times slower
   * @throws IllegalArgumentException if it is outside that range
   */
  public void slowMotion(int speed) {
    if (speed < 2 || speed > 8) {
      throw new IllegalArgumentException("the speed must be 2 to 8, not " + speed);
    }
    want(speed);
  }

  /** Goes on by one picture, and pauses. */
  public void singleStep() {
    wanted = PAUSED;
    if (!finished && scanUs < 0) {
      driver.singleStep();
      issued = PAUSED;
    }
  }

  /**
   * Flushes the chip and refills it from the last I-picture at or before a time. The clock is set
   * to {@link #LEAD_US} before that picture. When paused, Scan brings the picture onto the screen.
   *
   * @param timeUs the time on the track
   * @return the time of that I-picture
   * @throws IOException if the stream cannot be read, or is a pipe
   */
  public long seek(long timeUs) throws IOException {
    long reached = refill(timeUs);
    setClock(reached - LEAD_US);
    if (scanUs >= 0) {
      scanUs = reached;
    } else if (wanted == PAUSED) {
      driver.scan();
      issued = PAUSED;
      scanUs = reached;
    } else {
      obey();
    }
    return reached;
  }

  /** {@return whether a seek in pause has yet to bring its picture} */
  public boolean isSeeking() {
    return scanUs >= 0 && !finished;
  }

  /**
   * {@return whether the chip has run out of stream; its last picture is then in its last frame}
   */
  public boolean isFinished() {
    return finished;
  }

  /**
   * Turns a reading of the SCR counter, or a picture's stamp, into a time on the track.
   *
   * @param stamp 33 bits; the upper half of their range stands for times before the start
   * @return the time
   */
  public static long timeUs(long stamp) {
    return Math.floorDiv(100 * ((stamp << 31) >> 31) + 4, 9);
  }

  private void want(int speed) {
    wanted = speed;
    obey();
  }

  /** A starved chip executes nothing, so commands would only pile up: they wait for a seek. */
  private void obey() {
    if (finished || scanUs >= 0 || issued == wanted) {
      return;
    }
    issued = wanted;
    switch (wanted) {
      case PAUSED -> driver.pause();
      case NORMAL -> driver.play();
      default -> driver.slowMotion(wanted);
    }
  }

  private long refill(long timeUs) throws IOException {
    long reached = video.seekToIPicture(timeUs);
    driver.flushBitstream(Driver.Resume.SEQUENCE, false);
    feeder.clear();
    finished = false;
    feed();
    return reached;
  }

  private void feed() throws IOException {
    while (feeder.feed()) {
      if (video.next()) {
        long timeUs = video.timeUs();
        feeder.queue(
            video.data(),
            video.offset(),
            video.length(),
            timeUs == CodedVideoReader.NO_TIME ? Driver.NO_PTS : stamp(timeUs));
      } else {
        feeder.end();
      }
    }
  }

  private static long stamp(long timeUs) {
    return Math.floorDiv(9 * timeUs + 50, 100) & STAMP_MASK;
  }
}
