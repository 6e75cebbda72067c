package io.github.cl450.app.player;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.app.Main;
import io.github.cl450.mpeg.testing.Fixtures;
import java.awt.AWTEvent;
import java.awt.Dimension;
import java.awt.Toolkit;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
class ProcessTest {
  private static final String CLIP = Fixtures.path("sync/wide.m1v").toAbsolutePath().toString();

  @TempDir Path folder;
  private Process process;

  /** Says when its window has the focus, so that no key goes to another program's. */
  public static final class FocusTeller {
    private FocusTeller() {}

    public static void main(String[] arguments) {
      Toolkit.getDefaultToolkit()
          .addAWTEventListener(
              event -> {
                if (event.getID() == FocusEvent.FOCUS_GAINED) {
                  System.out.println("focused");
                }
              },
              AWTEvent.FOCUS_EVENT_MASK);
      Main.main(arguments);
    }
  }

  @AfterEach
  void endTheProcess() {
    if (process != null) {
      process.destroyForcibly();
    }
  }

  @Test
  void withoutADisplayOneLinePointsToDecode() throws Exception {
    start("-Djava.awt.headless=true", Main.class, "play", CLIP);
    assertThat(exitStatus()).isEqualTo(1);
    assertThat(output()).singleElement().asString().contains("no display", "cl450 decode");
  }

  @Test
  void helpLoadsNoSwing() throws Exception {
    start("-verbose:class", Main.class, "--help");
    assertThat(exitStatus()).isZero();
    assertThat(output())
        .anyMatch(line -> line.contains("PlayCommand"))
        .noneMatch(line -> line.contains("javax.swing"));
  }

  @Test
  void savesThePictureAndEndsWithItsWindow() throws Exception {
    Desk desk = new Desk();
    start("-Djava.awt.headless=false", FocusTeller.class, "play", CLIP);
    Desk.await("it has the focus", () -> output().contains("focused"));
    Desk.await(
        "a picture is saved",
        () -> {
          desk.pressAnywhere(KeyEvent.VK_S);
          return !process.waitFor(250, TimeUnit.MILLISECONDS) && !pictures().isEmpty();
        });
    desk.pressAnywhere(KeyEvent.VK_Q);
    assertThat(exitStatus()).isZero();
    assertThat(output()).noneMatch(line -> line.contains("WARNING") || line.contains("Exception"));
    BufferedImage saved = ImageIO.read(pictures().get(0).toFile());
    assertThat(new Dimension(saved.getWidth(), saved.getHeight()))
        .isEqualTo(new Dimension(400, 16));
  }

  private void start(String option, Class<?> main, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    process =
        builder.redirectErrorStream(true).redirectOutput(folder.resolve("output").toFile()).start();
  }

  private int exitStatus() throws Exception {
    Desk.await("it ends", () -> !process.isAlive());
    return process.exitValue();
  }

  private List<String> output() throws IOException {
    return Files.readAllLines(folder.resolve("output"));
  }

  private List<Path> pictures() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(path -> path.getFileName().toString().matches("wide-.*\\.png")).toList();
    }
  }
}
