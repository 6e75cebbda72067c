package io.github.cl450.app.player.window;

import com.formdev.flatlaf.util.UIScale;
import io.github.cl450.app.player.engine.PlayerThread;
import io.github.cl450.app.player.engine.Status;
import io.github.cl450.app.player.engine.playback.Programme;
import io.github.cl450.app.player.look.Theme;
import io.github.cl450.mpeg.TrackSummary;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** The place in the track, with a disc's chapter marks. A drag shows I-pictures as it goes. */
final class SeekBar extends JComponent {
  private long durationUs = -1;
  private long positionUs;
  private List<Long> marksUs = List.of();
  private boolean dragging;

  SeekBar(PlayerThread player) {
    setPreferredSize(Theme.size(100, 20));
    setName("seek bar");
    setToolTipText("");
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            dragging = durationUs > 0 && SwingUtilities.isLeftMouseButton(event);
            seek(event, true);
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            seek(event, false);
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            seek(event, true);
            dragging = false;
          }

          private void seek(MouseEvent event, boolean exact) {
            if (dragging) {
              long timeUs = timeAt(event.getX());
              positionUs = timeUs;
              player.send(p -> p.deck().seek(timeUs, exact));
              repaint();
            }
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  void show(Status status) {
    Programme programme = status.programme();
    TrackSummary summary = programme == null ? null : programme.summary();
    durationUs = summary == null ? -1 : summary.durationUs();
    marksUs = summary == null ? List.of() : summary.entryPointsUs();
    positionUs = dragging ? positionUs : status.positionUs();
    repaint();
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent event) {
    return durationUs > 0 ? Text.time(timeAt(event.getX())) : null;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    int thickness = UIScale.scale(4);
    int top = (getHeight() - thickness) / 2;
    g.setColor(Theme.RULE);
    g.fillRoundRect(radius(), top, getWidth() - 2 * radius(), thickness, thickness, thickness);
    if (durationUs > 0) {
      int x = xOf(positionUs);
      g.setColor(Theme.ACCENT);
      g.fillRoundRect(radius(), top, x - radius(), thickness, thickness, thickness);
      g.setColor(Theme.TEXT);
      for (long markUs : marksUs) {
        if (xOf(markUs) > 2 * radius()) {
          g.fillRect(xOf(markUs), top - 1, UIScale.scale(2), thickness + 2);
        }
      }
      g.fillOval(x - radius(), getHeight() / 2 - radius(), 2 * radius(), 2 * radius());
    }
    g.dispose();
  }

  private static int radius() {
    return UIScale.scale(6);
  }

  private int xOf(long timeUs) {
    return radius()
        + (int) ((getWidth() - 2L * radius()) * Math.min(timeUs, durationUs) / durationUs);
  }

  private long timeAt(int x) {
    int span = Math.max(1, getWidth() - 2 * radius());
    return durationUs * Math.max(0, Math.min(x - radius(), span)) / span;
  }
}
