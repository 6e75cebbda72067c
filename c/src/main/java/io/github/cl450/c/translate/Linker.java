package io.github.cl450.c.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins TeaVM's files into one. It keeps only what the entries reach, and makes all of it static,
 * so that the library has no symbol but those of its header.
 */
final class Linker {
  static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern NAME = Pattern.compile("(\\w+)(?:\\(|\\[|;| =| \\{)");
  private static final Pattern STATIC_STORE = Pattern.compile("\\n *sfld_\\w+ = ");
  private static final Pattern CALL_SITE = Pattern.compile("TEAVM_WITH_CALL_SITE_ID\\(\\d+, ");
  private static final Pattern UNUSED_MEMBER =
      Pattern.compile(
          "\\n *\\.(flags|name|modifiers|arrayType|isSupertypeOf|enumValues|virt_clone) = .*");

  /** {@code java.h} has one class for all arrays of arrays, so it needs that of the rows. */
  private static final Pattern ROWS_OF =
      Pattern.compile("MultiArray\\(teavm_getArrayClass\\((.*?&\\w+)\\)");

  /** C has no such escapes for these. */
  private static final Pattern CONTROL_CHARACTER = Pattern.compile("\\\\u00([789][0-9a-f])");

  /** What {@code java.h} provides under TeaVM's names. */
  private static final Pattern PROVIDED =
      Pattern.compile(
          "meth_otr_(Allocator_allocate(Array|MultiArray)?|ExceptionHandling_throwException)|teavm_.*Exception");

  private final Map<String, String> types = new HashMap<>();
  private final Map<String, String> definitions = new TreeMap<>();

  /** For each name that has been met, the one that first needed it. */
  private final Map<String, String> users = new HashMap<>();

  private final List<String> refusals = new ArrayList<>();

  /** Each after all that it needs. */
  private final List<String> kept = new ArrayList<>();

  void add(String file, String text) {
    if (!file.contains("/") && !file.equals("strings.c")) {
      return;
    }
    StringBuilder item = new StringBuilder();
    boolean open = false;
    for (String line : text.lines().toList()) {
      if (!open && (line.isBlank() || line.startsWith("#") || line.equals(";"))) {
        continue;
      }
      item.append(line.replace("alignas(8) ", "")).append('\n');
      open = open ? !line.startsWith("}") : line.endsWith("{");
      if (!open) {
        addItem(item.toString());
        item.setLength(0);
      }
    }
  }

  private void addItem(String item) {
    Matcher name = NAME.matcher(item);
    if (item.startsWith("extern ") || !name.find() || PROVIDED.matcher(name.group(1)).matches()) {
      return;
    }
    if (item.startsWith("typedef ")) {
      types.put(name.group(1), item);
      return;
    }
    String text = CALL_SITE.matcher(UNUSED_MEMBER.matcher(item).replaceAll("")).replaceAll("(");
    text =
        CONTROL_CHARACTER
            .matcher(text)
            .replaceAll(
                code -> "\\\\" + Integer.toOctalString(Integer.parseInt(code.group(1), 16)));
    text = ROWS_OF.matcher(text).replaceAll("MultiArray($1");
    text = text.replaceFirst("^static ", "").replaceFirst("^(.*)\\(\\) \\{", "$1(void) {");
    boolean unclosed = head(text).contains(" =") && text.endsWith("}\n");
    definitions.put(
        name.group(1),
        Inlining.specifiers(name.group(1)) + (unclosed ? text.stripTrailing() + ";\n" : text));
  }

  /** {@code entries} has TeaVM's name for each name that the glue uses. */
  String link(Map<String, String> entries, String version) {
    entries.values().forEach(name -> keep(name, ""));
    List.of("jl_String_Cls", "Arr_C_Cls", "Arr_B_Cls", "Arr_S_Cls", "Arr_I_Cls")
        .forEach(name -> keep(name, ""));
    keep("teavm_stringPool", "");
    String initializers = initializers();
    kept.forEach(this::check);
    if (!refusals.isEmpty()) {
      throw new IllegalStateException(String.join("\n", refusals));
    }
    CallGraph calls = new CallGraph(definitions, kept);
    ClassChecks.dropNeedless(definitions, kept, calls);
    RootFrames.add(definitions, calls);

    StringBuilder out = new StringBuilder();
    out.append("/* Translated from cl450's Java source by TeaVM. Do not edit; see NOTICE. */\n");
    out.append("#define LIBRARY_VERSION \"").append(version).append("\"\n");
    entries.forEach((name, function) -> out.append("#define " + name + " " + function + "\n"));
    kept.stream().filter(types::containsKey).map(types::get).forEach(out::append);
    List<String> code = kept.stream().map(definitions::get).filter(Objects::nonNull).toList();
    code.forEach(item -> out.append(head(item).replaceFirst("( = .*| \\{|;)$", ";\n")));
    code.stream().filter(item -> !head(item).endsWith(";")).forEach(out::append);
    return out + "static void initialize_classes(void) {\n" + initializers + "}\n";
  }

  private void keep(String name, String user) {
    String text = types.containsKey(name) ? types.get(name) : definitions.get(name);
    if (text != null && users.putIfAbsent(name, user) == null) {
      IDENTIFIER.matcher(text).results().forEach(word -> keep(word.group(), name));
      kept.add(name);
    }
  }

  /** All classes are initialised at the start, so that no chip's call ever writes a static. */
  private String initializers() {
    StringBuilder calls = new StringBuilder();
    for (int i = 0; i < kept.size(); i++) {
      if (kept.get(i).startsWith("initclass_")) {
        calls.append("    ").append(kept.get(i)).append("();\n");
      }
    }
    return calls.toString();
  }

  /** Refuses code that would make chips share state, or that needs more than the runtime has. */
  private void check(String name) {
    String text = definitions.getOrDefault(name, "");
    if (name.startsWith("meth_otr_")) {
      refuse(name, "is a part of TeaVM's runtime");
    }
    if (!name.endsWith("__clinit_") && STATIC_STORE.matcher(text).find()) {
      refuse(name, "writes a static field");
    }
    if (text.contains("TEAVM_TRY")) {
      refuse(name, "has a catch or a finally, which would never run: an exception ends the call");
    }
    if (name.startsWith("sfld_") && !isAssigned(name)) {
      refuse(name, "is set by no initialiser that is run");
    }
  }

  private void refuse(String name, String why) {
    String user = users.getOrDefault(name, "");
    refusals.add(name + " " + why + (user.isEmpty() ? "" : "; " + user + " needs it"));
  }

  private boolean isAssigned(String field) {
    return kept.stream()
        .filter(name -> name.endsWith("__clinit_"))
        .anyMatch(name -> definitions.getOrDefault(name, "").contains(" " + field + " = "));
  }

  private static String head(String item) {
    return item.substring(0, item.indexOf('\n'));
  }
}
