package io.github.cl450.c.translate;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One call may read through a whole film, so garbage is also collected at each read. Every function
 * that may be waiting for a read lists its references for that; the decoding itself never is.
 */
final class RootFrames {
  private static final String SAFE_POINT = "Natives_read";
  private static final Pattern REFERENCE =
      Pattern.compile("(?:void|TeaVM_Array)\\* (teavm_\\w+)(?=[,);])");
  private static final Pattern LOCAL =
      Pattern.compile("(?m)^(    (?:void|TeaVM_Array)\\* teavm_\\w+);$");
  private static final Pattern DECLARATIONS =
      Pattern.compile(".*\\{\\n(?:    \\w+\\*? teavm_\\w+;\\n)*");
  private static final Pattern RETURN = Pattern.compile("(?m)^( +)(return\\b.*)$");

  private RootFrames() {}

  /** Edits the definitions. */
  static void add(Map<String, String> definitions, CallGraph calls) {
    for (String name : calls.reaching(SAFE_POINT)) {
      definitions.computeIfPresent(name, (same, text) -> withFrame(name, text));
    }
  }

  private static String withFrame(String name, String function) {
    Matcher declarations = DECLARATIONS.matcher(function);
    // A value on its way through an expression would be in no list.
    if (!declarations.lookingAt()
        || RETURN.matcher(function).results().anyMatch(exit -> exit.group().contains("meth_"))) {
      throw new IllegalStateException(
          name + " is not in the shape that its references can be listed in");
    }
    String head = declarations.group();
    String roots =
        REFERENCE
            .matcher(head)
            .results()
            .map(variable -> "&" + variable.group(1))
            .collect(Collectors.joining(", "));
    if (roots.isEmpty()) {
      return function;
    }
    String body = function.substring(head.length(), function.lastIndexOf('}'));
    return LOCAL.matcher(head).replaceAll("$1 = NULL;")
        + "    ENTER_FRAME("
        + roots
        + ");\n"
        + RETURN.matcher(body).replaceAll("$1LEAVE_FRAME;\n$1$2")
        + (head.startsWith("static void ") ? "    LEAVE_FRAME;\n}\n" : "}\n");
  }
}
