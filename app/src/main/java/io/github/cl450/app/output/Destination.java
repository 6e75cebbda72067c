package io.github.cl450.app.output;

import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Failure;
import io.github.cl450.app.io.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where {@code -o} points: one file, standard output, or for PNG a numbered file for each picture.
 */
public final class Destination implements AutoCloseable {
  private static final String DEFAULT_PATTERN = "frame%04d.png";

  private final Console console;
  private final String name;
  private final Format format;
  private final boolean replace;
  private final List<Path> inputs;
  private @Nullable OutputFile file;
  private int images;

  public Destination(
      Console console, String name, Format format, boolean replace, List<Path> inputs) {
    this.console = console;
    this.format = format;
    this.replace = replace;
    this.inputs = inputs;
    boolean folder = format == Format.PNG && !name.equals("-") && Files.isDirectory(Path.of(name));
    this.name = folder ? Path.of(name, DEFAULT_PATTERN).toString() : name;
  }

  public Format format() {
    return format;
  }

  /** The one output, opened at the first call. */
  public OutputFile stream() throws IOException {
    if (file == null) {
      file =
          isStandard()
              ? OutputFile.standard(console)
              : OutputFile.create(Path.of(name), replace, inputs);
    }
    return file;
  }

  /** Writes an image to its own file, counted from 1, or else to the one output. */
  void writePng(byte[] png) throws IOException {
    Matcher number = Pattern.compile("%(0[1-9])?d(?=[^/\\\\]*$)").matcher(name);
    images++;
    if (number.find()) {
      String numbered =
          name.substring(0, number.start())
              + String.format(Locale.ROOT, number.group(), images)
              + name.substring(number.end());
      try (OutputFile own = OutputFile.create(Path.of(numbered), replace, inputs)) {
        own.write(png);
        own.commit();
      }
    } else if (images == 1 || isStandard()) {
      stream().write(png);
    } else {
      throw new Failure(
          name,
          "a PNG file holds one picture; number the files, as in "
              + DEFAULT_PATTERN
              + ", or ask for only one");
    }
  }

  /** Sends on what is buffered, for whoever waits at the other end of a pipe. */
  public void flush() throws IOException {
    if (file != null) {
      file.flush();
    }
  }

  public void commit() throws IOException {
    if (file != null) {
      file.commit();
    }
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }

  private boolean isStandard() {
    return name.equals("-") || name.equals("/dev/stdout");
  }
}
