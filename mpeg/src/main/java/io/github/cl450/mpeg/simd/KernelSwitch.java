package io.github.cl450.mpeg.simd;

import org.jspecify.annotations.Nullable;

/**
 * Chooses between a plain kernel and its vector twin, which give the same bytes.
 *
 * <p>Vector code is a hundred times slower than plain code until the JIT has compiled it, and stays
 * so where the CPU lacks its operations. So work starts on the plain kernel; when there has been
 * enough of it, one of the {@link WarmUps} exercises the twin, and changes over only once it has
 * timed the twin as the faster one.
 *
 * @param <T> what both kernels implement
 */
public abstract class KernelSwitch<T> {
  /** A little typical work for a kernel. It must take every branch: one left out undoes the JIT. */
  protected interface Exercise {
    /** With {@code empty}, makes the same calls with nothing to do. */
    void run(boolean empty);
  }

  final T plain;
  private final long workBeforeWarmUp;
  volatile T current;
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
    if (!decided && ((work += amount) >= workBeforeWarmUp || WarmUps.isLongRun())) {
      decide();
    }
    return current;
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
      WarmUps.start(this);
    }
  }

  final @Nullable T findTwin() {
    Module module = VectorModule.load();
    return module == null ? null : twin(module);
  }
}
