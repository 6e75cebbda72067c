package io.github.cl450.app;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Fixtures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SourceTreeTest {
  private static final Pattern TYPE =
      Pattern.compile("(?m)^ *(?:(?!private)[a-z]+ )*(?:class|record|enum|interface) ([A-Z]\\w*)");

  /** Private classes and tests are never imported, so their names cannot mislead. */
  @Test
  void noTwoClassesShareAName() throws IOException {
    List<String> names = new ArrayList<>();
    for (Path file : classes("src/main")) {
      TYPE.matcher(Files.readString(file)).results().forEach(type -> names.add(type.group(1)));
    }
    assertThat(names).hasSizeGreaterThan(300).doesNotHaveDuplicates();
  }

  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    assertThat(
            classes("src/main").stream()
                .map(file -> file.resolveSibling("package-info.java"))
                .distinct())
        .hasSizeGreaterThan(30)
        .allSatisfy(info -> assertThat(info).content().startsWith("/**"));
  }

  /** The source files under one folder of every module. */
  private static List<Path> classes(String folder) throws IOException {
    List<Path> classes = new ArrayList<>();
    for (File module : Fixtures.root().toFile().listFiles()) {
      if (new File(module, folder).isDirectory()) {
        try (Stream<Path> files = Files.walk(module.toPath().resolve(folder))) {
          files
              .filter(file -> file.getFileName().toString().matches("\\w+\\.java"))
              .forEach(classes::add);
        }
      }
    }
    return classes;
  }
}
