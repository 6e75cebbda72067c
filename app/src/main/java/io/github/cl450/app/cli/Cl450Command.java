package io.github.cl450.app.cli;

import io.github.cl450.app.io.ClosedPipe;
import io.github.cl450.app.io.Console;
import io.github.cl450.mpeg.simd.VectorModule;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/**
 * The top command: finds the subcommand, and turns whatever goes wrong into one line and a status.
 */
@Command(
    name = "cl450",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Cl450Command.Version.class,
    sortOptions = false,
    description =
        "Decodes, inspects and plays MPEG-1 files and Video CDs, directly or through an emulated C-Cube CL450.",
    footer = {
      "%nExamples:",
      "  cl450 info film.mpg",
      "  cl450 play disc.cue",
      "  cl450 decode film.mpg -o film.y4m",
      "  cl450 COMMAND --help",
      "%nExit status: 0 done, 1 bad input or a failed expect, 2 bad usage."
    })
public final class Cl450Command {
  static final int FAILED = 1;
  static final int BAD_USAGE = 2;

  private static final List<String> NAMES =
      List.of("decode", "render", "play", "info", "extract", "script");

  private Cl450Command() {}

  /** Runs a command line, and gives the exit status. */
  public static int run(String[] arguments, Console console) {
    CommandLine commandLine = commandLine(arguments.length == 0 ? "" : arguments[0]);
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
      return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(console);
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      console.error(e.getMessage() + "; see '" + command + " --help'");
      return BAD_USAGE;
    } catch (ClosedPipe e) {
      return 0;
    } catch (IOException | InvalidPathException e) {
      console.error(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      console.error(
          "out of memory; give Java more, as with CL450_JAVA_OPTS=-Xmx1g, or use fewer --threads");
    }
    return FAILED;
  }

  /** Reading a command's annotations takes time, so only the one that is named is set up. */
  static CommandLine commandLine(String first) {
    CommandLine commandLine = new CommandLine(new Cl450Command());
    for (String name : NAMES.contains(first) ? List.of(first) : NAMES) {
      commandLine.addSubcommand(name, subcommand(name));
    }
    return commandLine.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  private static Subcommand subcommand(String name) {
    return switch (name) {
      case "decode" -> new DecodeCommand();
      case "render" -> new RenderCommand();
      case "play" -> new PlayCommand();
      case "info" -> new InfoCommand();
      case "extract" -> new ExtractCommand();
      default -> new ScriptCommand();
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
