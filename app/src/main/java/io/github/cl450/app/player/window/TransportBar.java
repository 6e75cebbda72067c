package io.github.cl450.app.player.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import io.github.cl450.app.player.engine.PlayerThread;
import io.github.cl450.app.player.engine.Status;
import io.github.cl450.app.player.engine.playback.Motion;
import io.github.cl450.app.player.engine.playback.Programme;
import io.github.cl450.app.player.look.Glyph;
import io.github.cl450.app.player.look.Theme;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Insets;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import javax.swing.JToggleButton;

/** The seek bar and the buttons, under the choices of a disc's menu. */
final class TransportBar extends JPanel {
  private final MenuStrip menuStrip;
  private final SeekBar seekBar;
  private final JLabel position = new JLabel();
  private final JLabel duration = new JLabel();
  private final AbstractButton toggle;
  private final AbstractButton mute;
  private final JButton speed = new JButton();
  private final JSlider volume = new JSlider(0, 100, 100);
  private boolean updating;

  TransportBar(Controls controls, DiscControls disc, PlayerThread player) {
    super(new BorderLayout(UIScale.scale(8), 0));
    setBorder(Theme.padding(5, 12));
    menuStrip = new MenuStrip(controls, disc, player);
    seekBar = new SeekBar(player);
    position.setFont(Theme.mono().deriveFont(UIScale.scale(12f)));
    duration.setFont(position.getFont());
    duration.setForeground(Theme.DIM);
    toggle = button(controls.toggle, Glyph.PLAY);
    toggle.setIcon(Glyph.PLAY.icon(22));
    mute = button(controls.mute, Glyph.SOUND);

    JPopupMenu speeds = Menus.menu("Speed", List.of(controls.speeds)).getPopupMenu();
    flatten(speed, "Slow Motion  (1 to 8)");
    speed.setPreferredSize(Theme.size(48, 28));
    speed.setMaximumSize(speed.getPreferredSize());
    speed.addActionListener(event -> speeds.show(speed, 0, -speeds.getPreferredSize().height));
    volume.setToolTipText("Volume  (9 and 0)");
    volume.setFocusable(false);
    volume.setPreferredSize(Theme.size(88, 20));
    volume.setMaximumSize(volume.getPreferredSize());
    volume.addChangeListener(
        event -> {
          int percent = volume.getValue();
          if (!updating) {
            player.send(p -> p.setVolume(percent));
          }
        });

    Box buttons = Box.createHorizontalBox();
    List<Component> row =
        List.of(
            button(controls.scanBack, Glyph.SCAN_BACK),
            button(controls.stepBack, Glyph.STEP_BACK),
            toggle,
            button(controls.step, Glyph.STEP),
            button(controls.scanForward, Glyph.SCAN_FORWARD),
            speed,
            button(controls.loop, Glyph.LOOP),
            Box.createHorizontalGlue(),
            mute,
            volume,
            button(controls.trackList, Glyph.LIST),
            button(controls.chipPanel, Glyph.CHIP),
            button(controls.fullScreen, Glyph.FULL_SCREEN));
    for (Component part : row) {
      buttons.add(part);
      buttons.add(Box.createHorizontalStrut(UIScale.scale(2)));
    }
    add(menuStrip, BorderLayout.NORTH);
    add(position, BorderLayout.WEST);
    add(seekBar, BorderLayout.CENTER);
    add(duration, BorderLayout.EAST);
    add(buttons, BorderLayout.SOUTH);
  }

  void show(Status status) {
    Programme programme = status.programme();
    long durationUs = programme == null ? -1 : programme.durationUs();
    String length = durationUs < 0 ? "-:--.--" : Text.fineTime(durationUs);
    String place = programme == null ? length : Text.fineTime(status.positionUs());
    // Of one width, or the bar would move under the pointer.
    position.setText(" ".repeat(Math.max(0, length.length() - place.length())) + place);
    duration.setText(length);
    menuStrip.show(status);
    seekBar.show(status);
    toggle.setIcon((status.motion() == Motion.PLAYING ? Glyph.PAUSE : Glyph.PLAY).icon(22));
    mute.setIcon(
        (status.mix().muted() || status.mix().volume() == 0 ? Glyph.MUTED : Glyph.SOUND).icon(16));
    speed.setText(status.deck().slowness() == 1 ? "1×" : "1/" + status.deck().slowness());
    speed.setForeground(status.deck().slowness() == 1 ? Theme.TEXT : Theme.ACCENT);
    speed.setEnabled(programme != null && programme.video() != null);
    if (!volume.getValueIsAdjusting()) {
      updating = true;
      volume.setValue(status.mix().volume());
      updating = false;
    }
  }

  private static AbstractButton button(Control control, Glyph glyph) {
    AbstractButton button = control.isToggle() ? new JToggleButton(control) : new JButton(control);
    button.setHideActionText(true);
    button.setIcon(glyph.icon(16));
    flatten(button, control.tooltip());
    return button;
  }

  static void flatten(AbstractButton button, String tooltip) {
    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    button.setMargin(new Insets(6, 7, 6, 7));
    button.setToolTipText(tooltip);
    button.getAccessibleContext().setAccessibleName(tooltip);
    // Each has a key, and with the focus it would take the space bar.
    button.setFocusable(false);
  }
}
