package io.github.cl450.app.player.engine;

import io.github.cl450.app.io.Wish;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What to open.
 *
 * @param path null for standard input
 */
public record Request(@Nullable Path path, Wish wish) {
  /** A file from its start: a disc's menu, or else its first track. */
  public static Request of(Path path) {
    return new Request(path, Wish.NONE);
  }

  String name() {
    return path == null
        ? "standard input"
        : Objects.requireNonNullElse(path.getFileName(), path).toString();
  }
}
