package io.github.cl450.c.translate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Joins the glue, the twins and the translated code into one file. A header goes where it is first
 * included, so that must not be under a narrower {@code #if} than a later use.
 */
final class Amalgamation {
  private static final Pattern INCLUDE = Pattern.compile("#include \"(.*)\"");
  private final String translated;
  private final Set<Path> included = new HashSet<>();
  private final StringBuilder text = new StringBuilder();

  private Amalgamation(String translated) {
    this.translated = translated;
  }

  static String of(Path top, String translated) throws IOException {
    Amalgamation whole = new Amalgamation(translated);
    whole.add(top);
    return whole.text.toString();
  }

  private void add(Path file) throws IOException {
    if (!included.add(file.normalize())) {
      return;
    }
    for (String line : Files.readAllLines(file)) {
      Matcher include = INCLUDE.matcher(line);
      if (!include.matches() || include.group(1).matches("cl450\\w*\\.h")) {
        text.append(line).append('\n');
      } else if (include.group(1).endsWith(".inc")) {
        text.append(translated);
      } else {
        add(file.resolveSibling(include.group(1)));
      }
    }
  }
}
