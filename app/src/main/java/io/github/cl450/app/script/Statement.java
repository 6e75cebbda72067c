package io.github.cl450.app.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The words of one line. A word with spaces or {@code #} in it goes in double quotes. */
record Statement(List<String> words) {
  private static final int MAX_QUOTED = 60;

  static Statement parse(String line) throws ScriptError {
    List<String> words = new ArrayList<>();
    for (int at = 0; at < line.length() && line.charAt(at) != '#'; ) {
      int end = at + 1;
      if (line.charAt(at) == '"') {
        end = line.indexOf('"', end) + 1;
        if (end == 0) {
          throw new ScriptError("a quotation mark is not closed");
        }
        words.add(line.substring(at + 1, end - 1));
      } else if (!isSpace(line.charAt(at))) {
        while (end < line.length() && !isSpace(line.charAt(end)) && line.charAt(end) != '#') {
          end++;
        }
        words.add(line.substring(at, end));
      }
      at = end;
    }
    return new Statement(words);
  }

  static String hex(int value) {
    String digits = Integer.toHexString(value).toUpperCase(Locale.ROOT);
    return "0x" + "0".repeat(Math.max(0, 4 - digits.length())) + digits;
  }

  static String quote(String word) {
    return "'" + (word.length() > MAX_QUOTED ? word.substring(0, MAX_QUOTED) + "..." : word) + "'";
  }

  static long number(String word, long max) throws ScriptError {
    boolean hex = word.regionMatches(true, 0, "0x", 0, 2);
    try {
      long value = Long.parseLong(hex ? word.substring(2) : word, hex ? 16 : 10);
      if (value >= 0 && value <= max) {
        return value;
      }
    } catch (NumberFormatException e) {
      // The same message serves.
    }
    throw new ScriptError(quote(word) + " is not a number from 0 to " + max);
  }

  String keyword() {
    return words.get(0).toLowerCase(Locale.ROOT);
  }

  int arguments() {
    return words.size() - 1;
  }

  /**
   * Checks the number of arguments against a synopsis, whose optional ones begin with a bracket.
   */
  void expectForm(String... synopsis) throws ScriptError {
    int required = 0;
    while (required < synopsis.length && !synopsis[required].startsWith("[")) {
      required++;
    }
    if (arguments() < required || arguments() > synopsis.length) {
      throw new ScriptError(
          "the form is: " + (keyword() + " " + String.join(" ", synopsis)).strip());
    }
  }

  String word(int index) {
    return words.get(index);
  }

  long number(int index, long max, long otherwise) throws ScriptError {
    return index < words.size() ? number(words.get(index), max) : otherwise;
  }

  int value(int index) throws ScriptError {
    return (int) number(index, 0xFFFF, 0);
  }

  /** Whether the only argument is the first of two words. */
  boolean choice(String first, String second) throws ScriptError {
    expectForm(first + "|" + second);
    if (!word(1).equalsIgnoreCase(first) && !word(1).equalsIgnoreCase(second)) {
      throw new ScriptError(quote(word(1)) + " is neither " + first + " nor " + second);
    }
    return word(1).equalsIgnoreCase(first);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
