package io.github.cl450.c.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
  private static final Pattern TABLE_ENTRY = Pattern.compile("\\.(virt_\\w+) = .*?(meth_\\w+)");

  private final Map<String, String> definitions;

  /** For each virtual method, the functions that it may be. */
  private final Map<String, List<String>> overrides = new HashMap<>();

  private final Set<String> early = new HashSet<>();

  ClassChecks(Map<String, String> definitions) {
    this.definitions = definitions;
  }

  /** Edits the definitions of these names. */
  void dropNeedless(List<String> names) {
    for (String name : names) {
      TABLE_ENTRY
          .matcher(definitions.getOrDefault(name, ""))
          .results()
          .forEach(
              entry ->
                  overrides
                      .computeIfAbsent(entry.group(1), any -> new ArrayList<>())
                      .add(entry.group(2)));
    }
    names.stream().filter(name -> name.startsWith("initclass_")).forEach(this::reach);
    for (String name : names) {
      if (!early.contains(name)) {
        definitions.computeIfPresent(name, (same, text) -> CHECK.matcher(text).replaceAll(""));
      }
    }
  }

  /** To name a class is not to call its methods. */
  private void reach(String name) {
    if (!name.endsWith("_Cls") && early.add(name)) {
      overrides.getOrDefault(name, List.of()).forEach(this::reach);
      Linker.IDENTIFIER
          .matcher(definitions.getOrDefault(name, ""))
          .results()
          .forEach(word -> reach(word.group()));
    }
  }
}
