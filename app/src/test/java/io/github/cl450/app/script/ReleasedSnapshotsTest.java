package io.github.cl450.app.script;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Fixtures;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every release restores these snapshots. If this fails, mend the reader, never the fixtures. */
class ReleasedSnapshotsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v1-playing",
        "v1-one-bank",
        "v1-full",
        "v2-playing",
        "v2-one-bank",
        "v2-full",
        "v3-playing",
        "v3-one-bank",
        "v3-full"
      })
  void goesOnAsTheBoardThatWasSaved(String name) throws IOException {
    ScriptRun run = restore(name, Files.readString(fixture(name, ".txt")) + "capture last.png");

    assertThat(run.lines()).isEqualTo(Files.readAllLines(fixture(name, ".out")));
    assertThat(Arrays.mismatch(pixels(folder.resolve("last.png")), pixels(fixture(name, ".png"))))
        .isEqualTo(-1);
  }

  /** Only for the format that this release writes. */
  @ParameterizedTest
  @ValueSource(strings = {"v3-playing", "v3-one-bank", "v3-full"})
  void isSavedAgainUnchanged(String name) throws IOException {
    restore(name, "save again.snap");

    assertThat(Files.mismatch(folder.resolve("again.snap"), folder.resolve("old.snap")))
        .isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"playing", "one-bank", "full"})
  void oldFormatsGetTheirShownPictureAndItsPointerIntoDram(String name) throws IOException {
    assertThat(grab("v1-" + name)).isEqualTo(grab("v2-" + name)).isEqualTo(grab("v3-" + name));
  }

  /** A diagonal of the shown picture's luminance. */
  private List<String> grab(String name) throws IOException {
    String pointer = restore(name, "read dram[0xB8]").lines().get(1);
    int first = Integer.decode(pointer.split(" ", -1)[1]);
    String reads =
        IntStream.range(0, 14)
            .mapToObj(strip -> "read dram[" + (first + 3 * 640 * strip + 41 * strip) + "]\n")
            .collect(Collectors.joining());
    List<String> words =
        restore(name, reads).lines().stream()
            .filter(line -> line.startsWith("dram"))
            .map(line -> line.split(" ", -1)[1])
            .toList();
    assertThat(Set.copyOf(words)).hasSizeGreaterThan(4);
    return words;
  }

  private ScriptRun restore(String name, String statements) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(fixture(name, ".snap.gz")))) {
      Files.copy(in, folder.resolve("old.snap"), StandardCopyOption.REPLACE_EXISTING);
    }
    Path script =
        Files.writeString(folder.resolve("script"), "service off\nrestore old.snap\n" + statements);
    return name.endsWith("one-bank")
        ? ScriptRun.command("script", "--one-bank", script)
        : ScriptRun.command("script", script);
  }

  private static Path fixture(String name, String extension) {
    return Fixtures.path("snapshot/" + name + extension);
  }

  private static int[] pixels(Path png) throws IOException {
    BufferedImage image = ImageIO.read(png.toFile());
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
