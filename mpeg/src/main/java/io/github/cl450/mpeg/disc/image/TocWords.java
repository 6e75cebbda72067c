package io.github.cl450.mpeg.disc.image;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.Names;
import java.util.Locale;
import java.util.regex.Pattern;

/** The words of a toc file, in upper case, and its strings. Comments are left out. */
final class TocWords {
  /** What stands for a string among the words. */
  private static final String STRING = "\"";

  private static final int MAX_STRING_CHARS = 4096;

  /** cdrdao writes a byte outside ASCII in octal. Other backslashes are those of Windows paths. */
  private static final Pattern OCTAL = Pattern.compile("\\\\([23][0-7][0-7])");

  private final String text;
  private int at;
  private int line = 1;

  /** The next word, empty at the end; and its text if it is a string. */
  private String next = "";

  private String string = "";

  /** The line of the word that was taken last. */
  private int takenLine = 1;

  TocWords(String text) throws MpegException {
    this.text = text;
    advance();
  }

  boolean atEnd() {
    return next.isEmpty();
  }

  String peek() {
    return next;
  }

  String take() throws MpegException {
    String word = next;
    takenLine = line;
    advance();
    return word;
  }

  String takeName() throws MpegException {
    String name = string;
    String word = take();
    if (!word.equals(STRING)) {
      throw fault("should have a file's name in quotes, not " + Names.quote(word));
    }
    return name;
  }

  MpegException fault(String what) {
    return new MpegException("line " + takenLine + " of the " + TocFile.KIND + " " + what, at);
  }

  private void advance() throws MpegException {
    while (at < text.length() && (isSpace(text.charAt(at)) || text.startsWith("//", at))) {
      int lineEnd = text.charAt(at) == '/' ? text.indexOf('\n', at) : at + 1;
      line += text.charAt(at) == '\n' ? 1 : 0;
      at = lineEnd < 0 ? text.length() : lineEnd;
    }
    int start = at;
    if (text.startsWith(STRING, at)) {
      readString();
      next = STRING;
      return;
    }
    if (text.startsWith("#", at)) {
      at++;
    } else {
      while (at < text.length() && !endsWord()) {
        at++;
      }
    }
    next = text.substring(start, at).toUpperCase(Locale.ROOT);
  }

  private boolean endsWord() {
    char c = text.charAt(at);
    return isSpace(c) || c == '"' || c == '#' || text.startsWith("//", at);
  }

  private void readString() throws MpegException {
    int start = ++at;
    while (!text.startsWith(STRING, at)) {
      if (at >= text.length() || text.charAt(at) == '\n' || at - start > MAX_STRING_CHARS) {
        takenLine = line;
        throw fault("has a quote that is not closed within " + MAX_STRING_CHARS + " characters");
      }
      at += text.startsWith("\\\"", at) || text.startsWith("\\\\", at) ? 2 : 1;
    }
    String written = text.substring(start, at++).replace("\\\"", STRING);
    string =
        OCTAL
            .matcher(written)
            .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 8)));
  }

  /** The last two are the bytes of a no-break space, with which web pages indent. */
  private static boolean isSpace(char c) {
    return c <= ' ' || c == '\302' || c == '\240';
  }
}
