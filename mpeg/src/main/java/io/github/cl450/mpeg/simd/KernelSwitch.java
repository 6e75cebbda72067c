package io.github.cl450.mpeg.simd;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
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
  private static final long GIVE_UP_NS = 20_000_000_000L;
  private static final long PAUSE_NS = 4_000_000;

  /** Warm-ups take turns: they would only queue for the compiler. */
  private static final ReentrantLock TURN = new ReentrantLock();

  private static final List<Thread> WARMING = new ArrayList<>();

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
   * The twin for vectors of so many bits, or null if there is none. A class outside this module
   * must first make its own module read {@code vectorModule}.
   */
  protected abstract @Nullable T twin(Module vectorModule, int bits);

  /**
   * Some typical work for a kernel that takes all its branches: a branch left out undoes the JIT.
   */
  protected abstract Runnable exercise(T kernel);

  /** The kernel to use now, for so much work. */
  public final T forWork(int amount) {
    if (!decided && (work += amount) >= workBeforeWarmUp) {
      decide();
    }
    return current;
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
        WARMING.add(thread);
        thread.start();
      }
    }
  }

  private @Nullable T findTwin() {
    Module module = VectorModule.load();
    return module == null ? null : twin(module, VectorModule.bits());
  }

  private void warmUp() {
    try {
      TURN.lockInterruptibly();
      try {
        T twin = findTwin();
        if (twin != null && overtakes(exercise(twin), exercise(plain))) {
          current = twin;
        }
      } finally {
        TURN.unlock();
      }
    } catch (InterruptedException ended) {
      work = 0;
      decided = false;
    }
  }

  private static boolean overtakes(Runnable twin, Runnable plain) throws InterruptedException {
    long deadline = System.nanoTime() + GIVE_UP_NS;
    long plainBest = Long.MAX_VALUE;
    while (System.nanoTime() - deadline < 0) {
      long twinBest = Long.MAX_VALUE;
      for (int round = 0; round < 4; round++) {
        twinBest = Math.min(twinBest, timeNs(twin));
        plainBest = Math.min(plainBest, timeNs(plain));
      }
      if (twinBest < plainBest) {
        return true;
      }
      // The compiler needs the core more than this loop does.
      TimeUnit.NANOSECONDS.sleep(PAUSE_NS);
    }
    return false;
  }

  private static long timeNs(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return System.nanoTime() - start;
  }
}
