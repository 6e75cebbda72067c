package io.github.cl450.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Fixtures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs every whole program in the README and the library's page. */
class DocsExamplesTest {
  private static final Pattern PROGRAM =
      Pattern.compile("```java\n([^`]*?public class (\\w+)[^`]*)```\n+```text\n([^`]*)```");

  static Stream<Arguments> programs() throws IOException {
    String pages =
        Files.readString(Fixtures.root().resolve("README.md"))
            + Files.readString(Fixtures.root().resolve("docs/library.md"));
    List<Arguments> programs =
        PROGRAM
            .matcher(pages)
            .results()
            .map(found -> Arguments.of(found.group(2), found.group(1), found.group(3)))
            .toList();
    assertThat(programs).hasSize(pages.split("```java", -1).length - 1);
    return programs.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("programs")
  void printsWhatThePageSays(String name, String source, String expected, @TempDir Path folder)
      throws Exception {
    String classPath = System.getProperty("java.class.path") + java.io.File.pathSeparator + folder;
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, file.toString()))
        .isZero();
    String launcher = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                launcher,
                "-cp",
                classPath,
                name,
                Fixtures.root().resolve("samples/sample.mpg").toString())
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualToNormalizingNewlines(expected);
    assertThat(process.waitFor()).isZero();
  }
}
