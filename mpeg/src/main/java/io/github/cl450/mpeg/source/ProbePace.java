package io.github.cl450.mpeg.source;

/**
 * Says when to look at an input's first bytes again. Each try reads them all, so the tries thin
 * out.
 */
public final class ProbePace {
  /** Until the tries have read this much, none is left out: a live sender may pause at any byte. */
  private static final int EAGER_BYTES = 16 << 20;

  private int tried;
  private long work;

  /** Whether to try now that there are this many bytes. */
  public boolean isDue(int length) {
    boolean due = work < EAGER_BYTES || length > tried + tried / 4;
    if (due) {
      tried = length;
      work += length;
    }
    return due;
  }
}
