package io.github.cl450.app.player.engine;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A long read through a track, on a thread of its own, while the track plays. */
final class Survey<T> {
  interface Reading<T> {
    T read() throws IOException;
  }

  private final Thread thread;
  private volatile @Nullable T result;
  private volatile @Nullable Throwable failure;

  Survey(Reading<T> reading) {
    thread = new Thread(() -> run(reading), "cl450 survey");
    thread.setDaemon(true);
    thread.start();
  }

  boolean isDone() {
    return result != null || failure != null;
  }

  /** Once it is done, gives what was read, or throws whatever prevented it. */
  T result() throws IOException {
    Throwable failed = failure;
    if (failed != null) {
      throw failed instanceof IOException e ? e : new IOException(Faults.describe(failed), failed);
    }
    return Objects.requireNonNull(result);
  }

  /** Asks it to end, since its result is no longer wanted. */
  void cancel() {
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
