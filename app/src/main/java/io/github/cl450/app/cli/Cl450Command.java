package io.github.cl450.app.cli;

import io.github.cl450.app.io.ClosedPipe;
import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Failure;
import io.github.cl450.mpeg.simd.VectorModule;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The top command: finds the subcommand, and turns whatever goes wrong into one line and a status.
 */
public final class Cl450Command {
  static final int FAILED = 1;
  static final int BAD_USAGE = 2;

  private static final List<String> NAMES =
      List.of("decode", "render", "play", "info", "extract", "script");

  static {
    // No option takes such a type, and picocli would load each one to offer a converter for it.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private Cl450Command() {}

  /** Runs a command line, and gives the exit status. */
  public static int run(String[] arguments, Console console) {
    Map<String, Subcommand> subcommands = new HashMap<>();
    CommandLine commandLine = commandLine(arguments.length == 0 ? "" : arguments[0], subcommands);
    try {
      ParseResult parsed = commandLine.parseArgs(arguments);
      StringWriter help = new StringWriter();
      commandLine.setOut(new PrintWriter(help));
      if (CommandLine.printHelpIfRequested(parsed)) {
        console.print(help.toString());
        return 0;
      }
      if (!parsed.hasSubcommand()) {
        commandLine.usage(console.err());
        return BAD_USAGE;
      }
      String name = parsed.subcommand().commandSpec().name();
      return Objects.requireNonNull(subcommands.get(name)).run(console);
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      console.error(e.getMessage() + "; see '" + command + " --help'");
      return BAD_USAGE;
    } catch (ClosedPipe e) {
      return 0;
    } catch (IOException e) {
      console.error(String.valueOf(e.getMessage()));
    } catch (InvalidPathException e) {
      console.error(Failure.ofName(e));
    } catch (OutOfMemoryError e) {
      console.error(
          "out of memory; give Java more, as with CL450_JAVA_OPTS=-Xmx1g, or use fewer --threads");
    }
    return FAILED;
  }

  /** Only the subcommand that is named is set up. */
  static CommandLine commandLine(String first, Map<String, Subcommand> subcommands) {
    Syntax top = new Syntax();
    top.describe(
        "Decodes, inspects and plays MPEG-1 files and Video CDs, directly or through an emulated C-Cube CL450.",
        "%nExamples:",
        "  cl450 info film.mpg",
        "  cl450 play disc.cue",
        "  cl450 decode film.mpg -o film.y4m",
        "  cl450 COMMAND --help",
        "%nExit status: 0 done, 1 bad input or a failed expect, 2 bad usage.");
    CommandLine commandLine = new CommandLine(withHelp(top).name("cl450"));
    for (String name : NAMES.contains(first) ? List.of(first) : NAMES) {
      Syntax syntax = new Syntax();
      subcommands.put(name, subcommand(name, syntax));
      commandLine.addSubcommand(name, withHelp(syntax));
    }
    return commandLine.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  private static CommandSpec withHelp(Syntax syntax) {
    OptionSpec.Builder help = OptionSpec.builder("-h", "--help").usageHelp(true);
    OptionSpec.Builder version = OptionSpec.builder("-V", "--version").versionHelp(true);
    return syntax
        .spec()
        .addOption(help.description("Show this help message and exit.").build())
        .addOption(version.description("Print version information and exit.").build())
        .versionProvider(new Version());
  }

  private static Subcommand subcommand(String name, Syntax syntax) {
    return switch (name) {
      case "decode" -> new DecodeCommand(syntax);
      case "render" -> new RenderCommand(syntax);
      case "play" -> new PlayCommand(syntax);
      case "info" -> new InfoCommand(syntax);
      case "extract" -> new ExtractCommand(syntax);
      default -> new ScriptCommand(syntax);
    };
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Cl450Command.class.getPackage().getImplementationVersion();
      return new String[] {
        "cl450 " + (version == null ? "(not packaged)" : version),
        "kernels: " + VectorModule.describe(),
        "Java " + Runtime.version()
      };
    }
  }
}
