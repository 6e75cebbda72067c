package io.github.cl450.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.app.io.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** A command line, run in this JVM. */
@SuppressWarnings("ArrayRecordComponent")
record Run(int status, byte[] out, String err) {
  static Run of(Object... arguments) {
    return withInput(new byte[0], arguments);
  }

  static Run withInput(byte[] input, Object... arguments) {
    return run(input, new ByteArrayOutputStream(), arguments);
  }

  static Run into(OutputStream out, Object... arguments) {
    return run(new byte[0], out, arguments);
  }

  private static Run run(byte[] input, OutputStream out, Object... arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input),
            out,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false);
    int status =
        Cl450Command.run(
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new), console);
    return new Run(
        status,
        out instanceof ByteArrayOutputStream bytes ? bytes.toByteArray() : new byte[0],
        err.toString(StandardCharsets.UTF_8));
  }

  String text() {
    return new String(out, StandardCharsets.UTF_8);
  }

  List<String> lines() {
    return text().lines().toList();
  }

  Run succeedsQuietly() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return this;
  }

  void fails(int expectedStatus, String... words) {
    assertThat(err).hasLineCount(1).startsWith("cl450: ").contains(words);
    assertThat(status).isEqualTo(expectedStatus);
  }
}
