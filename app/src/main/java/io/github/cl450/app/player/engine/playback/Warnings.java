package io.github.cl450.app.player.engine.playback;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What is wrong with the open file. Each line is said once, and kept for the status. */
public final class Warnings {
  static final int MAX_LINES = 12;

  private final Consumer<String> notices;
  private List<String> lines = List.of();

  public Warnings(Consumer<String> notices) {
    this.notices = notices;
  }

  public void add(@Nullable String line) {
    if (line != null && lines.size() <= MAX_LINES && !lines.contains(line)) {
      String said =
          lines.size() < MAX_LINES ? line : "there is more; 'cl450 info' lists the damage";
      List<String> more = new ArrayList<>(lines);
      more.add(said);
      lines = List.copyOf(more);
      notices.accept(said);
    }
  }

  public List<String> lines() {
    return lines;
  }

  public void clear() {
    lines = List.of();
  }
}
