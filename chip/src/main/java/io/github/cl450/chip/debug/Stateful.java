package io.github.cl450.chip.debug;

/** A unit whose state goes into snapshots. */
public interface Stateful {
  /** Passes each field through {@code state}, which either notes it or replaces it. */
  void transfer(State state);
}
