package io.github.cl450.app.player.engine.sound;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A line over a device that may hang. Every call to the device is made on another thread, so all
 * that a hang shows is a queue that does not shrink. Until that moves again, this acts as {@link
 * AudioLine#SILENT} does, which leaves the wall clock in charge.
 */
final class GuardedLine implements AudioLine {
  static final String NO_ANSWER = "the sound device does not answer";

  /** A device stands if it takes this long over {@link #STRIDE_US} of sound. */
  private static final long STALL_US = 1_000_000;

  private static final long STRIDE_US = 100_000;

  /** A longer time between two looks is the player's own delay, and not held against the device. */
  private static final long MAX_LOOK_US = 200_000;

  /** For this long after the device has told its place, it is taken to have played on. */
  private static final long MAX_GUESS_US = 50_000;

  private final Speakers speakers;
  private final Executor driver;
  private final int sampleRate;
  private final LongSupplier wallUs;
  private final CompletableFuture<AudioLine> opened = new CompletableFuture<>();
  private final CountDownLatch ended = new CountDownLatch(1);

  // Shared with the driver's thread, under this lock. No call to the device is made under it.
  private final ArrayDeque<short[]> waiting = new ArrayDeque<>();
  private int waitingFrames;
  private int framesInDevice;
  private long measuredAtUs;
  private boolean serving;
  private boolean flushWanted;

  /** Whether the device was empty straight after a write, as a null device or a file is. */
  private boolean swallows;

  private long writtenFrames;
  private long heardAtStride;
  private long lookedAtUs;
  private long sinceStrideUs;

  GuardedLine(Speakers speakers, Executor driver, int sampleRate, LongSupplier wallUs) {
    this.speakers = speakers;
    this.driver = driver;
    this.sampleRate = sampleRate;
    this.wallUs = wallUs;
    lookedAtUs = wallUs.getAsLong();
  }

  /** Opens the device, or gives up on it after a time. */
  void open(Device device, long patienceMs) throws IOException {
    driver.execute(
        () -> {
          try {
            opened.complete(device.open(sampleRate));
          } catch (IOException | RuntimeException | Error e) {
            opened.completeExceptionally(e);
          }
        });
    try {
      opened.get(patienceMs, TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      close();
      throw e.getCause() instanceof IOException cause
          ? cause
          : new IOException(failed(e.getCause()), e);
    } catch (TimeoutException e) {
      close();
      throw new IOException(NO_ANSWER, e);
    } catch (InterruptedException e) {
      close();
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the wait for the sound device was interrupted");
    }
  }

  /** Tells whether it has let go of the device. */
  boolean awaitEnd(long patienceMs) {
    try {
      return ended.await(patienceMs, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public synchronized int queuedFrames() {
    wake();
    long nowUs = wallUs.getAsLong();
    watch(nowUs);
    long playedSince = Math.min(nowUs - measuredAtUs, MAX_GUESS_US) * sampleRate / 1_000_000;
    // A device that swallows sound keeps no time.
    return speakers.isStalled() || swallows
        ? 0
        : heldFrames() - (int) Math.min(playedSince, framesInDevice);
  }

  @Override
  public synchronized int freeFrames() {
    return speakers.isStalled() ? Integer.MAX_VALUE : room();
  }

  /** A stalled device is kept full, so that it can show when it moves again. */
  @Override
  public synchronized void write(short[] samples, int frames) {
    if (!speakers.isStalled() || room() >= frames) {
      waiting.add(Arrays.copyOf(samples, 2 * frames));
      waitingFrames += frames;
      writtenFrames += frames;
      wake();
    }
  }

  @Override
  public synchronized void flush() {
    waiting.clear();
    waitingFrames = 0;
    framesInDevice = 0;
    swallows = false;
    writtenFrames = 0;
    heardAtStride = 0;
    sinceStrideUs = 0;
    flushWanted = true;
    wake();
  }

  @Override
  public synchronized void close() {
    waiting.clear();
    driver.execute(
        () -> {
          try {
            if (!opened.isCompletedExceptionally()) {
              opened.join().close();
            }
          } catch (RuntimeException | Error e) {
            speakers.report(failed(e));
          }
          ended.countDown();
        });
  }

  private int heldFrames() {
    return waitingFrames + framesInDevice;
  }

  private int room() {
    return Math.max(0, sampleRate / 4 - heldFrames());
  }

  /** Notices that the device has stopped, or moves again. */
  private void watch(long nowUs) {
    sinceStrideUs += Math.min(nowUs - lookedAtUs, MAX_LOOK_US);
    lookedAtUs = nowUs;
    long heard = writtenFrames - heldFrames();
    boolean moved = heard - heardAtStride >= sampleRate * STRIDE_US / 1_000_000;
    if (moved && speakers.isStalled()) {
      // What it still holds is long past.
      flush();
      speakers.setStalled(false);
    } else if (moved || sinceStrideUs >= STALL_US) {
      if (!moved && heldFrames() > 0 && !speakers.isStalled()) {
        speakers.setStalled(true);
      }
      heardAtStride = heard;
      sinceStrideUs = 0;
    }
  }

  private void wake() {
    if (!serving) {
      serving = true;
      driver.execute(this::serve);
    }
  }

  /** After a failure it stays {@link #serving}, so that the device is left alone. */
  private void serve() {
    try {
      AudioLine line = opened.join();
      while (serveOnce(line)) {
        // Serving is all there is to do.
      }
    } catch (RuntimeException | Error e) {
      speakers.report(failed(e));
    }
  }

  /** Tells whether there is more to do at once. */
  private boolean serveOnce(AudioLine line) {
    boolean flush;
    short[] chunk;
    synchronized (this) {
      flush = flushWanted;
      flushWanted = false;
      chunk = waiting.peek();
    }
    if (flush) {
      line.flush();
    }
    int room = line.freeFrames();
    int taken = 0;
    if (chunk != null && room >= chunk.length / 2) {
      taken = chunk.length / 2;
      line.write(chunk, taken);
    }
    int queued = line.queuedFrames();
    synchronized (this) {
      if (!flushWanted) {
        if (taken > 0) {
          waiting.poll();
          waitingFrames -= taken;
          swallows = queued == 0;
        }
        framesInDevice = queued;
        measuredAtUs = wallUs.getAsLong();
      }
      serving = flushWanted || (!waiting.isEmpty() && (taken > 0 || chunk == null));
      return serving;
    }
  }

  private static String failed(@Nullable Throwable fault) {
    return "the sound device failed (" + fault + ")";
  }
}
