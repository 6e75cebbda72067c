package io.github.cl450.app.player.window;

import com.formdev.flatlaf.util.UIScale;
import io.github.cl450.app.player.engine.PlayerThread;
import io.github.cl450.app.player.engine.Status;
import io.github.cl450.app.player.engine.menu.MenuStatus;
import io.github.cl450.app.player.engine.playback.Motion;
import io.github.cl450.app.player.look.Theme;
import io.github.cl450.mpeg.menu.EndList;
import io.github.cl450.mpeg.menu.MenuKey;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.Font;
import java.util.List;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;

/**
 * Says what a disc's menu offers, and has a button for each choice. It is there for as long as the
 * disc has a menu, so that the picture keeps its size.
 */
final class MenuStrip extends JPanel {
  private final PlayerThread player;
  private final JLabel prompt = new JLabel();
  private final JLabel countdown = new JLabel();

  /** One row high: the buttons that do not fit are left to the keys and the menu bar. */
  private final JPanel choices = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));

  private List<Integer> listed = List.of();

  MenuStrip(Controls controls, DiscControls disc, PlayerThread player) {
    super(new BorderLayout(UIScale.scale(8), 0));
    this.player = player;
    prompt.setFont(prompt.getFont().deriveFont(Font.BOLD));
    prompt.setForeground(Theme.ACCENT);
    countdown.setFont(Theme.small());
    countdown.setForeground(Theme.DIM);
    countdown.setBorder(Theme.padding(0, 6));
    choices.setPreferredSize(Theme.size(0, 0));
    Box keys = Box.createHorizontalBox();
    keys.add(countdown);
    for (Control control : List.of(disc.standard, controls.previous, controls.next, disc.back)) {
      JButton button = new JButton(control);
      TransportBar.flatten(button, control.tooltip());
      keys.add(button);
    }
    add(prompt, BorderLayout.WEST);
    add(choices, BorderLayout.CENTER);
    add(keys, BorderLayout.EAST);
  }

  void show(Status status) {
    setVisible(DiscControls.hasMenu(status));
    prompt.setText(prompt(status));
    MenuStatus menu = status.menu();
    long leftUs = menu == null ? -1 : menu.leftUs();
    countdown.setText(leftUs < 0 ? "" : "goes on in " + Text.time(leftUs + 999_999));
    List<Integer> numbers = DiscControls.numbers(status);
    if (!numbers.equals(listed)) {
      listed = numbers;
      choices.removeAll();
      for (int number : numbers) {
        JButton button = new JButton(Integer.toString(number));
        TransportBar.flatten(button, "Selection " + number);
        button.addActionListener(event -> player.send(p -> p.pick(number)));
        choices.add(button);
      }
      choices.revalidate();
      choices.repaint();
    }
  }

  /** What the viewer is asked or told; empty if nothing. */
  static String prompt(Status status) {
    MenuStatus menu = status.menu();
    if (menu == null) {
      return DiscControls.hasMenu(status) ? "R leads to the menu" : "";
    }
    EndList end = menu.end();
    if (end != null) {
      return end.nextDisc() > 0 ? "Go on with disc " + end.nextDisc() : "The end; R starts again";
    }
    if (menu.typed() >= 0) {
      return "Pick " + menu.typed() + "_";
    }
    if (menu.delayed()) {
      return "Picked; it follows this item";
    }
    if (!menu.numbers().isEmpty()) {
      return (menu.refused() < 0 ? "Pick " : "No " + menu.refused() + "; pick ")
          + Text.ranges(menu.numbers());
    }
    return menu.keys().contains(MenuKey.DEFAULT) && status.motion() == Motion.PAUSED
        ? "Enter goes on"
        : "";
  }
}
