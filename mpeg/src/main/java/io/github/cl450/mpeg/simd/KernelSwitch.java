package io.github.cl450.mpeg.simd;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between a plain kernel and its vector twin, which give the same bytes.
 *
 * <p>Vector code is a hundred times slower than plain code until the JIT has compiled it, and stays
 * so where the CPU lacks its operations. So work starts on the plain kernel; when there has been
 * enough of it, a short-lived thread exercises the twin, and changes over only once it has timed
 * the twin as the faster one.
 *
 * @param <T> what both kernels implement
 */
public abstract class KernelSwitch<T> {
  /** A little typical work for a kernel. It must take every branch: one left out undoes the JIT. */
  protected interface Exercise {
    /** With {@code empty}, makes the same calls with nothing to do. */
    void run(boolean empty);
  }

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

  private static final List<Thread> WARMING = new ArrayList<>();

  private static final AtomicInteger UNFINISHED = new AtomicInteger();
  private static final AtomicInteger CHANGE_OVERS = new AtomicInteger();
  private static volatile long urgentUntilNs;
  private static volatile boolean longRun;

  private final T plain;
  private final long workBeforeWarmUp;
  private volatile T current;
  private volatile boolean decided;

  /** Counted without a lock: a lost update only delays the warm-up. */
  private long work;

  /**
   * Starts on the plain kernel.
   *
   * @param workBeforeWarmUp how much work, in the units of {@link #forWork}, suggests a run long
   *     enough to repay the warm-up
   */
  protected KernelSwitch(T plain, long workBeforeWarmUp) {
    this.plain = plain;
    this.current = plain;
    this.workBeforeWarmUp = VectorModule.mode() == VectorModule.Mode.AUTO ? workBeforeWarmUp : 0;
  }

  /**
   * The twin, or null if this CPU lacks what it needs. A class outside this module must first make
   * its own module read {@code vectorModule}.
   */
  protected abstract @Nullable T twin(Module vectorModule);

  protected abstract Exercise exercise(T kernel);

  /** The kernel to use now, for so much work. */
  public final T forWork(int amount) {
    if (!decided && ((work += amount) >= workBeforeWarmUp || longRun)) {
      decide();
    }
    return current;
  }

  /** Says that there is much to do, so that each kernel starts to warm up at its first use. */
  public static void expectLongRun() {
    longRun = true;
  }

  /** Whether the JIT would now make better use of a core than the kernels that it is to replace. */
  public static boolean needsCore() {
    return UNFINISHED.get() > 0 && System.nanoTime() - urgentUntilNs < 0;
  }

  /** How many twins have been warmed up and have taken over. */
  public static int changeOvers() {
    return CHANGE_OVERS.get();
  }

  /** Ends any warm-up and waits for its thread. Further work takes it up again. */
  public static void endWarmUps() {
    Thread[] threads;
    synchronized (WARMING) {
      threads = WARMING.toArray(new Thread[0]);
      WARMING.clear();
    }
    for (Thread thread : threads) {
      thread.interrupt();
    }
    for (Thread thread : threads) {
      Threads.join(thread);
    }
  }

  private synchronized void decide() {
    if (decided) {
      return;
    }
    if (VectorModule.mode() == VectorModule.Mode.VECTOR) {
      T twin = findTwin();
      current = twin == null ? plain : twin;
    }
    decided = true;
    if (VectorModule.mode() == VectorModule.Mode.AUTO && VectorModule.mayLoad()) {
      Thread thread = new Thread(this::warmUp, "cl450-warm-up");
      thread.setDaemon(true);
      synchronized (WARMING) {
        urgentUntilNs = System.nanoTime() + URGENT_NS;
        UNFINISHED.incrementAndGet();
        WARMING.add(thread);
        thread.start();
      }
    }
  }

  private @Nullable T findTwin() {
    Module module = VectorModule.load();
    return module == null ? null : twin(module);
  }

  private void warmUp() {
    try {
      T twin = findTwin();
      if (twin != null && overtakes(exercise(twin), exercise(plain))) {
        current = twin;
        CHANGE_OVERS.incrementAndGet();
      }
    } catch (InterruptedException ended) {
      work = 0;
      decided = false;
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
