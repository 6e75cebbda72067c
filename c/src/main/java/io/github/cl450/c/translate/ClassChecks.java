package io.github.cl450.c.translate;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * TeaVM asks whether a class is initialised before each use of a static member, even within a hot
 * loop. All classes are initialised at the start, so only what runs then has to ask.
 */
final class ClassChecks {
  private static final Pattern CHECK = Pattern.compile("\\n *\\(teavm_initializeClass\\(.*;");

  private ClassChecks() {}

  /** Edits the definitions of these names. */
  static void dropNeedless(Map<String, String> definitions, List<String> names, CallGraph calls) {
    Set<String> early =
        calls.reachedFrom(names.stream().filter(name -> name.startsWith("initclass_")).toList());
    for (String name : names) {
      if (!early.contains(name)) {
        definitions.computeIfPresent(name, (same, text) -> CHECK.matcher(text).replaceAll(""));
      }
    }
  }
}
