package io.github.cl450.app.player.window;

import io.github.cl450.app.player.engine.PlayerThread;
import io.github.cl450.app.player.engine.Status;
import io.github.cl450.app.player.engine.menu.MenuStatus;
import io.github.cl450.mpeg.menu.HotSpot;
import io.github.cl450.mpeg.menu.MenuKey;
import java.awt.Cursor;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** What the mouse does over the picture, and how it looks there. */
final class Pointer extends MouseAdapter {
  private final VideoView view;
  private final Controls controls;
  private final PlayerThread player;
  private final Runnable onMove;
  private List<HotSpot> hotSpots = List.of();
  private @Nullable Point place;
  private @Nullable Cursor blank;
  private boolean visible = true;

  /** A double click that began on a hot spot is one choice, and does not fill the screen. */
  private boolean picked;

  Pointer(VideoView view, Controls controls, PlayerThread player, Runnable onMove) {
    this.view = view;
    this.controls = controls;
    this.player = player;
    this.onMove = onMove;
    view.addMouseListener(this);
    view.addMouseMotionListener(this);
    view.addMouseWheelListener(this);
  }

  void show(Status status) {
    MenuStatus menu = status.menu();
    hotSpots = menu == null ? List.of() : menu.hotSpots();
    refresh();
  }

  void setVisible(boolean visible) {
    this.visible = visible;
    refresh();
  }

  /** A hot spot answers to the press, since a click is lost if the mouse slips. */
  @Override
  public void mousePressed(MouseEvent event) {
    view.requestFocusInWindow();
    place = event.getPoint();
    HotSpot spot = spot();
    if (SwingUtilities.isLeftMouseButton(event) && event.getClickCount() == 1) {
      picked = spot != null;
      if (spot != null) {
        pick(spot);
      }
    }
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    if (SwingUtilities.isRightMouseButton(event)) {
      controls.toggle.perform();
    } else if (event.getClickCount() == 2 && !picked) {
      controls.fullScreen.perform();
    }
  }

  @Override
  public void mouseEntered(MouseEvent event) {
    place = event.getPoint();
    refresh();
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    place = event.getPoint();
    onMove.run();
    refresh();
  }

  @Override
  public void mouseExited(MouseEvent event) {
    place = null;
    refresh();
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    if (event.getWheelRotation() != 0) {
      (event.getWheelRotation() < 0 ? controls.louder : controls.softer).perform();
    }
  }

  private void pick(HotSpot spot) {
    MenuKey key = spot.key();
    player.send(key == null ? p -> p.pick(spot.selection()) : p -> p.press(key));
  }

  /** Of those under the pointer the smallest, since the default's may be the whole picture. */
  private @Nullable HotSpot spot() {
    Point at = place;
    return hotSpots.stream()
        .filter(spot -> at != null && view.placeOf(spot).contains(at))
        .min(
            Comparator.comparingInt(
                spot -> (spot.right() - spot.left()) * (spot.bottom() - spot.top())))
        .orElse(null);
  }

  private void refresh() {
    HotSpot spot = visible ? spot() : null;
    view.light(spot);
    if (!visible && blank == null) {
      blank =
          view.getToolkit()
              .createCustomCursor(
                  new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), new Point(), "none");
    }
    Cursor wanted =
        visible
            ? Cursor.getPredefinedCursor(spot == null ? Cursor.DEFAULT_CURSOR : Cursor.HAND_CURSOR)
            : blank;
    if (!view.getCursor().equals(wanted)) {
      view.setCursor(wanted);
    }
  }
}
