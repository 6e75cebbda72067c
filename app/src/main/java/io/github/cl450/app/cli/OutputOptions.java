package io.github.cl450.app.cli;

import io.github.cl450.app.io.Console;
import io.github.cl450.app.output.Destination;
import io.github.cl450.app.output.Format;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The options that say where pictures or sound go. */
final class OutputOptions {

  private static final String CODED = "(?i)\\.(mpe?g|m1v|mpv|mp[123a]|dat|vob)$";

  private final Syntax syntax;
  @Nullable String output;
  @Nullable Format format;
  boolean force;

  OutputOptions(Syntax syntax) {
    this.syntax = syntax;
    syntax.option(
        "-o --output",
        "OUT",
        String.class,
        "The file to write, or - for standard output. Number PNG files as in frame%%04d.png.",
        value -> output = value);
    syntax.option(
        "--format",
        "FORMAT",
        Format.class,
        "y4m, yuv, png, md5 or null; for decode also wav or pcm, or through FFmpeg mp4, mkv, mov or webm. Default: OUT's extension.",
        value -> format = value);
    syntax.flag("--force", "Replace a file that exists.", value -> force = value);
  }

  Format format() {
    if (output == null && format != Format.NULL) {
      throw syntax.misuse("Missing required option: '-o OUT'");
    }
    Format chosen = format != null || output == null ? format : Format.ofFile(output);
    if (chosen == null && Pattern.compile(CODED).matcher(String.valueOf(output)).find()) {
      throw syntax.misuse(
          "The name '"
              + output
              + "' is that of MPEG data, which 'cl450 extract' copies out as it is; decode can also write an .mp4");
    }
    if (chosen == null) {
      throw syntax.misuse("The name '" + output + "' does not tell the format: add --format");
    }
    return chosen;
  }

  Destination open(Console console, List<Path> inputs) {
    return new Destination(console, output == null ? "-" : output, format(), force, inputs);
  }
}
