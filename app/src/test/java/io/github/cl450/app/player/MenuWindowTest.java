package io.github.cl450.app.player;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.app.player.engine.Request;
import io.github.cl450.app.player.engine.playback.Route;
import io.github.cl450.app.player.engine.sound.AudioLine;
import io.github.cl450.mpeg.audio.Channel;
import io.github.cl450.mpeg.testing.MenuDiscs;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import javax.swing.AbstractButton;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the disc of {@code fixtures/menu/vcd.xml} in the real window, by what the display shows.
 */
class MenuWindowTest {
  private static final int SHORT = 95;
  private static final int MAIN = 101;
  private static final int PAGE = 104;

  @TempDir Path folder;
  private Desk desk;
  private DesktopPlayer player;

  @BeforeEach
  void openTheDisc() throws Exception {
    desk = new Desk();
    Request request = Request.of(MenuDiscs.write("vcd", folder));
    player =
        DesktopPlayer.start(
            new DesktopPlayer.Options(
                request, Route.AUTOMATIC, Channel.BOTH, false, true, false, false),
            rate -> AudioLine.SILENT,
            warning -> {});
    awaitMain();
  }

  @AfterEach
  void closeTheWindow() throws Exception {
    Desk.close(player);
  }

  @Test
  void byKeys() throws Exception {
    desk.press(KeyEvent.VK_N);
    awaitPage();
    desk.press(KeyEvent.VK_1);
    desk.press(KeyEvent.VK_2);
    awaitShort();

    // With no numbers to pick, the digits are the player's own.
    desk.press(KeyEvent.VK_9);
    Desk.await("it is softer", () -> player.status().mix().volume() == 95);
    desk.press(KeyEvent.VK_R);
    awaitMain();
    desk.press(KeyEvent.VK_ENTER);
    Desk.await("the film has played", () -> Desk.labels().contains("The end; R starts again"));
    desk.press(KeyEvent.VK_R);
    awaitMain();
    desk.press(KeyEvent.VK_N);
    awaitPage();
    desk.press(KeyEvent.VK_P);
    awaitMain();
    desk.press(KeyEvent.VK_6);
    desk.awaitPicture(49);
    assertThat(player.status().deck().slowness()).isEqualTo(1);

    desk.press(KeyEvent.VK_U);
    Desk.await("menus are off", () -> player.status().menu() == null);
    desk.press(KeyEvent.VK_4);
    Desk.await("it is slow", () -> player.status().deck().slowness() == 4);
  }

  @Test
  void byMouse() throws Exception {
    clickPicture(225, 230);
    awaitPage();
    clickPicture(30, 230);
    awaitMain();
    desk.clickMiddle(button("6"));
    desk.awaitPicture(49);
    desk.clickMiddle(button("Next"));
    awaitMain();
    desk.clickMiddle(button("Next"));
    awaitPage();
    // Beside the hot spot of selection 12, and then on its corner.
    clickPicture(116, 50);
    clickPicture(107, 87);
    awaitShort();
  }

  private void awaitMain() throws Exception {
    desk.awaitPicture(MAIN);
    Desk.await("it offers its numbers", () -> Desk.labels().contains("Pick 1–9"));
  }

  private void awaitPage() throws Exception {
    desk.awaitPicture(PAGE);
    Desk.await("it offers its numbers", () -> Desk.labels().contains("Pick 1–12"));
  }

  private void awaitShort() throws Exception {
    desk.awaitPicture(SHORT);
    Desk.await("it waits", () -> Desk.labels().contains("Enter goes on"));
  }

  /**
   * Clicks at a place from 0 to 255 across and down the picture, whose edges it finds on the
   * display.
   */
  private void clickPicture(int x, int y) throws Exception {
    Rectangle picture = desk.pictureBounds();
    desk.click(
        new Point(picture.x + picture.width * x / 256, picture.y + picture.height * y / 256));
  }

  private static Component button(String text) throws Exception {
    Component strip = Desk.part("MenuStrip");
    return Desk.ask(
        () -> {
          strip.validate();
          return Desk.parts(strip)
              .filter(
                  part -> part instanceof AbstractButton button && button.getText().equals(text))
              .findFirst()
              .orElseThrow();
        });
  }
}
