package io.github.cl450.fuzz;

import io.github.cl450.mpeg.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The targets by name. */
final class Targets {
  private interface Maker {
    Target make(Path folder) throws IOException;
  }

  private static final Map<String, Maker> ALL =
      Map.ofEntries(
          Map.entry("video", folder -> new VideoTarget()),
          Map.entry("audio", folder -> new AudioTarget()),
          Map.entry("system", folder -> DemultiplexerTarget.system()),
          Map.entry("transport", folder -> DemultiplexerTarget.transport()),
          Map.entry("reader", folder -> new ReaderTarget()),
          Map.entry("push", folder -> new PushTarget()),
          Map.entry("disc", folder -> new DiscTarget()),
          Map.entry("cue", CueTarget::new),
          Map.entry("menu", folder -> new MenuTarget()),
          Map.entry("foreign", folder -> new ForeignTarget()),
          Map.entry("layer3", folder -> new Layer3Target()),
          Map.entry("sound", SoundTarget::new),
          Map.entry("chd", folder -> new ChdTarget()),
          Map.entry("sector", folder -> new SectorTarget()),
          Map.entry("bin", folder -> new BinTarget()),
          Map.entry("snapshot", folder -> new SnapshotTarget()),
          Map.entry("script", ScriptTarget::new),
          Map.entry("bus", folder -> new BusTarget()),
          Map.entry("cd32", folder -> new Cd32Target()));

  private Targets() {}

  static List<String> names() {
    return ALL.keySet().stream().sorted().toList();
  }

  /** The target keeps any files that it needs in {@code folder}, which must be its own. */
  static Target create(String name, Path folder) throws IOException {
    return Objects.requireNonNull(ALL.get(name), name).make(Files.createDirectories(folder));
  }

  /** The inputs that once found a fault. */
  static List<Path> findings(String name) throws IOException {
    Path folder = Fixtures.root().resolve("fuzz/findings").resolve(name);
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
