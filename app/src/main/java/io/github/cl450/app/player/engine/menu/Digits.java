package io.github.cl450.app.player.engine.menu;

import java.util.List;

/** Makes selection numbers of one or two digits. */
final class Digits {
  static final int NONE = -1;

  /** How long a second digit is waited for. */
  private static final long PATIENCE_US = 1_500_000;

  private int first = NONE;
  private long dueUs;

  /** Gives the number if the digit completes one, else {@link #NONE}. */
  int type(int digit, List<Integer> numbers, long nowUs) {
    if (first != NONE) {
      return 10 * take() + digit;
    }
    // A leading 0 counts, as in "05".
    if (numbers.stream().noneMatch(number -> number / 10 == digit)) {
      return digit;
    }
    first = digit;
    dueUs = nowUs + PATIENCE_US;
    return NONE;
  }

  /** The digit that waits for a second, or {@link #NONE}. */
  int first() {
    return first;
  }

  boolean isDue(long nowUs) {
    return first != NONE && nowUs >= dueUs;
  }

  /** Gives up waiting, and gives the {@link #first} digit. */
  int take() {
    int taken = first;
    first = NONE;
    return taken;
  }
}
