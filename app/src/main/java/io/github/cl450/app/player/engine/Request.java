package io.github.cl450.app.player.engine;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What to open.
 *
 * @param path null for standard input
 * @param track a movie from 1, or 0
 * @param still a still from 1, or 0
 * @param videoId a stream, or -1 for the usual one; {@code audioId} likewise
 */
public record Request(@Nullable Path path, int track, int still, int videoId, int audioId) {
  /** A file from its start: a disc's menu, or else its first track. */
  public static Request of(Path path) {
    return new Request(path, 0, 0, -1, -1);
  }

  boolean namesItem() {
    return track > 0 || still > 0;
  }

  String name() {
    if (path == null) {
      return "standard input";
    }
    return Objects.requireNonNullElse(path.getFileName(), path).toString();
  }
}
