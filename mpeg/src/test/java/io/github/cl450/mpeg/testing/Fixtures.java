package io.github.cl450.mpeg.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The generated files under {@code fixtures/}. */
public final class Fixtures {
  private Fixtures() {}

  /** The project's root folder. */
  public static Path root() {
    return Path.of(System.getProperty("cl450.root", "..")).toAbsolutePath().normalize();
  }

  public static Path path(String name) {
    return root().resolve("fixtures").resolve(name);
  }

  /** A fixture that is kept as NAME.gz. */
  public static byte[] unzipped(String name) {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(path(name + ".gz")))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] bytes(String name) {
    try {
      return Files.readAllBytes(path(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
