package io.github.cl450.app.player.window;

import io.github.cl450.app.io.Console;
import io.github.cl450.mpeg.audio.Channel;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import javax.swing.KeyStroke;

/** Words for the window. */
final class Text {
  private static final int MAX_LENGTH = 600;

  private Text() {}

  /**
   * Makes text from a file, or a file's name, one line that Swing will not take for HTML: it does
   * so only with what starts with a tag.
   */
  static String plain(String text) {
    String line =
        Console.printable(text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "…" : text);
    return line.startsWith("<") ? "\u200B" + line : line;
  }

  /** As in 2:03, or 1:02:03. */
  static String time(long us) {
    long seconds = us / 1_000_000;
    return seconds < 3600
        ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
        : String.format(
            Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }

  /** As in 2:03.40. */
  static String fineTime(long us) {
    return time(us) + String.format(Locale.ROOT, ".%02d", us / 10_000 % 100);
  }

  /** Rising numbers, as in "1–3, 7". */
  static String ranges(List<Integer> numbers) {
    StringJoiner text = new StringJoiner(", ");
    for (int first = 0, last; first < numbers.size(); first = last + 1) {
      last = first;
      while (last + 1 < numbers.size() && numbers.get(last + 1) == numbers.get(last) + 1) {
        last++;
      }
      text.add(numbers.get(first) + (last == first ? "" : "–" + numbers.get(last)));
    }
    return text.toString();
  }

  static String channel(Channel channel) {
    return switch (channel) {
      case BOTH -> "Both Channels";
      case LEFT -> "Left Channel";
      case RIGHT -> "Right Channel";
    };
  }

  /** Makes a warning, which starts in lower case as the command line's do, start a sentence. */
  static String sentence(String line) {
    return plain(line.isEmpty() ? line : Character.toUpperCase(line.charAt(0)) + line.substring(1));
  }

  /** As in "Ctrl+O". */
  static String key(KeyStroke key) {
    String modifiers = InputEvent.getModifiersExText(key.getModifiers());
    String name =
        switch (key.getKeyCode()) {
          case KeyEvent.VK_PERIOD -> ".";
          case KeyEvent.VK_COMMA -> ",";
          default -> KeyEvent.getKeyText(key.getKeyCode());
        };
    return modifiers.isEmpty() ? name : modifiers + "+" + name;
  }
}
