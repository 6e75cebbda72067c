package io.github.cl450.app.script;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.app.cli.Cl450Command;
import io.github.cl450.app.io.Console;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a command line gave, run in this process. */
record ScriptRun(int status, String out, String err) {
  static ScriptRun of(InputStream in, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Cl450Command.run(
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new),
            new Console(in, out, new PrintStream(err, true, StandardCharsets.UTF_8), false));
    return new ScriptRun(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static ScriptRun command(Object... arguments) {
    return of(InputStream.nullInputStream(), arguments);
  }

  /** Runs statements, parted by semicolons, from a file beside a copy of the examples' clip. */
  static ScriptRun script(Path folder, String statements) throws IOException {
    Files.write(
        folder.resolve("clip.m1v"),
        Files.readAllBytes(Fixtures.root().resolve("examples/scripts/clip.m1v")));
    return command(
        "script", Files.writeString(folder.resolve("test.txt"), statements.replace(';', '\n')));
  }

  /** The output of a run that must have succeeded. */
  List<String> lines() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return out.lines().toList();
  }

  /** The picture that each field showed. */
  List<String> pictures() {
    return lines().stream()
        .filter(line -> line.startsWith("field "))
        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
        .toList();
  }
}
