package io.github.cl450.app.player.engine.playback;

import static io.github.cl450.app.player.engine.sound.AudioLine.CHUNK_FRAMES;

import io.github.cl450.app.player.engine.sound.AudioLine;
import io.github.cl450.chip.board.AudioClock;
import io.github.cl450.mpeg.MpegReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.LongSupplier;

/**
 * The time on the track that the viewer is at: that of the sound being heard. A line reports its
 * place in steps, so the wall clock carries the time between them, and all of it in silence.
 */
final class MasterClock implements Closeable {
  /** How much sound is kept in the line. */
  private static final long AHEAD_US = 200_000;

  /** The time constant with which the line corrects the wall clock. */
  private static final long SLEW_US = 250_000;

  private static final long JUMP_US = 100_000;

  private final MpegReader reader;
  private final AudioClock audio;
  private final AudioLine line;
  private final int sampleRate;
  private final LongSupplier wallUs;
  private final short[] samples = new short[2 * CHUNK_FRAMES];
  private long timeUs;
  private long lastWallUs;
  private long soundEndUs;
  private int slowness = 1;

  /** Takes over the reader and the line. */
  MasterClock(MpegReader reader, AudioLine line, int sampleRate, LongSupplier wallUs) {
    this.reader = reader;
    this.line = line;
    this.sampleRate = sampleRate;
    this.wallUs = wallUs;
    audio = new AudioClock(reader, sampleRate);
  }

  /** Runs from a time on: with sound if {@code slowness} is 1, else so many times slower. */
  void start(long fromUs, int slowness) throws IOException {
    this.slowness = slowness;
    timeUs = fromUs;
    soundEndUs = Long.MAX_VALUE;
    if (slowness == 1 && reader.track().isSeekable()) {
      audio.seek(fromUs);
    } else if (slowness == 1) {
      while (audio.timeUs() < fromUs) {
        audio.read(samples, CHUNK_FRAMES);
      }
      timeUs = audio.timeUs();
    }
    lastWallUs = wallUs.getAsLong();
  }

  void stop() {
    line.flush();
  }

  /** Tops up the line, and tells the time. */
  long advance(Mix mix) throws IOException {
    long elapsedUs = Math.min(wallUs.getAsLong() - lastWallUs, AHEAD_US);
    lastWallUs = wallUs.getAsLong();
    timeUs += elapsedUs / slowness;
    if (slowness > 1) {
      return timeUs;
    }
    int queued = line.queuedFrames();
    if (queued > 0) {
      long errorUs = audio.timeUs() - queued * 1_000_000L / sampleRate - timeUs;
      timeUs += Math.abs(errorUs) > JUMP_US ? errorUs : errorUs * elapsedUs / SLEW_US;
    }
    timeUs = Math.min(timeUs, audio.timeUs());
    while (audio.timeUs() < timeUs + AHEAD_US && line.freeFrames() >= CHUNK_FRAMES) {
      audio.read(samples, CHUNK_FRAMES);
      mix.apply(samples);
      line.write(samples, CHUNK_FRAMES);
      if (audio.isFinished()) {
        soundEndUs = Math.min(soundEndUs, audio.timeUs());
      }
    }
    return timeUs;
  }

  /** Whether there is no more to hear. */
  boolean isFinished() {
    return slowness > 1 || timeUs >= soundEndUs;
  }

  @Override
  public void close() throws IOException {
    line.close();
    reader.close();
  }
}
