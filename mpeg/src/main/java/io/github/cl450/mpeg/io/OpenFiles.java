package io.github.cl450.mpeg.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The sources opened for one input, to be closed together. */
public final class OpenFiles implements Closeable {
  private final List<ByteSource> sources = new ArrayList<>();
  private final List<Path> paths = new ArrayList<>();

  public ByteSource add(ByteSource source) {
    sources.add(source);
    return source;
  }

  public ByteSource open(Path path) throws IOException {
    paths.add(path);
    return add(ByteSources.of(path));
  }

  /** See {@link ByteSources#onDemand}. */
  public ByteSource openOnDemand(Path path) throws IOException {
    paths.add(path);
    return add(ByteSources.onDemand(path));
  }

  public List<Path> paths() {
    return List.copyOf(paths);
  }

  /** Moves everything to a new owner, so that closing this one closes nothing. */
  public OpenFiles handOver() {
    OpenFiles owner = new OpenFiles();
    owner.sources.addAll(sources);
    owner.paths.addAll(paths);
    sources.clear();
    return owner;
  }

  @Override
  public void close() throws IOException {
    IOException failure = null;
    for (ByteSource source : sources) {
      try {
        source.close();
      } catch (IOException e) {
        if (failure == null) {
          failure = e;
        } else {
          failure.addSuppressed(e);
        }
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
