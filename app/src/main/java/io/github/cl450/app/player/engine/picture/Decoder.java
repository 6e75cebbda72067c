package io.github.cl450.app.player.engine.picture;

import java.io.Closeable;
import java.io.IOException;

/** Puts a track's pictures on the {@link Screen}. It starts before the first picture. */
public interface Decoder extends Closeable {
  /** Sets it going from a time near that of its picture; {@code slowness} is 1, or 2 to 8. */
  void play(long fromUs, int slowness);

  /** Shows what is due by a time, and gives the time at which more will be. */
  long runUntil(long timeUs) throws IOException;

  /** Comes to rest, which may take a picture or two. */
  void pause() throws IOException;

  /** At rest: shows the next picture. */
  void step() throws IOException;

  /** At rest: shows the picture at a time, or unless {@code exact} the I-picture before it. */
  void cue(long timeUs, boolean exact) throws IOException;

  /** The time of the picture that is shown. */
  long shownUs();

  /** Whether the last picture has had its time. */
  boolean isFinished();
}
