package io.github.cl450.mpeg.simd;

/** Waiting for the library's own threads. */
public final class Threads {
  private Threads() {}

  /** Waits for a thread that has been told to end; an interrupt is kept for the caller. */
  public static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
