package io.github.cl450.app.player.engine.sound;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/**
 * Makes every call to a device on a thread of its own. If one of them never returns, all that the
 * player sees is a queue that does not shrink.
 */
final class ThreadedLine implements AudioLine {
  /** How often the device is asked for its place while it sounds. */
  private static final long POLL_MS = 5;

  private final int capacityFrames;
  private final Thread thread;
  private final CompletableFuture<Boolean> opened = new CompletableFuture<>();
  private final ArrayDeque<short[]> waiting = new ArrayDeque<>();
  private int waitingFrames;
  private int framesInDevice;

  /** Whether the device was empty straight after a write, as a null device or a file is. */
  private boolean swallows;

  private boolean flushWanted;
  private boolean closeWanted;

  /** {@code faults} hears, on the line's thread, of what fails after the opening. */
  ThreadedLine(Device device, int sampleRate, Consumer<String> faults) {
    capacityFrames = sampleRate / 4;
    thread = new Thread(() -> run(device, sampleRate, faults), "cl450 sound");
    thread.setDaemon(true);
  }

  /** Opens the device, or gives up on it after a time. */
  void open(long patienceMs) throws IOException {
    thread.start();
    try {
      opened.get(patienceMs, TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause
          ? cause
          : new IOException("the sound device failed (" + e.getCause() + ")", e);
    } catch (TimeoutException e) {
      close();
      throw new IOException("the sound device does not answer", e);
    } catch (InterruptedException e) {
      close();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the wait for the sound device was interrupted");
    }
  }

  /** Whether it has let go of the device. */
  boolean hasEnded() {
    return !thread.isAlive();
  }

  void awaitEnd(long patienceMs) {
    try {
      thread.join(patienceMs);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public synchronized int queuedFrames() {
    // Such a device keeps no time, which leaves the wall clock in charge.
    return swallows ? 0 : heldFrames();
  }

  @Override
  public synchronized int freeFrames() {
    return Math.max(0, capacityFrames - heldFrames());
  }

  @Override
  public synchronized void write(short[] samples, int frames) {
    waiting.add(Arrays.copyOf(samples, 2 * frames));
    waitingFrames += frames;
    notifyAll();
  }

  @Override
  public synchronized void flush() {
    waiting.clear();
    waitingFrames = 0;
    framesInDevice = 0;
    swallows = false;
    flushWanted = true;
    notifyAll();
  }

  @Override
  public synchronized void close() {
    closeWanted = true;
    notifyAll();
  }

  private int heldFrames() {
    return waitingFrames + framesInDevice;
  }

  private void run(Device device, int sampleRate, Consumer<String> faults) {
    try (AudioLine line = device.open(sampleRate)) {
      opened.complete(true);
      while (awaitWork()) {
        serve(line);
      }
    } catch (IOException | InterruptedException | RuntimeException | Error e) {
      if (!opened.completeExceptionally(e)) {
        faults.accept("the sound device failed (" + e + ")");
      }
    }
  }

  /** False once the line is closed. */
  private synchronized boolean awaitWork() throws InterruptedException {
    while (!closeWanted && !flushWanted && heldFrames() == 0) {
      wait();
    }
    return !closeWanted;
  }

  /** No call to the device is made under the lock. */
  private void serve(AudioLine line) throws InterruptedException {
    boolean flush;
    short[] chunk;
    synchronized (this) {
      flush = flushWanted;
      flushWanted = false;
      chunk = waiting.peek();
    }
    if (flush) {
      line.flush();
      return;
    }
    int taken = 0;
    if (chunk != null && line.freeFrames() >= chunk.length / 2) {
      taken = chunk.length / 2;
      line.write(chunk, taken);
    }
    note(taken, line.queuedFrames());
  }

  @SuppressWarnings("WaitNotInLoop") // a pause, which new work may cut short
  private synchronized void note(int takenFrames, int queuedFrames) throws InterruptedException {
    if (flushWanted || closeWanted) {
      return;
    }
    if (takenFrames > 0) {
      waiting.remove();
      waitingFrames -= takenFrames;
      swallows = queuedFrames == 0;
    }
    framesInDevice = queuedFrames;
    if (takenFrames == 0 || waiting.isEmpty()) {
      wait(POLL_MS);
    }
  }
}
