package io.github.cl450.app.player.engine.sound;

import java.io.IOException;

/** A converter that takes 16-bit stereo. No method waits, unless a driver hangs. */
public interface AudioLine extends AutoCloseable {
  /** The most frames that one {@link #write} takes. */
  int CHUNK_FRAMES = 512;

  /** Swallows sound at once, which leaves the wall clock in charge. */
  AudioLine SILENT =
      new AudioLine() {
        @Override
        public int queuedFrames() {
          return 0;
        }

        @Override
        public int freeFrames() {
          return Integer.MAX_VALUE;
        }

        @Override
        public void write(short[] samples, int frames) {}

        @Override
        public void flush() {}

        @Override
        public void close() {}
      };

  /** Where lines come from. */
  interface Device {
    /** Opens a line, or fails with the reason why there is no sound to be had. */
    AudioLine open(int sampleRate) throws IOException;
  }

  /** The frames written and not yet heard. */
  int queuedFrames();

  /** The frames that {@link #write} has room for. */
  int freeFrames();

  /** Queues left and right samples by turns, and sounds them. */
  void write(short[] samples, int frames);

  /** Stops, and forgets what is queued. */
  void flush();

  @Override
  void close();
}
