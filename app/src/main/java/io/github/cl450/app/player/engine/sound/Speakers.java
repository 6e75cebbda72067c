package io.github.cl450.app.player.engine.sound;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives each programme a line that keeps time whatever the device does, and says what is wrong. */
public final class Speakers {
  /** A thread that hangs in a driver cannot be ended, so only this many are spent. */
  static final int MAX_STUCK_LINES = 3;

  private static final long PATIENCE_MS = 3000;
  private static final String STALLED = "the sound device has stopped taking data";

  private final AudioLine.Device device;
  private final LongSupplier wallUs;
  private final Consumer<String> notices;
  private final Supplier<Executor> threads;
  private final long patienceMs;
  private final List<GuardedLine> stuck = new ArrayList<>();
  private @Nullable GuardedLine last;
  private boolean stalled;
  private @Nullable String whyClosed;

  /** {@code notices} is called on any thread. */
  public Speakers(AudioLine.Device device, LongSupplier wallUs, Consumer<String> notices) {
    this(device, wallUs, notices, Speakers::ownThread, PATIENCE_MS);
  }

  /** Each line's calls to the device are made by one of the {@code threads}. */
  public Speakers(
      AudioLine.Device device,
      LongSupplier wallUs,
      Consumer<String> notices,
      Supplier<Executor> threads,
      long patienceMs) {
    this.device = device;
    this.wallUs = wallUs;
    this.notices = notices;
    this.threads = threads;
    this.patienceMs = patienceMs;
  }

  /** Opens a line, which is silent if the device cannot be had. The one before must be closed. */
  public AudioLine open(int sampleRate) {
    // Some devices have room for only one line.
    if (last != null && !last.awaitEnd(patienceMs / 3)) {
      stuck.add(last);
      notices.accept("the sound device does not close");
    }
    last = null;
    stuck.removeIf(line -> line.awaitEnd(0));
    if (stuck.size() >= MAX_STUCK_LINES) {
      return silence(GuardedLine.NO_ANSWER);
    }
    GuardedLine line = new GuardedLine(this, threads.get(), sampleRate, wallUs);
    try {
      line.open(device, patienceMs);
    } catch (IOException e) {
      stuck.add(line);
      return silence(String.valueOf(e.getMessage()));
    }
    whyClosed = null;
    last = line;
    return line;
  }

  /** Why nothing is heard, or null if the device works. */
  public @Nullable String fault() {
    return whyClosed != null ? whyClosed : stalled ? STALLED : null;
  }

  /** This outlasts a line, or each track would stand still until the stall was noticed again. */
  boolean isStalled() {
    return stalled;
  }

  void setStalled(boolean now) {
    stalled = now;
    notices.accept(now ? STALLED + "; playing silently" : "the sound device takes data again");
  }

  /** For any thread. */
  void report(String notice) {
    notices.accept(notice);
  }

  private AudioLine silence(String why) {
    // Each track tries again, and need not repeat the line.
    if (!why.equals(whyClosed)) {
      notices.accept(why + "; playing silently");
    }
    whyClosed = why;
    return AudioLine.SILENT;
  }

  /** One that ends when it has nothing to do. */
  static Executor ownThread() {
    return new ThreadPoolExecutor(
        0,
        1,
        1,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(),
        work -> {
          Thread thread = new Thread(work, "cl450 sound");
          thread.setDaemon(true);
          return thread;
        });
  }
}
