package io.github.cl450.c.entry;

/** What {@code library.h} calls, each method as {@code RuntimeEntry_name}. */
public final class RuntimeEntry {
  private RuntimeEntry() {}

  /** TeaVM wants one. The translator finds the entries itself. */
  public static void main(String[] args) {}

  public static byte[] message(Throwable exception) {
    String message = exception.getMessage();
    return cString(message == null ? "an internal error" : message);
  }

  /** The text in ASCII, with a zero after it. */
  static byte[] cString(String text) {
    byte[] bytes = new byte[text.length() + 1];
    for (int i = 0; i < text.length(); i++) {
      bytes[i] = (byte) text.charAt(i);
    }
    return bytes;
  }

  /** The opposite of {@link #cString}. */
  static String text(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; bytes[i] != 0; i++) {
      text.append((char) (bytes[i] & 0xFF));
    }
    return text.toString();
  }
}
