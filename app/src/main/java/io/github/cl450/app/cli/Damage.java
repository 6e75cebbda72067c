package io.github.cl450.app.cli;

import io.github.cl450.app.io.Console;
import io.github.cl450.mpeg.Track;
import java.util.ArrayList;
import java.util.List;

/** What was wrong with an input, and the option that makes that a failure. */
final class Damage {
  private static final int MAX_LOSSES_IN_LINE = 4;

  private final List<String> lines = new ArrayList<>();
  private boolean strict;

  Damage(Syntax syntax) {
    syntax.flag("--strict", "Exit with 1 if the input is damaged.", value -> strict = value);
  }

  void add(String line) {
    lines.add(line);
  }

  /** Adds a line for what is missing from a track, as far as it was read. */
  void addLosses(Track track) {
    List<String> losses = track.losses();
    if (!losses.isEmpty()) {
      int shown = Math.min(losses.size(), MAX_LOSSES_IN_LINE);
      add(
          "damaged"
              + (track.name().isEmpty() ? "" : " in " + track.name())
              + ": "
              + String.join("; ", losses.subList(0, shown))
              + (shown == losses.size()
                  ? ""
                  : "; and " + (losses.size() - shown) + " more, which 'cl450 info' lists"));
    }
  }

  /** Reports it, and gives the exit status. */
  int report(Console console, Input input) {
    for (String line : lines) {
      if (strict) {
        console.error(input.name() + ": " + line);
      } else {
        console.warn(input.name(), line);
      }
    }
    return strict && !lines.isEmpty() ? Cl450Command.FAILED : 0;
  }
}
