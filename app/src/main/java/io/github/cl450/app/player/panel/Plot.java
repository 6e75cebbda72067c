package io.github.cl450.app.player.panel;

import com.formdev.flatlaf.util.UIScale;
import io.github.cl450.app.player.engine.chip.ChipTrace;
import io.github.cl450.app.player.look.Theme;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import java.util.function.ToIntFunction;
import javax.swing.JComponent;

/** A strip chart of the last fields, the newest on the right, under a line of captions. */
abstract class Plot extends JComponent {
  private static final int CAPTION_HEIGHT = 23;

  private final String title;
  private List<ChipTrace.Field> fields = List.of();
  private int threshold;

  Plot(String title, int height, String tooltip) {
    this.title = title;
    setPreferredSize(Theme.size(100, CAPTION_HEIGHT + height));
    setToolTipText(tooltip);
  }

  /** Draws the data; the origin is at the top left of the chart. */
  abstract void draw(Graphics2D g, List<ChipTrace.Field> fields, int width, int height);

  /** Writes the present value or a key, so that it ends at {@code right}. */
  abstract void caption(Graphics2D g, List<ChipTrace.Field> fields, int right, int baseline);

  final void show(List<ChipTrace.Field> fields, int threshold) {
    this.fields = fields;
    this.threshold = threshold;
    repaint();
  }

  final int threshold() {
    return threshold;
  }

  @Override
  protected final void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    int top = UIScale.scale(CAPTION_HEIGHT);
    int baseline = top - UIScale.scale(5);
    g.setFont(Theme.small());
    g.setColor(Theme.DIM);
    g.drawString(title, 0, baseline);
    if (!fields.isEmpty()) {
      caption(g, fields, getWidth(), baseline);
    }
    // Upright bars need no smoothing, and are drawn far more quickly without.
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    g.translate(0, top);
    g.clipRect(0, 0, getWidth(), getHeight() - top);
    g.setColor(Theme.WELL);
    g.fillRect(0, 0, getWidth(), getHeight() - top);
    if (!fields.isEmpty()) {
      draw(g, fields, getWidth(), getHeight() - top);
    }
    g.dispose();
  }

  /** Writes text that ends at {@code right}, and gives where the next to its left should end. */
  static int write(Graphics2D g, String text, Color color, int right, int baseline) {
    int left = right - g.getFontMetrics().stringWidth(text);
    g.setColor(color);
    g.drawString(text, left, baseline);
    return left - UIScale.scale(10);
  }

  /** Draws a value for each field as a line, with gaps where {@code y} gives a negative number. */
  static void curve(
      Graphics2D g, List<ChipTrace.Field> fields, int width, ToIntFunction<ChipTrace.Field> y) {
    int before = -1;
    for (int i = 0; i < fields.size(); i++) {
      int now = y.applyAsInt(fields.get(i));
      if (now >= 0) {
        int from = before < 0 ? now : before;
        int x = width - (fields.size() - i) * width / ChipTrace.FIELDS;
        g.fillRect(
            x, Math.min(from, now), UIScale.scale(1), Math.abs(now - from) + UIScale.scale(1));
      }
      before = now;
    }
  }
}
