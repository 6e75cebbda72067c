package io.github.cl450.app.script;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads a script's lines as they come: UTF-8, or UTF-16 with a mark or without; any line ends. */
final class ScriptReader {
  static final int MAX_LINE = 8192;

  private final Reader reader;
  private final StringBuilder line = new StringBuilder();
  private boolean afterReturn;
  private long number;

  ScriptReader(InputStream in) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(in, 2);
    int first = bytes.read();
    // A program that drives the chip may send an empty line, and wait.
    int second = first < 0 || (first == '\n' && bytes.available() == 0) ? -1 : bytes.read();
    for (int value : new int[] {second, first}) {
      if (value >= 0) {
        bytes.unread(value);
      }
    }
    Charset charset =
        first == 0xFF || second == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    charset = first == 0xFE || first == 0 ? StandardCharsets.UTF_16BE : charset;
    reader = new BufferedReader(new InputStreamReader(bytes, charset));
  }

  /** The number of the line last read, from 1. */
  long number() {
    return number;
  }

  /** The next line, or null at the end. */
  @Nullable String next() throws IOException {
    line.setLength(0);
    number++;
    for (int c; (c = reader.read()) >= 0; ) {
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalf || c == '\uFEFF') {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return line.toString();
      }
      if (c == 0) {
        throw new ScriptError("this is not a script: it holds binary data");
      }
      if (line.append((char) c).length() > MAX_LINE) {
        throw new ScriptError("the line is longer than " + MAX_LINE + " characters");
      }
    }
    return line.isEmpty() ? null : line.toString();
  }
}
