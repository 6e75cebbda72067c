package io.github.cl450.app.script;

import io.github.cl450.chip.Rule;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts the reports of each rule, so that one that a host breaks in a loop cannot drown a log. */
final class RuleTally {
  /** How many reports of a rule are told one by one. */
  private static final int TOLD = 3;

  private final Map<Rule, Long> counts = new EnumMap<>(Rule.class);

  /** Counts a report, and gives its text, or null if enough like it have been told. */
  @Nullable String report(Rule rule) {
    long count = counts.merge(rule, 1L, Long::sum);
    if (count > TOLD) {
      return null;
    }
    return rule.description() + (count == TOLD ? "; any more of these are only counted" : "");
  }

  /** Gives a text for each rule that had reports left out, and starts the count anew. */
  List<String> close() {
    List<String> texts = new ArrayList<>();
    counts.forEach(
        (rule, count) -> {
          if (count > TOLD) {
            texts.add(rule.description() + "; " + count + " times in all");
          }
        });
    counts.clear();
    return texts;
  }
}
