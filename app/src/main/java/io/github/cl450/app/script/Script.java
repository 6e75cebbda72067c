package io.github.cl450.app.script;

import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Failure;
import io.github.cl450.app.io.OutputFile;
import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.Command;
import io.github.cl450.chip.DramSize;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.MicroapplicationImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs a bus script, statement by statement. */
public final class Script {
  /** Above any microapplication and any snapshot. */
  private static final int MAX_FILE_BYTES = 16 << 20;

  private static final long MAX_COUNT = Integer.MAX_VALUE;

  private final String name;
  private final Path folder;
  private final OutputFile out;
  private final Bench bench;
  private final Places targets;
  private final Set<Path> inputs = new LinkedHashSet<>();

  /**
   * Sets up a chip just reset.
   *
   * @param file the script's own path, to which others are relative; null for standard input
   */
  public Script(String name, @Nullable Path file, DramSize dram, OutputFile out) {
    this.name = name;
    this.out = out;
    folder = file == null || file.getParent() == null ? Path.of("") : file.getParent();
    if (file != null) {
      inputs.add(file);
    }
    bench = new Bench(dram, out);
    targets = new Places(bench.chip);
  }

  /** With {@code interactive}, each statement's answer is sent before the next is read. */
  public void run(InputStream in, boolean interactive) throws IOException {
    ScriptReader reader = new ScriptReader(in);
    try {
      for (String line; (line = reader.next()) != null; ) {
        Statement statement = Statement.parse(line);
        try {
          if (!statement.words().isEmpty()) {
            execute(statement);
          }
        } finally {
          bench.drain();
        }
        if (interactive) {
          out.flush();
        }
      }
    } catch (ScriptError | Failure | InvalidPathException e) {
      throw new Failure(name + ", line " + reader.number(), String.valueOf(e.getMessage()));
    } finally {
      bench.closeTally();
      bench.drain();
    }
  }

  private void execute(Statement statement) throws IOException {
    switch (statement.keyword()) {
      case "timing" ->
          bench.sync.setTv(statement.choice("ntsc", "pal") ? TvStandard.NTSC : TvStandard.PAL);
      case "service" -> bench.setService(statement.choice("on", "off"));
      case "voe" -> bench.setVideoOutputEnable(statement.choice("on", "off"));
      case "write" -> {
        statement.expectForm("TARGET", "VALUE");
        targets.write(statement.word(1), statement.value(2));
      }
      case "read" -> {
        statement.expectForm("TARGET");
        bench.print(
            Console.printable(statement.word(1))
                + " "
                + Statement.hex(targets.read(statement.word(1))));
      }
      case "expect" -> expect(statement);
      case "cmd" -> command(statement);
      case "fields", "lines" -> pass(statement);
      case "unfeed" -> {
        statement.expectForm();
        bench.feed.clear();
      }
      case "boot", "feed", "capture", "save", "restore" -> useFile(statement);
      default -> usePin(statement);
    }
  }

  private void usePin(Statement statement) throws ScriptError {
    Cl450 chip = bench.chip;
    switch (statement.keyword()) {
      case "reset" -> {
        statement.expectForm();
        bench.closeTally();
        chip.reset();
      }
      case "dma" -> {
        statement.expectForm("VALUE");
        chip.dmaWrite(statement.value(1));
      }
      case "done" -> {
        statement.expectForm();
        chip.dmaDone();
      }
      case "sclk" -> {
        statement.expectForm("N");
        chip.sclk(statement.number(1, 1L << 60, 0));
      }
      case "intack" -> {
        statement.expectForm("PRIORITY");
        int vector = chip.interruptAcknowledge((int) statement.number(1, 7, 0));
        bench.print("intack " + (vector == Cl450.NO_VECTOR ? "none" : Statement.hex(vector)));
      }
      default -> throw new ScriptError(Statement.quote(statement.word(0)) + " is not a statement");
    }
  }

  private void expect(Statement statement) throws ScriptError {
    statement.expectForm("TARGET", "VALUE", "[MASK]");
    int mask = (int) statement.number(3, 0xFFFF, 0xFFFF);
    int wanted = statement.value(2);
    int found = targets.read(statement.word(1));
    if (((found ^ wanted) & mask) != 0) {
      throw new ScriptError(
          "expected "
              + statement.word(1)
              + " to be "
              + Statement.hex(wanted)
              + (mask == 0xFFFF ? "" : " under mask " + Statement.hex(mask))
              + ", but it is "
              + Statement.hex(found));
    }
  }

  private void command(Statement statement) throws ScriptError {
    statement.expectForm("NAME|CODE", "[ARG1]", "[ARG2]", "[ARG3]", "[ARG4]");
    int code = commandCode(statement.word(1));
    try {
      bench.driver.issue(
          code, statement.value(2), statement.value(3), statement.value(4), statement.value(5));
    } catch (IllegalStateException halted) {
      throw new ScriptError(String.valueOf(halted.getMessage()));
    }
  }

  private static int commandCode(String word) throws ScriptError {
    for (Command command : Command.values()) {
      if (command.name().equalsIgnoreCase(word)) {
        return command.code();
      }
    }
    if (word.isEmpty() || !Character.isDigit(word.charAt(0))) {
      throw new ScriptError(Statement.quote(word) + " is not a macro command");
    }
    return (int) Statement.number(word, 0xFFFF);
  }

  private void pass(Statement statement) throws IOException {
    statement.expectForm("N");
    boolean lines = statement.keyword().equals("lines");
    for (long left = statement.number(1, MAX_COUNT, 0); left > 0; ) {
      left -= bench.runLine() || lines ? 1 : 0;
    }
  }

  private void useFile(Statement statement) throws IOException {
    switch (statement.keyword()) {
      case "boot" -> statement.expectForm("[FILE.BIN]");
      case "feed" -> statement.expectForm("FILE", "[OFFSET]", "[LENGTH]");
      default -> statement.expectForm("FILE");
    }
    if (statement.arguments() == 0) {
      boot(MicroapplicationImage.builtIn());
      return;
    }
    Path file = folder.resolve(statement.word(1));
    long offset = statement.number(2, Long.MAX_VALUE, 0);
    long length = statement.number(3, Long.MAX_VALUE, Long.MAX_VALUE);
    try {
      switch (statement.keyword()) {
        case "boot" -> boot(MicroapplicationImage.parse(load(input(file))));
        case "feed" -> bench.feed.add(input(file), offset, length);
        case "restore" -> bench.restore(load(file));
        case "save" -> store(file, bench.sync.saveSnapshot());
        default -> store(file, bench.capture(isPng(statement.word(1))));
      }
    } catch (IOException e) {
      throw Failure.about(file.toString(), e);
    }
  }

  private void boot(MicroapplicationImage image) throws ScriptError {
    bench.closeTally();
    try {
      bench.driver.boot(image);
    } catch (IllegalStateException heldInReset) {
      throw new ScriptError(String.valueOf(heldInReset.getMessage()));
    }
  }

  private static boolean isPng(String file) throws ScriptError {
    String lower = file.toLowerCase(Locale.ROOT);
    if (!lower.endsWith(".png") && !lower.endsWith(".ppm")) {
      throw new ScriptError("the name must end in .png or .ppm");
    }
    return lower.endsWith(".png");
  }

  private Path input(Path file) {
    inputs.add(file);
    return file;
  }

  private static byte[] load(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
      if (bytes.length > MAX_FILE_BYTES) {
        throw new ScriptError("it is larger than any microapplication or snapshot");
      }
      return bytes;
    }
  }

  private void store(Path path, byte[] bytes) throws IOException {
    try (OutputFile file = OutputFile.create(path, true, List.copyOf(inputs))) {
      file.write(bytes);
      file.commit();
    }
  }
}
