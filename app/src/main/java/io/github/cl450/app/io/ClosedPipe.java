package io.github.cl450.app.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The reader of our output has gone, as {@code head} does: the run ends quietly. */
public final class ClosedPipe extends IOException {
  private static final long serialVersionUID = 1;
  private static final int FILE_TYPE = 0xF000;
  private static final int FIFO = 0x1000;

  private ClosedPipe() {
    super("the output was closed");
  }

  /** What to throw for a failed write. The system's message may be in any language. */
  static IOException orFailure(String name, Path device, IOException e) {
    boolean pipe = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    try {
      pipe |= ((Integer) Files.getAttribute(device, "unix:mode") & FILE_TYPE) == FIFO;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException notUnix) {
      // Then the message has to do.
    }
    return pipe ? new ClosedPipe() : Failure.about(name, e);
  }
}
