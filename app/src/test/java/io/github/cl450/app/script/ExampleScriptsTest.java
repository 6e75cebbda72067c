package io.github.cl450.app.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.cl450.mpeg.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The scripts under {@code examples/scripts} do what their comments say. */
class ExampleScriptsTest {
  private static final Path FOLDER = Fixtures.root().resolve("examples/scripts");

  @Test
  void allKeepTheRules() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      assertThat(files.filter(file -> file.toString().endsWith(".txt")))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(ScriptRun.command("script", file).lines())
                      .noneMatch(line -> line.startsWith("warn")));
    }
  }

  @Test
  void playShowsAll19Pictures() {
    ScriptRun run = run("play.txt");
    assertThat(run.lines())
        .containsSequence("int 3:0 GOP SEQ-V", "field 3 PLAY I0")
        .contains("int " + (3 + 2 * 18) + ":0 GOP SEQ-V END-V");
    assertThat(run.pictures()).containsSequence("blank", "I0", "I0", "B1", "B1", "B2", "B2", "P3");
  }

  @Test
  void trickPlayStepsSlowsAndScans() {
    ScriptRun run = run("trick-play.txt");
    assertThat(run.lines())
        .anyMatch(line -> line.endsWith("PAUSE B1"))
        .anyMatch(line -> line.endsWith("SCN"));
    assertThat(Collections.frequency(run.pictures(), "B2")).isEqualTo(6);
    assertThat(run.pictures()).last().asString().startsWith("I");
  }

  @Test
  void interruptsGetsItsVector() {
    assertThat(run("interrupts.txt").lines()).containsExactly("intack 0x0042");
  }

  @Test
  void syncWaitsAndThenSkips() {
    List<String> pictures = run("sync.txt").pictures();
    assertThat(pictures.indexOf("I0")).isCloseTo(45_000 / 1500, within(2));
    assertThat(pictures).containsSequence("P3", "P3", "I2");
  }

  private static ScriptRun run(String name) {
    return ScriptRun.command("script", FOLDER.resolve(name));
  }
}
