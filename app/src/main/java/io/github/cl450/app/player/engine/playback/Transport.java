package io.github.cl450.app.player.engine.playback;

import io.github.cl450.app.player.engine.chip.ChipDecoder;
import io.github.cl450.app.player.engine.chip.VideoSettings;
import io.github.cl450.app.player.engine.picture.Decoder;
import io.github.cl450.chip.board.Playback;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.LongSupplier;

/** Moves one programme: keeps its decoder and its clock together through every change of pace. */
final class Transport implements Closeable {
  private static final int SCAN_SPEED = 8;
  private static final long SCAN_STEP_US = 100_000;

  /** The line is topped up at least this often. */
  private static final long MAX_SLEEP_US = 20_000;

  /** Further than this from the clock, a picture is just the last before a gap. */
  private static final long NEAR_US = 500_000;

  private final Decoder decoder;
  private final MasterClock clock;
  private final LongSupplier wallUs;
  private final boolean seekable;
  private final long pictureUs;
  private Programme programme;
  private long durationUs;
  private Motion motion = Motion.PAUSED;
  private long positionUs = -Playback.LEAD_US;
  private int slowness = 1;
  private long scannedAtUs;
  private boolean atStop;
  private boolean closed;

  /** Starts paused, before the first picture, and takes over the decoder and the clock. */
  Transport(Programme programme, Decoder decoder, MasterClock clock, LongSupplier wallUs) {
    this.decoder = decoder;
    this.clock = clock;
    this.wallUs = wallUs;
    seekable = programme.isSeekable();
    pictureUs = programme.pictureUs();
    this.programme = programme;
    durationUs = programme.durationUs();
  }

  Programme programme() {
    return programme;
  }

  Motion motion() {
    return motion;
  }

  long positionUs() {
    return Math.max(0, durationUs < 0 ? positionUs : Math.min(positionUs, durationUs));
  }

  int slowness() {
    return slowness;
  }

  /** Whether it has paused at the stop that {@link #tick} was given, and not been moved since. */
  boolean isAtStop() {
    return atStop;
  }

  boolean isThroughChip() {
    return decoder instanceof ChipDecoder;
  }

  /** Takes the same streams, now that more is known of them. */
  void update(Programme known) {
    programme = known;
    durationUs = known.durationUs();
  }

  void obey(Move move) throws IOException {
    switch (move) {
      case TOGGLE -> {
        if (motion == Motion.PLAYING) {
          pause();
        } else {
          play(motion == Motion.PAUSED ? slowness : 1);
        }
      }
      case RESUME -> play(slowness);
      case STEP -> step();
      case STEP_BACK -> stepBack();
      case SCAN_FORWARD -> scan(Motion.SCANNING_FORWARD);
      case SCAN_BACK -> scan(Motion.SCANNING_BACK);
      case END -> end();
    }
  }

  /** Goes on from where another was, at its pace. */
  void takeOver(long fromUs, Motion was, int pace) throws IOException {
    seek(fromUs, true);
    slowness = pace;
    if (was == Motion.PLAYING) {
      play(pace);
    } else if (was == Motion.ENDED) {
      end();
    }
  }

  /** Plays on, or after the end from the start. Sound alone cannot be slowed. */
  void play(int wantedSlowness) throws IOException {
    if (motion == Motion.ENDED) {
      seek(0, true);
    }
    if (motion != Motion.ENDED) {
      pause();
      slowness = pictureUs == 0 ? 1 : wantedSlowness;
      clock.start(positionUs, slowness);
      decoder.play(positionUs, slowness);
      motion = Motion.PLAYING;
    }
  }

  private void pause() throws IOException {
    atStop = false;
    if (motion == Motion.PLAYING) {
      clock.stop();
      decoder.pause();
      positionUs = isPictureNear() ? decoder.shownUs() : positionUs;
    } else if (isScanning()) {
      positionUs = pictureUs > 0 ? decoder.shownUs() : positionUs;
    }
    motion = motion == Motion.ENDED ? motion : Motion.PAUSED;
  }

  private void end() throws IOException {
    pause();
    motion = Motion.ENDED;
  }

  private void step() throws IOException {
    if (motion == Motion.PAUSED && pictureUs > 0) {
      decoder.step();
      positionUs = Math.max(positionUs, decoder.shownUs());
    }
    pause();
  }

  private void stepBack() throws IOException {
    pause();
    if (pictureUs > 0) {
      seek(decoder.shownUs() - pictureUs, true);
    }
  }

  /** Goes to a time, or unless {@code exact} to the I-picture before it, and keeps its pace. */
  void seek(long timeUs, boolean exact) throws IOException {
    if (!seekable) {
      return;
    }
    boolean playing = motion == Motion.PLAYING;
    pause();
    positionUs = clamp(timeUs);
    decoder.cue(positionUs, exact);
    positionUs = pictureUs > 0 && !exact ? decoder.shownUs() : positionUs;
    motion = Motion.PAUSED;
    if (playing) {
      play(slowness);
    }
  }

  /** Shows I-pictures in silence, at {@value #SCAN_SPEED} times the speed. */
  private void scan(Motion way) throws IOException {
    if (motion == way) {
      play(1);
    } else if (seekable
        && durationUs >= 0
        && !(way == Motion.SCANNING_FORWARD && motion == Motion.ENDED)) {
      pause();
      motion = way;
      scannedAtUs = wallUs.getAsLong();
    }
  }

  void configure(VideoSettings settings) throws IOException {
    if (decoder instanceof ChipDecoder chip && (seekable || !chip.isStarved())) {
      chip.configure(settings);
      if (chip.isStarved() && seekable) {
        // Only more data make a starved chip read its command FIFO.
        chip.pause();
        chip.cue(chip.shownUs(), true);
        if (motion == Motion.PLAYING) {
          chip.play(positionUs, slowness);
        }
      }
    }
  }

  /**
   * Does what is due, and gives the wall-clock time until more will be. Play pauses at {@code
   * stopUs}, with the picture before it.
   */
  long tick(Mix mix, long stopUs) throws IOException {
    if (isScanning()) {
      return scanOn();
    }
    if (motion != Motion.PLAYING) {
      return Deck.IDLE;
    }
    long nowUs = clock.advance(mix);
    long dueUs = decoder.runUntil(Math.min(nowUs, stopUs - pictureUs / 2));
    // SlowMotion counts fields, and so parts from the clock where the picture rate is not the TV's.
    positionUs = slowness > 1 && isThroughChip() ? decoder.shownUs() : nowUs;
    if (decoder.isFinished() && clock.isFinished() && stopUs > durationUs) {
      end();
      positionUs = Math.max(positionUs, durationUs);
      return Deck.IDLE;
    }
    if (nowUs >= stopUs) {
      stopAt(stopUs);
      return Deck.IDLE;
    }
    long aheadUs =
        Math.min(dueUs > nowUs ? dueUs : stopUs, nowUs + MAX_SLEEP_US) - clock.advance(mix);
    return Math.max(0, Math.min(aheadUs * slowness, MAX_SLEEP_US));
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      try (clock) {
        decoder.close();
      }
    }
  }

  private void stopAt(long stopUs) throws IOException {
    pause();
    // The chip runs on for a picture or two, which may be of the next scene.
    if (pictureUs > 0 && decoder.shownUs() + pictureUs / 2 > stopUs) {
      decoder.cue(clamp(stopUs - pictureUs), true);
    }
    positionUs = stopUs;
    atStop = true;
  }

  private long scanOn() throws IOException {
    long elapsedUs = wallUs.getAsLong() - scannedAtUs;
    if (elapsedUs < SCAN_STEP_US) {
      return SCAN_STEP_US - elapsedUs;
    }
    scannedAtUs += elapsedUs;
    long strideUs = SCAN_SPEED * Math.min(elapsedUs, 2 * SCAN_STEP_US);
    long targetUs = positionUs + (motion == Motion.SCANNING_FORWARD ? strideUs : -strideUs);
    positionUs = clamp(targetUs);
    boolean atEdge = positionUs != targetUs;
    decoder.cue(positionUs, atEdge);
    if (atEdge) {
      motion = Motion.PAUSED;
    }
    return atEdge ? Deck.IDLE : 0;
  }

  private boolean isScanning() {
    return motion == Motion.SCANNING_FORWARD || motion == Motion.SCANNING_BACK;
  }

  private boolean isPictureNear() {
    return pictureUs > 0
        && !decoder.isFinished()
        && Math.abs(decoder.shownUs() - positionUs) < NEAR_US;
  }

  private long clamp(long timeUs) {
    return Math.max(0, durationUs < 0 ? timeUs : Math.min(timeUs, durationUs - pictureUs));
  }
}
