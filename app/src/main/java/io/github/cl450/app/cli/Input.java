package io.github.cl450.app.cli;

import io.github.cl450.app.io.Console;
import io.github.cl450.app.io.Failure;
import io.github.cl450.app.io.OutputFile;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.Track;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** The argument that names an input: a file, a folder, or {@code -} for standard input. */
record Input(String argument) {
  static final String HELP = "A stream, a disc image or folder, or - for standard input.";

  boolean isStandard() {
    return argument.equals("-");
  }

  /** What messages call it. */
  String name() {
    return isStandard() ? "standard input" : argument;
  }

  MpegFile open(Console console) throws IOException {
    return open(console, console.in());
  }

  /** Opens it, with {@code standard} for standard input, and passes on what is odd about it. */
  MpegFile open(Console console, InputStream standard) throws IOException {
    try {
      MpegFile file = isStandard() ? MpegFile.open(standard) : MpegFile.open(Path.of(argument));
      for (String warning : file.warnings()) {
        console.warn(name(), warning);
      }
      return file;
    } catch (IOException e) {
      throw Failure.about(name(), e);
    }
  }

  /** Makes sure, before an output gets its name, that it was not Ctrl-C that ended a pipe. */
  static void confirmEnd(Track track) throws IOException {
    if (!track.isSeekable() && track.size() >= 0) {
      OutputFile.awaitSignal();
    }
  }

  /** The files that no output may replace. */
  List<Path> files(MpegFile file) {
    return isStandard() ? List.of(Path.of("/dev/stdin")) : file.files();
  }
}
