package io.github.cl450.mpeg.video.stream;

import io.github.cl450.mpeg.simd.WarmUps;
import io.github.cl450.mpeg.video.core.Frame;
import io.github.cl450.mpeg.video.core.PictureDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs, each as soon as its references are done, on the caller's thread and any number of
 * others. A job's result depends on its references alone, so the order changes no byte.
 */
final class Scheduler {
  private final List<Job> waiting = new ArrayList<>();

  // Stacks: the latest frame to be freed is the likeliest to be in the cache.
  private final ArrayDeque<Job> freeJobs = new ArrayDeque<>();
  private final ArrayDeque<Frame> freeFrames = new ArrayDeque<>();

  private final PictureDecoder callersDecoder = new PictureDecoder();
  private final List<Thread> workers = new ArrayList<>();
  private final int threads;
  private int running;
  private int sleepers;
  private volatile boolean closed;
  private @Nullable Throwable failure;

  Scheduler(int threads) {
    this.threads = threads;
  }

  /** A job for the caller to fill in, held once. */
  synchronized Job obtain(Sequence sequence) {
    Job job = freeJobs.isEmpty() ? new Job(sequence) : freeJobs.pop();
    job.sequence = sequence;
    job.holds = 1;
    job.decoded = false;
    job.done = false;
    return job;
  }

  /** Queues a job, which gains {@code holds} more holds for the caller. */
  synchronized void submit(Job job, @Nullable Job forward, @Nullable Job backward, int holds) {
    job.forward = forward;
    job.backward = backward;
    job.holds += holds + 1;
    if (forward != null) {
      forward.holds++;
    }
    if (backward != null) {
      backward.holds++;
    }
    waiting.add(job);
    if (sleepers > 0) {
      notify();
    } else if (workers.size() < threads - 1 && waiting.size() > 1) {
      startWorker();
    }
  }

  private void startWorker() {
    boolean onLastCore = workers.size() + 2 >= Runtime.getRuntime().availableProcessors();
    Thread worker = new Thread(() -> work(onLastCore), "cl450-decoder");
    worker.setDaemon(true);
    workers.add(worker);
    worker.start();
  }

  synchronized void release(@Nullable Job job) {
    if (job == null || --job.holds > 0) {
      return;
    }
    if (job.frame != null) {
      freeFrames.push(job.frame);
      job.frame = null;
    }
    if (job.data.length > 2L * Frame.bytes(job.width(), job.height()) + (1 << 16)) {
      job.data = new byte[0];
    }
    freeJobs.push(job);
  }

  /** Works on any job that is ready, or waits, until there is news or {@code wanted} is done. */
  void help(Job wanted) {
    Job job = takeOrWait(wanted);
    if (job != null) {
      run(job, callersDecoder);
    }
  }

  /** Drops the jobs that have not begun, and waits for those that have. */
  synchronized void cancel() {
    boolean interrupted = false;
    while (!waiting.isEmpty() || running > 0) {
      if (waiting.isEmpty()) {
        interrupted |= sleep();
      } else {
        retire(waiting.remove(waiting.size() - 1));
      }
    }
    keep(interrupted);
  }

  void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    for (Thread worker : workers) {
      join(worker);
    }
  }

  private synchronized @Nullable Job takeOrWait(Job wanted) {
    boolean interrupted = false;
    Job job = null;
    while (failure == null && !wanted.done && (job = take()) == null) {
      interrupted |= sleep();
    }
    keep(interrupted);
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw new IllegalStateException("decoding failed", failure);
    }
    return job;
  }

  private void work(boolean onLastCore) {
    try {
      PictureDecoder decoder = new PictureDecoder();
      for (Job job = takeUnlessClosed(); job != null; job = takeUnlessClosed()) {
        run(job, decoder);
        while (onLastCore && !closed && WarmUps.needCore()) {
          WarmUps.standAside();
        }
      }
    } catch (RuntimeException | Error e) {
      fail(e); // out of memory, say: the caller must hear of it rather than wait for ever
    }
  }

  private synchronized void fail(Throwable cause) {
    failure = cause;
    notifyAll();
  }

  private synchronized @Nullable Job takeUnlessClosed() {
    Job job = null;
    while (!closed && (job = take()) == null) {
      sleep();
    }
    return job;
  }

  /** The oldest job that is ready, with a frame. */
  private @Nullable Job take() {
    for (int i = 0; i < waiting.size(); i++) {
      Job job = waiting.get(i);
      if (job.isReady()) {
        while (job.frame == null) {
          Frame frame =
              freeFrames.isEmpty() ? new Frame(job.width(), job.height()) : freeFrames.pop();
          job.frame = frame.fits(job.width(), job.height()) ? frame : null;
        }
        waiting.remove(i);
        running++;
        return job;
      }
    }
    return null;
  }

  private void run(Job job, PictureDecoder decoder) {
    boolean complete = false;
    try {
      complete = job.run(decoder);
    } finally {
      finish(job, complete);
    }
  }

  private synchronized void finish(Job job, boolean complete) {
    running--;
    if (complete) {
      job.done = true;
      retire(job);
    } else {
      waiting.add(0, job);
    }
    if (sleepers > 0) {
      notifyAll();
    }
  }

  private void retire(Job job) {
    release(job.forward);
    release(job.backward);
    job.forward = null;
    job.backward = null;
    release(job);
  }

  /** Tells whether an interrupt came. The waits are short, so it is only passed on. */
  @SuppressWarnings("WaitNotInLoop") // every caller loops
  private boolean sleep() {
    sleepers++;
    try {
      wait();
      return false;
    } catch (InterruptedException e) {
      return true;
    } finally {
      sleepers--;
    }
  }

  /** Waits for a thread that has been told to end; an interrupt is kept for the caller. */
  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    keep(interrupted);
  }

  private static void keep(boolean interrupted) {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
