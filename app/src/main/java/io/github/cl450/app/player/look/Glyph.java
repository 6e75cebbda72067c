package io.github.cl450.app.player.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.AbstractButton;
import javax.swing.Icon;

/** The icons, drawn on a grid of 16 by 16. */
public enum Glyph {
  PLAY,
  PAUSE,
  STEP,
  STEP_BACK,
  SCAN_FORWARD,
  SCAN_BACK,
  SOUND,
  MUTED,
  LOOP,
  LIST,
  CHIP,
  FULL_SCREEN,
  FILM,
  STILL,
  WARNING;

  /** An icon of a size before scaling; it takes its component's colour and state. */
  public Icon icon(int size) {
    return new Icon() {
      @Override
      public void paintIcon(Component component, Graphics g, int x, int y) {
        boolean selected = component instanceof AbstractButton button && button.isSelected();
        Color color =
            !component.isEnabled()
                ? Theme.faint(Theme.DIM, 90)
                : selected ? Theme.ACCENT : component.getForeground();
        paint(g, x, y, getIconWidth(), color);
      }

      @Override
      public int getIconWidth() {
        return UIScale.scale(size);
      }

      @Override
      public int getIconHeight() {
        return UIScale.scale(size);
      }
    };
  }

  /** Draws it into a square. */
  public void paint(Graphics graphics, int x, int y, int size, Color color) {
    Graphics2D g = Theme.smooth(graphics);
    g.translate(x, y);
    g.scale(size / 16.0, size / 16.0);
    g.setColor(color);
    g.setStroke(
        new BasicStroke(
            size > UIScale.scale(32) ? 0.7f : 1.3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    if (this == STEP_BACK || this == SCAN_BACK) {
      g.translate(16, 0);
      g.scale(-1, 1);
    }
    draw(g);
    g.dispose();
  }

  private void draw(Graphics2D g) {
    switch (this) {
      case PLAY -> g.fill(path(4, 2, 14, 8, 4, 14));
      case PAUSE -> {
        g.fill(box(3.5, 2.5, 3.2, 11));
        g.fill(box(9.3, 2.5, 3.2, 11));
      }
      case STEP, STEP_BACK -> {
        g.fill(box(3, 3, 2.2, 10));
        g.fill(path(7, 3, 14, 8, 7, 13));
      }
      case SCAN_FORWARD, SCAN_BACK -> {
        g.fill(path(1.5, 3, 8.5, 8, 1.5, 13));
        g.fill(path(8.5, 3, 15.5, 8, 8.5, 13));
      }
      case SOUND, MUTED -> {
        g.fill(path(1, 5.5, 4, 5.5, 8, 2, 8, 14, 4, 10.5, 1, 10.5));
        if (this == SOUND) {
          g.draw(new Arc2D.Double(5.5, 5, 6, 6, -45, 90, Arc2D.OPEN));
          g.draw(new Arc2D.Double(2.5, 2, 12, 12, -48, 96, Arc2D.OPEN));
        } else {
          g.draw(path(10.5, 6, 14.5, 10));
          g.draw(path(10.5, 10, 14.5, 6));
        }
      }
      case LOOP ->
          turned(g, 2, path(2, 8, 2, 5.5, 3.5, 4, 13.5, 4), path(11.3, 1.8, 13.5, 4, 11.3, 6.2));
      case LIST -> {
        for (int y = 4; y <= 12; y += 4) {
          g.draw(path(2, y, 2.6, y));
          g.draw(path(5.5, y, 14, y));
        }
      }
      case CHIP -> {
        g.draw(box(3.5, 3.5, 9, 9));
        g.fill(box(6.3, 6.3, 3.4, 3.4));
        turned(g, 4, path(6.2, 1.2, 6.2, 3.2), path(9.8, 1.2, 9.8, 3.2));
      }
      case FULL_SCREEN -> turned(g, 4, path(2.2, 6, 2.2, 2.2, 6, 2.2));
      case FILM -> {
        g.draw(box(1.5, 2.5, 13, 11));
        g.fill(path(6.3, 5.3, 10.8, 8, 6.3, 10.7));
      }
      case STILL -> {
        g.draw(box(1.5, 2.5, 13, 11));
        g.fill(path(3.5, 11.5, 6.5, 6, 9, 9.8, 10.3, 8.3, 12.5, 11.5));
      }
      case WARNING -> {
        g.draw(path(8, 2, 14.8, 13.8, 1.2, 13.8, 8, 2));
        g.draw(path(8, 6.3, 8, 9.6));
        g.draw(path(8, 11.6, 8, 11.7));
      }
    }
  }

  /** Draws shapes so many times around the centre. */
  private static void turned(Graphics2D g, int times, Shape... shapes) {
    for (int i = 0; i < times; i++) {
      for (Shape shape : shapes) {
        g.draw(shape);
      }
      g.rotate(2 * Math.PI / times, 8, 8);
    }
  }

  private static Shape box(double x, double y, double width, double height) {
    return new RoundRectangle2D.Double(x, y, width, height, 1.6, 1.6);
  }

  private static Shape path(double... points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    return path;
  }
}
