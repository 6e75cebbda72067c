package io.github.cl450.mpeg.simd;

import io.github.cl450.mpeg.simd.KernelSwitch.Exercise;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * All that concerns the JIT: when a vector kernel is worth warming up, how that is done, and who
 * stands aside for it. The JIT's work serves the whole JVM, so no reader's end cuts it short. Each
 * thread is a daemon, and ends by itself.
 */
public final class WarmUps {
  /** More than this takes some seconds to decode. */
  private static final long LONG_RUN_BYTES = 32 << 20;

  private static final long GIVE_UP_NS = 15_000_000_000L;

  /** The JIT counts calls, and empty ones count the same at a thousandth of the cost. */
  private static final int EMPTY_CALLS = 100;

  /**
   * Real work sets the JIT compiling the Vector API's slow fallbacks, so it is kept rare; but later
   * JDKs do not inline a call that under 1% of invocations reach.
   */
  private static final int ROUNDS_PER_TRIAL = 4;

  /** Rounds after which the JIT has all the calls that it wants, and needs the core more. */
  private static final int EAGER_ROUNDS = 60;

  private static final long PAUSE_MS = 5;

  /** A warm-up that takes longer than this is not likely to end well. */
  private static final long URGENT_NS = 2_000_000_000L;

  private static final AtomicInteger UNFINISHED = new AtomicInteger();
  private static final AtomicInteger CHANGE_OVERS = new AtomicInteger();
  private static volatile long urgentUntilNs;
  private static volatile boolean longRun;

  private WarmUps() {}

  /** Says that so much input will be decoded. If it is a lot, warming up starts at once. */
  public static void expectInput(long bytes) {
    if (bytes > LONG_RUN_BYTES) {
      longRun = true;
    }
  }

  /** Whether the JIT would now make better use of a core than the kernels that it is to replace. */
  public static boolean needCore() {
    return UNFINISHED.get() > 0 && System.nanoTime() - urgentUntilNs < 0;
  }

  /** Lets the JIT have the caller's core for a moment. */
  public static void standAside() {
    LockSupport.parkNanos(PAUSE_MS * 1_000_000);
  }

  /** How many twins have been warmed up and have taken over. */
  public static int changeOvers() {
    return CHANGE_OVERS.get();
  }

  static boolean isLongRun() {
    return longRun;
  }

  static <T> void start(KernelSwitch<T> kernels) {
    Thread thread = new Thread(() -> warmUp(kernels), "cl450-warm-up");
    thread.setDaemon(true);
    urgentUntilNs = System.nanoTime() + URGENT_NS;
    UNFINISHED.incrementAndGet();
    thread.start();
  }

  private static <T> void warmUp(KernelSwitch<T> kernels) {
    try {
      T twin = kernels.findTwin();
      if (twin != null && overtakes(kernels.exercise(twin), kernels.exercise(kernels.plain))) {
        kernels.current = twin;
        CHANGE_OVERS.incrementAndGet();
      }
    } catch (InterruptedException ended) {
      // The host ends its threads, and the plain kernel stays.
    } finally {
      UNFINISHED.decrementAndGet();
    }
  }

  private static boolean overtakes(Exercise twin, Exercise plain) throws InterruptedException {
    long deadline = System.nanoTime() + GIVE_UP_NS;
    long twinBest = Long.MAX_VALUE;
    long plainBest = Long.MAX_VALUE;
    for (int round = 0; System.nanoTime() - deadline < 0; round++) {
      for (int call = 0; call < EMPTY_CALLS; call++) {
        twin.run(true);
      }
      if (round % ROUNDS_PER_TRIAL == 0) {
        // The best of a few, since the first finds the caches cold; but a cold twin gets only one.
        for (int turn = 0; turn == 0 || (turn < 8 && twinBest / 8 < plainBest); turn++) {
          twinBest = Math.min(twinBest, timeNs(twin));
          plainBest = Math.min(plainBest, timeNs(plain));
        }
      }
      if (twinBest < plainBest) {
        return true;
      }
      Thread.sleep(round < EAGER_ROUNDS ? 0 : PAUSE_MS);
    }
    return false;
  }

  private static long timeNs(Exercise work) {
    long start = System.nanoTime();
    work.run(false);
    return System.nanoTime() - start;
  }
}
