package io.github.cl450.app.player;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/** The display, keyboard and mouse of the window tests. */
final class Desk {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Robot robot;

  Desk() throws AWTException {
    assumeTrue(
        DesktopPlayer.whyNoDisplay() == null, "there is no display; run the tests under xvfb-run");
    robot = new Robot();
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      assertThat(Duration.ofNanos(System.nanoTime() - start))
          .as("the wait until " + what)
          .isLessThan(PATIENCE);
      Thread.sleep(20);
    }
  }

  static <T> T ask(Callable<T> question) throws Exception {
    FutureTask<T> task = new FutureTask<>(question);
    SwingUtilities.invokeLater(task);
    return task.get();
  }

  static JFrame frame() throws Exception {
    return ask(
        () ->
            (JFrame)
                Arrays.stream(Frame.getFrames()).filter(Frame::isShowing).findFirst().orElse(null));
  }

  static Stream<Component> parts(Component root) {
    Stream<Component> children =
        root instanceof Container container
            ? Arrays.stream(container.getComponents())
            : Stream.empty();
    return Stream.concat(Stream.of(root), children.flatMap(Desk::parts));
  }

  /** The window's component of a class, by its simple name. */
  static Component part(String name) throws Exception {
    JFrame frame = frame();
    return ask(
        () ->
            parts(frame)
                .filter(part -> part.getClass().getSimpleName().equals(name))
                .findFirst()
                .orElseThrow());
  }

  /** Presses keys together, once a window of this process has the focus. */
  void press(int... keys) throws Exception {
    await(
        "a window has the focus",
        () ->
            ask(
                () ->
                    KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() != null));
    pressAnywhere(keys);
  }

  void pressAnywhere(int... keys) {
    Arrays.stream(keys).forEach(robot::keyPress);
    for (int i = keys.length - 1; i >= 0; i--) {
      robot.keyRelease(keys[i]);
    }
  }

  void clickMiddle(Component part) throws Exception {
    Point point = middle(part);
    robot.mouseMove(point.x, point.y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  /** The picture on the display, of a clip in which picture N has luminance 16 + 2N. */
  int picture() throws Exception {
    Point point = middle(part("VideoView"));
    return Math.round(robot.getPixelColor(point.x, point.y).getGreen() * 219f / 255 / 2);
  }

  private static Point middle(Component part) throws Exception {
    return ask(
        () -> {
          Point point = part.getLocationOnScreen();
          point.translate(part.getWidth() / 2, part.getHeight() / 2);
          return point;
        });
  }
}
