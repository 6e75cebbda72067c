package io.github.cl450.app.player;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JLabel;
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

  static List<String> labels() throws Exception {
    JFrame frame = frame();
    return ask(
        () ->
            parts(frame)
                .filter(part -> part instanceof JLabel && part.isShowing())
                .map(part -> ((JLabel) part).getText())
                .toList());
  }

  /** Closes the player's window, if there is one. */
  static void close(DesktopPlayer player) throws Exception {
    if (player != null && !player.isClosed()) {
      JFrame frame = frame();
      SwingUtilities.invokeLater(
          () -> frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)));
      await("it closes", player::isClosed);
    }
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
    click(middle(part));
  }

  void click(Point point) {
    robot.mouseMove(point.x, point.y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  /** The picture on the display, of a clip in which picture N has luminance 16 + 2N. */
  int picture() throws Exception {
    Point point = middle(part("VideoView"));
    return Math.round(robot.getPixelColor(point.x, point.y).getGreen() * 219f / 255 / 2);
  }

  void awaitPicture(int number) throws Exception {
    await("picture " + number + " shows", () -> picture() == number);
  }

  /** Where the display shows a picture that is not black. */
  Rectangle pictureBounds() throws Exception {
    Component view = part("VideoView");
    Rectangle area = ask(() -> new Rectangle(view.getLocationOnScreen(), view.getSize()));
    BufferedImage shown = robot.createScreenCapture(area);
    int left = 0;
    while ((shown.getRGB(left, area.height / 2) & 0xFFFFFF) == 0) {
      left++;
    }
    int top = 0;
    while ((shown.getRGB(area.width / 2, top) & 0xFFFFFF) == 0) {
      top++;
    }
    area.grow(-left, -top);
    return area;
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
