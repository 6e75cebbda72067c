package io.github.cl450.app.player.engine.playback;

import io.github.cl450.mpeg.Track;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A read through a track. That of a long one has a thread of its own, while the track plays. */
public final class Survey<T> {
  /** A track up to this size is read before it starts. */
  private static final long QUICK_BYTES = 32 << 20;

  public interface Reading<T> {
    T read() throws IOException;
  }

  private final Thread thread;
  private volatile @Nullable T result;
  private volatile @Nullable Throwable failure;

  private Survey(Reading<T> reading) {
    thread = new Thread(() -> run(reading), "cl450 survey");
    thread.setDaemon(true);
  }

  static boolean isQuick(Track track) {
    return track.isSeekable() && track.size() <= QUICK_BYTES;
  }

  /** One that is done at once if the track {@link #isQuick}. */
  public static <T> Survey<T> of(Track track, Reading<T> reading) {
    if (!isQuick(track)) {
      return start(reading);
    }
    Survey<T> survey = new Survey<>(reading);
    survey.run(reading);
    return survey;
  }

  public static <T> Survey<T> start(Reading<T> reading) {
    Survey<T> survey = new Survey<>(reading);
    survey.thread.start();
    return survey;
  }

  public boolean isDone() {
    return result != null || failure != null;
  }

  /** Once it is done, gives what was read, or throws whatever prevented it. */
  public T result() throws IOException {
    Throwable failed = failure;
    if (failed != null) {
      throw Faults.toFailure(failed);
    }
    return Objects.requireNonNull(result);
  }

  /** Asks it to end, since its result is no longer wanted. */
  public void cancel() {
    thread.interrupt();
  }

  private void run(Reading<T> reading) {
    try {
      result = reading.read();
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
    }
  }
}
