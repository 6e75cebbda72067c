package io.github.cl450.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The two methods that Jazzer looks for. */
public final class JazzerEntry {
  private static @Nullable Target target;

  private JazzerEntry() {}

  /** Takes a target's name and a folder for its files. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    target = Targets.create(arguments[0], Path.of(arguments[1]));
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Objects.requireNonNull(target).run(input);
  }
}
