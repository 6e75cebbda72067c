package io.github.cl450.mpeg.disc;

import io.github.cl450.mpeg.io.Fields;

/** Names that come from a disc, and so can be anything. */
public final class Names {
  private static final int MAX_QUOTED_CHARS = 80;
  private static final int MAX_NAME_CHARS = 32;

  private Names() {}

  /** Text from a file, fit for a one-line message on a terminal. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < Math.min(text.length(), MAX_QUOTED_CHARS); i++) {
      char c = text.charAt(i);
      int type = Character.getType(c);
      boolean harmful =
          type == Character.CONTROL
              || type == Character.FORMAT
              || type == Character.LINE_SEPARATOR
              || type == Character.PARAGRAPH_SEPARATOR;
      quoted.append(harmful ? '?' : c);
    }
    return quoted.append(text.length() > MAX_QUOTED_CHARS ? "...\"" : "\"").toString();
  }

  /** A name in a directory, with a char for each byte. */
  static String read(byte[] sector, int at, int length) {
    char[] name = new char[length];
    for (int i = 0; i < length; i++) {
      name[i] = (char) Fields.u8(sector, at + i);
    }
    return new String(name);
  }

  /** A file's name as ISO 9660 compares it: in upper case, with no version (";1"). */
  public static String canonical(String fileName) {
    int version = fileName.indexOf(';');
    return Fields.upperCase(version < 0 ? fileName : fileName.substring(0, version));
  }

  public static boolean isStreamFile(String canonical) {
    return !canonical.startsWith(".") && (canonical.endsWith(".DAT") || canonical.endsWith(".MPG"));
  }

  /** A file's name without its extension, and safe as the name of an output file. */
  public static String stem(String canonical) {
    StringBuilder stem = new StringBuilder();
    int dot = canonical.lastIndexOf('.');
    for (int i = 0; i < Math.min(dot < 0 ? canonical.length() : dot, MAX_NAME_CHARS); i++) {
      char c = canonical.charAt(i);
      stem.append((c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ? c : '_');
    }
    return stem.toString();
  }

  /** The usual name of a disc's nth movie, from 1. */
  static String movie(int number) {
    return numbered("AVSEQ", number, 2);
  }

  /** The usual name of the item that starts in the nth segment, from 1. */
  static String segmentItem(int number) {
    return numbered("ITEM", number, 4);
  }

  /** The number in a name's last characters, or 0. */
  public static int number(String name, int width) {
    int number = 0;
    for (int i = Math.max(0, name.length() - width); i < name.length(); i++) {
      int digit = name.charAt(i) - '0';
      number = digit < 0 || digit > 9 ? 0 : 10 * number + digit;
    }
    return number;
  }

  private static String numbered(String prefix, int number, int width) {
    String digits = Integer.toString(number);
    return prefix + "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
