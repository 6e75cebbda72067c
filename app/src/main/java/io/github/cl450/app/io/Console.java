package io.github.cl450.app.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The standard streams.
 *
 * @param terminal tells whether a person is watching standard error
 */
public record Console(InputStream in, OutputStream out, PrintStream err, boolean terminal) {
  public static Console system() {
    return new Console(
        System.in, new FileOutputStream(FileDescriptor.out), System.err, isErrorATerminal());
  }

  public void warn(String subject, String text) {
    err.println(printable("cl450: warning: " + subject + ": " + text));
  }

  public void error(String text) {
    err.println(printable("cl450: " + text));
  }

  /** Writes text to standard output. */
  public void print(CharSequence text) throws IOException {
    try (OutputFile output = OutputFile.standard(this)) {
      output.write(text.toString().getBytes(StandardCharsets.UTF_8));
      output.commit();
    }
  }

  /** Makes text from a file, or a file's name, harmless to a terminal, and one line. */
  public static String printable(String text) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int type = Character.getType(c);
      boolean active =
          type == Character.CONTROL
              || type == Character.FORMAT
              || type == Character.LINE_SEPARATOR
              || type == Character.PARAGRAPH_SEPARATOR;
      result.append(active ? '?' : c);
    }
    return result.toString();
  }

  @SuppressWarnings("SystemConsoleNull") // it is null without a terminal, but on JDK 22 to 24
  private static boolean isErrorATerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null;
    }
  }
}
