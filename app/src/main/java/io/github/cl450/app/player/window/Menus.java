package io.github.cl450.app.player.window;

import io.github.cl450.app.player.engine.PlayerThread;
import io.github.cl450.app.player.engine.Status;
import io.github.cl450.app.player.engine.playback.Programme;
import io.github.cl450.mpeg.StreamInfo;
import java.awt.GridLayout;
import java.util.List;
import java.util.Objects;
import javax.swing.ButtonGroup;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import org.jspecify.annotations.Nullable;

/** The menu bar, which is also the list of keys. */
final class Menus extends JMenuBar {
  private final PlayerThread player;
  private final JMenu streams = new JMenu("Stream");
  private final JMenu selections = new JMenu("Select");
  private @Nullable Programme listed;
  private List<Integer> listedNumbers = List.of();

  Menus(Controls controls, DiscControls disc, PlayerThread player) {
    this.player = player;
    add(
        menu(
            "File",
            List.of(
                List.of(controls.open),
                List.of(controls.savePicture, controls.savePictureAs),
                List.of(controls.quit))));
    add(
        menu(
            "Playback",
            List.of(
                List.of(controls.toggle, controls.step, controls.stepBack),
                List.of(controls.scanForward, controls.scanBack),
                controls.jumps,
                List.of(controls.next, controls.previous, controls.loop))));
    JMenu discMenu =
        menu(
            "Menu",
            List.of(
                List.of(disc.menusOn, disc.firstList),
                List.of(controls.next, controls.previous, disc.back, disc.standard)));
    discMenu.add(selections).setEnabled(false);
    add(discMenu);
    add(menu("Speed", List.of(controls.paces, controls.speeds)));
    JMenu audio =
        menu(
            "Audio",
            List.of(
                List.of(controls.louder, controls.softer, controls.mute),
                controls.channels,
                List.of(controls.nextChannel, controls.nextAudio)));
    audio.add(streams).setEnabled(false);
    add(audio);
    add(menu("Decoder", List.of(controls.routes)));
    add(
        menu(
            "View",
            List.of(
                List.of(controls.fullScreen), List.of(controls.trackList, controls.chipPanel))));
  }

  void show(Status status) {
    showStreams(status);
    showSelections(DiscControls.numbers(status));
  }

  private void showSelections(List<Integer> numbers) {
    if (numbers.equals(listedNumbers)) {
      return;
    }
    listedNumbers = numbers;
    selections.removeAll();
    selections.getPopupMenu().setLayout(new GridLayout(0, Math.max(1, (numbers.size() + 9) / 10)));
    for (int number : numbers) {
      selections
          .add(Integer.toString(number))
          .addActionListener(event -> player.send(p -> p.pick(number)));
    }
    selections.setEnabled(!numbers.isEmpty());
  }

  private void showStreams(Status status) {
    Programme programme = status.programme();
    if (Objects.equals(programme, listed)) {
      return;
    }
    listed = programme;
    streams.removeAll();
    ButtonGroup group = new ButtonGroup();
    for (StreamInfo stream : Controls.audioStreams(status)) {
      JMenuItem item =
          new JRadioButtonMenuItem(
              stream.label() + "  " + StatusLine.sound(stream),
              programme != null && stream.equals(programme.audio()));
      item.addActionListener(event -> player.send(p -> p.deck().setAudioStream(stream.id())));
      group.add(item);
      streams.add(item);
    }
    streams.setEnabled(streams.getItemCount() > 0 && Controls.canSeek(status));
  }

  /** A menu with a rule between its groups. */
  static JMenu menu(String name, List<List<Control>> groups) {
    JMenu menu = new JMenu(name);
    menu.setMnemonic(name.charAt(0));
    for (List<Control> group : groups) {
      if (menu.getItemCount() > 0) {
        menu.addSeparator();
      }
      for (Control control : group) {
        menu.add(control.isToggle() ? new JCheckBoxMenuItem(control) : new JMenuItem(control));
      }
    }
    return menu;
  }
}
