package io.github.cl450.app.cli;

import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Failure;
import io.github.cl450.app.io.OutputFile;
import io.github.cl450.app.script.Script;
import io.github.cl450.chip.DramSize;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

final class ScriptCommand implements Subcommand {
  private String argument = "";
  private boolean oneBank;

  ScriptCommand(Syntax syntax) {
    syntax.describe(
        "Runs a bus script on the emulated chip, and prints its interrupts, fields and warnings.",
        "%nStatements: boot, reset, timing, write, read, expect, cmd, feed, unfeed, fields,",
        "lines, service, capture, save, restore, dma, done, intack, sclk, voe.",
        "%nExamples:",
        "  cl450 script examples/scripts/play.txt",
        "  printf 'boot\\nread HOST_control\\n' | cl450 script -");
    syntax.parameter(
        "FILE",
        "The script, or - to be driven line by line through standard input.",
        value -> argument = value);
    syntax.flag(
        "--one-bank", "Give the chip 512 KiB of DRAM rather than 1 MiB.", value -> oneBank = value);
  }

  @Override
  public int run(Console console) throws IOException {
    Input input = new Input(argument);
    Path file = input.isStandard() ? null : Path.of(argument);
    try (InputStream in = file == null ? console.in() : Files.newInputStream(file);
        OutputFile out = OutputFile.standard(console)) {
      DramSize dram = oneBank ? DramSize.ONE_BANK : DramSize.TWO_BANKS;
      new Script(input.name(), file, dram, out).run(in, file == null || !Files.isRegularFile(file));
      out.commit();
    } catch (IOException e) {
      throw Failure.about(input.name(), e);
    }
    return 0;
  }
}
