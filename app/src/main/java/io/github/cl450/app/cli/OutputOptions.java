package io.github.cl450.app.cli;

import io.github.cl450.app.io.Console;
import io.github.cl450.app.output.Destination;
import io.github.cl450.app.output.Format;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say where pictures or sound go. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class OutputOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "The file to write, or - for standard output. Number PNG files as in frame%%04d.png.")
  @Nullable String output;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "y4m, yuv, png, md5 or null; for decode also wav or pcm. Default: OUT's extension.")
  @Nullable Format format;

  @Option(names = "--force", description = "Replace a file that exists.")
  boolean force;

  @Option(names = "--strict", description = "Exit with 1 if the input is damaged.")
  boolean strict;

  Format format() {
    if (output == null && format != Format.NULL) {
      throw new ParameterException(spec.commandLine(), "Missing required option: '-o OUT'");
    }
    Format chosen = format != null || output == null ? format : Format.ofFile(output);
    if (chosen == null) {
      throw new ParameterException(
          spec.commandLine(), "The name '" + output + "' does not tell the format: add --format");
    }
    return chosen;
  }

  Destination open(Console console, List<Path> inputs) {
    return new Destination(console, output == null ? "-" : output, format(), force, inputs);
  }

  /** Reports damage in one line, and gives the exit status. */
  int finish(Console console, Input input, @Nullable String damage) {
    if (damage == null) {
      return 0;
    }
    if (strict) {
      console.error(input.name() + ": " + damage);
      return Cl450Command.FAILED;
    }
    console.warn(input.name(), damage);
    return 0;
  }
}
