package io.github.cl450.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the distribution's man page and shell completion. Only the build runs it. */
final class ShellFiles {
  private ShellFiles() {}

  /** Takes the folder to fill, the version, and the release's time in ISO 8601. */
  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    String date = arguments[2].substring(0, arguments[2].indexOf('T'));
    CommandLine all = Cl450Command.commandLine("", new HashMap<>());
    write(share.resolve("man/man1/cl450.1"), ManPage.of(all.getCommandSpec(), arguments[1], date));
    write(share.resolve("bash-completion/completions/cl450"), AutoComplete.bash("cl450", all));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text.replace("\r\n", "\n"));
  }
}
