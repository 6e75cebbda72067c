package io.github.cl450.app.player;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.app.player.engine.Request;
import io.github.cl450.app.player.engine.playback.Motion;
import io.github.cl450.app.player.engine.playback.Route;
import io.github.cl450.app.player.engine.sound.AudioLine;
import io.github.cl450.mpeg.audio.Channel;
import io.github.cl450.mpeg.testing.Fixtures;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.KeyEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real window, with real key presses. */
class WindowTest {
  @TempDir Path folder;
  private Desk desk;
  private DesktopPlayer player;

  @BeforeEach
  void sitDown() throws AWTException {
    desk = new Desk();
  }

  @AfterEach
  void closeTheWindow() throws Exception {
    Desk.close(player);
  }

  @Test
  void keysAndTheSeekBarMoveThePictureOnTheDisplay() throws Exception {
    start(Request.of(Fixtures.path("sync/count.mpg")));
    Desk.await("it plays", () -> player.status().positionUs() > 300_000);
    desk.press(KeyEvent.VK_SPACE);
    Desk.await("it pauses", () -> player.status().motion() == Motion.PAUSED);
    desk.clickMiddle(Desk.part("SeekBar"));
    Desk.await("it is halfway", () -> Math.abs(player.status().positionUs() - 2_000_000) < 20_000);
    desk.awaitPicture(50);
    desk.press(KeyEvent.VK_PERIOD);
    desk.awaitPicture(51);
    desk.press(KeyEvent.VK_RIGHT);
    desk.awaitPicture(99);
    desk.press(KeyEvent.VK_COMMA);
    desk.awaitPicture(98);
    desk.press(KeyEvent.VK_SHIFT, KeyEvent.VK_LEFT);
    desk.awaitPicture(0);

    desk.press(KeyEvent.VK_C);
    desk.press(KeyEvent.VK_4);
    Desk.await("the panel says SLOW", () -> Desk.labels().contains("SLOW"));
    desk.press(KeyEvent.VK_9);
    desk.press(KeyEvent.VK_M);
    Desk.await(
        "it is softer and muted",
        () -> player.status().mix().volume() == 95 && player.status().mix().muted());
    desk.press(KeyEvent.VK_Q);
    Desk.await("it closes", player::isClosed);
  }

  @Test
  void fillsTheScreenAndComesBack() throws Exception {
    start(Request.of(Fixtures.path("sync/wide.m1v")));
    Desk.await(
        "the status line says why",
        () -> Desk.labels().stream().anyMatch(text -> text.startsWith("Beyond the chip: 400x16")));
    Component view = Desk.part("VideoView");
    Dimension windowed = Desk.ask(view::getSize);
    Dimension screen = view.getGraphicsConfiguration().getBounds().getSize();
    desk.press(KeyEvent.VK_F);
    Desk.await("it fills the screen", () -> Desk.ask(view::getSize).equals(screen));
    Desk.await(
        "it comes back",
        () -> {
          desk.press(KeyEvent.VK_ESCAPE);
          return Desk.ask(view::getWidth) == windowed.width;
        });
  }

  @Test
  void aBadFileIsNamedInPlainTextAndADroppedOneThenPlays() throws Exception {
    start(null);
    Component view = Desk.part("VideoView");
    Callable<String> placard =
        () ->
            Desk.ask(() -> String.valueOf(view.getAccessibleContext().getAccessibleDescription()));
    assertThat(placard.call()).startsWith("Nothing is open");
    String name = File.separatorChar == '/' ? "<html><b>x" : "x";
    drop(Files.writeString(folder.resolve(name + ".txt"), "not a film"));
    Desk.await("it complains", () -> placard.call().contains(name + ".txt: "));
    drop(Files.copy(Fixtures.path("sync/count.mpg"), folder.resolve(name + ".mpg")));
    Desk.await("it plays", () -> Desk.labels().contains("CL450") && desk.picture() > 20);

    desk.press(KeyEvent.VK_O);
    Callable<Window> active =
        () ->
            Desk.ask(() -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow());
    Desk.await("the dialog opens", () -> active.call() instanceof JDialog);
    Window dialog = active.call();
    JFileChooser chooser =
        Desk.ask(
            () ->
                (JFileChooser)
                    Desk.parts(dialog)
                        .filter(JFileChooser.class::isInstance)
                        .findFirst()
                        .orElseThrow());
    String listed = Desk.ask(() -> chooser.getName(folder.resolve(name + ".mpg").toFile()));
    assertThat(listed).endsWith(name + ".mpg");
    assertThat(BasicHTML.isHTMLString(listed)).isFalse();
    SwingUtilities.invokeAndWait(chooser::cancelSelection);
  }

  @Test
  void itSaysWhyThereIsOnlySoundAndOffersEitherChannel() throws Exception {
    start(Request.of(Fixtures.path("player/h264-mp2.ts")));
    Component view = Desk.part("VideoView");
    Desk.await(
        "the codec is named",
        () ->
            Desk.ask(() -> String.valueOf(view.getAccessibleContext().getAccessibleDescription()))
                .matches("Sound only.*H\\.264.*"));
    assertThat(Desk.labels()).contains("1 warning");

    desk.press(KeyEvent.VK_ALT, KeyEvent.VK_A);
    Desk.await(
        "the menu opens",
        () -> Desk.ask(() -> MenuSelectionManager.defaultManager().getSelectedPath().length) > 0);
    for (int i = 0; i < 5; i++) {
      desk.press(KeyEvent.VK_DOWN);
    }
    desk.press(KeyEvent.VK_ENTER);
    Desk.await("it is the right one", () -> player.status().mix().channel() == Channel.RIGHT);
    Desk.await(
        "it says so",
        () -> Desk.labels().stream().anyMatch(text -> text.contains("right channel")));
  }

  private void start(Request request) throws Exception {
    player =
        DesktopPlayer.start(
            new DesktopPlayer.Options(
                request, Route.AUTOMATIC, Channel.BOTH, true, true, false, false),
            rate -> AudioLine.SILENT,
            warning -> {});
  }

  private static void drop(Path path) throws Exception {
    Transferable files =
        new Transferable() {
          @Override
          public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
          }

          @Override
          public boolean isDataFlavorSupported(DataFlavor flavor) {
            return flavor.equals(DataFlavor.javaFileListFlavor);
          }

          @Override
          public Object getTransferData(DataFlavor flavor) {
            return List.of(path.toFile());
          }
        };
    JFrame frame = Desk.frame();
    assertThat(
            Desk.ask(
                () ->
                    frame
                        .getTransferHandler()
                        .importData(new TransferHandler.TransferSupport(frame, files))))
        .isTrue();
  }
}
