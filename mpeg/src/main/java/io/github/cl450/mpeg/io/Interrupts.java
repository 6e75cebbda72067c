package io.github.cl450.mpeg.io;

import java.io.InterruptedIOException;

/** Lets a thread that reads at length be cancelled. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if the thread is interrupted, and leaves it so. */
  public static void check() throws InterruptedIOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("interrupted while reading through the input");
    }
  }
}
