package io.github.cl450.c.translate;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Which of the translated functions may call which. */
final class CallGraph {
  private static final Pattern TABLE_ENTRY = Pattern.compile("\\.(virt_\\w+) = .*?(meth_\\w+)");

  /** For each function or virtual method, the names that running it may lead to. */
  private final Map<String, Set<String>> callees = new HashMap<>();

  private final Map<String, Set<String>> callers = new HashMap<>();

  CallGraph(Map<String, String> definitions, List<String> names) {
    for (String name : names) {
      String text = definitions.getOrDefault(name, "");
      // To name a class is not to call its methods.
      if (name.endsWith("_Cls")) {
        TABLE_ENTRY.matcher(text).results().forEach(entry -> add(entry.group(1), entry.group(2)));
      } else {
        Linker.IDENTIFIER.matcher(text).results().forEach(word -> add(name, word.group()));
      }
    }
  }

  /** These and all that they may call. */
  Set<String> reachedFrom(List<String> names) {
    return closure(names, callees);
  }

  /** This and all that may call it. */
  Set<String> reaching(String name) {
    return closure(List.of(name), callers);
  }

  private void add(String caller, String callee) {
    callees.computeIfAbsent(caller, any -> new HashSet<>()).add(callee);
    callers.computeIfAbsent(callee, any -> new HashSet<>()).add(caller);
  }

  private static Set<String> closure(List<String> start, Map<String, Set<String>> edges) {
    Set<String> found = new HashSet<>(start);
    for (ArrayDeque<String> open = new ArrayDeque<>(start); !open.isEmpty(); ) {
      edges.getOrDefault(open.remove(), Set.of()).stream().filter(found::add).forEach(open::add);
    }
    return found;
  }
}
