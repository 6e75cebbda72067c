package io.github.cl450.app.player.window;

import io.github.cl450.app.player.engine.Media;
import io.github.cl450.app.player.engine.Player;
import io.github.cl450.app.player.engine.PlayerThread;
import io.github.cl450.app.player.engine.Status;
import io.github.cl450.app.player.engine.menu.MenuStatus;
import io.github.cl450.mpeg.menu.MenuKey;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;

/** What the viewer can do in a disc's menu, besides Next and Previous. */
final class DiscControls {
  private final PlayerThread player;
  private final List<Control> all = new ArrayList<>();

  final Control menusOn;
  final Control firstList;
  final Control back;
  final Control standard;

  DiscControls(PlayerThread player) {
    this.player = player;
    menusOn =
        add("Use Disc Menus", p -> p.setMenusOn(!p.status().menusOn()), "U")
            .checked(Status::menusOn);
    firstList = add("First Menu", Player::startMenu, "shift R").when(DiscControls::hasMenu);
    back =
        add("Return", p -> p.press(MenuKey.RETURN), "R")
            .when(
                status ->
                    hasMenu(status) && (!isInMenu(status) || accepts(status, MenuKey.RETURN)));
    standard =
        add("Default", p -> p.press(MenuKey.DEFAULT), "ENTER")
            .when(status -> accepts(status, MenuKey.DEFAULT));
    for (int i = 0; i <= 9; i++) {
      int digit = i;
      add("Digit " + digit, p -> p.type(digit), Integer.toString(digit), "NUMPAD" + digit)
          .when(status -> !numbers(status).isEmpty());
    }
  }

  /** These come before other keys, and so take the digits while there are numbers to pick. */
  void bind(JComponent content) {
    all.forEach(control -> control.bind(content, JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT));
  }

  void show(Status status) {
    all.forEach(control -> control.show(status));
  }

  static List<Integer> numbers(Status status) {
    MenuStatus menu = status.menu();
    return menu == null ? List.of() : menu.numbers();
  }

  /** Whether the open disc has a menu, and menus are on. */
  static boolean hasMenu(Status status) {
    Media media = status.media();
    return status.menusOn() && media != null && media.menu() != null;
  }

  private static boolean isInMenu(Status status) {
    MenuStatus menu = status.menu();
    return menu != null && menu.end() == null;
  }

  private static boolean accepts(Status status, MenuKey key) {
    MenuStatus menu = status.menu();
    return menu != null && menu.keys().contains(key);
  }

  private Control add(String name, Consumer<Player> command, String... keys) {
    Control control = new Control(name, () -> player.send(command), keys);
    all.add(control);
    return control;
  }
}
