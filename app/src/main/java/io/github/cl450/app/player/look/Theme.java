package io.github.cl450.app.player.look;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.UIManager;
import javax.swing.border.Border;

/** The colours, type and spacing that the whole window shares. */
public final class Theme {
  public static final Color SURFACE = new Color(0x1E2025);
  public static final Color WELL = new Color(0x141519);
  public static final Color RULE = new Color(0x34373F);
  public static final Color TEXT = new Color(0xDFE1E6);
  public static final Color DIM = new Color(0x9197A3);
  public static final Color ACCENT = new Color(0x4C9AFF);
  public static final Color GREEN = new Color(0x57C785);
  public static final Color AMBER = new Color(0xF2B34C);
  public static final Color RED = new Color(0xF2686B);

  private Theme() {}

  /** Sets the look and feel. Call it on the event thread, before any component is made. */
  public static void install() {
    // Its native library only draws title bars, and loading it makes JDK 24 and later warn.
    System.setProperty("flatlaf.useNativeLibrary", "false");
    FlatDarkLaf look = new FlatDarkLaf();
    look.setExtraDefaults(
        Map.of(
            "@background",
            hex(SURFACE),
            "@foreground",
            hex(TEXT),
            "@accentColor",
            hex(ACCENT),
            "@componentBackground",
            hex(WELL),
            "defaultFont",
            "13",
            "ScrollBar.thumbArc",
            "999",
            "ScrollBar.track",
            hex(WELL),
            "Slider.trackWidth",
            "3",
            "TabbedPane.tabHeight",
            "28",
            "TabbedPane.tabInsets",
            "3,8,3,8"));
    FlatDarkLaf.setup(look);
  }

  /** The small type of captions. */
  public static Font small() {
    return UIManager.getFont("Label.font").deriveFont(UIScale.scale(11f));
  }

  /** The type of numbers and logs. */
  public static Font mono() {
    return new Font(Font.MONOSPACED, Font.PLAIN, UIScale.scale(11));
  }

  /** Empty space, scaled to the display. */
  public static Border padding(int vertical, int horizontal) {
    int y = UIScale.scale(vertical);
    int x = UIScale.scale(horizontal);
    return BorderFactory.createEmptyBorder(y, x, y, x);
  }

  /** A size, scaled to the display. */
  public static Dimension size(int width, int height) {
    return UIScale.scale(new Dimension(width, height));
  }

  /** Gives a copy of the graphics that draws smooth shapes and text; dispose of it. */
  public static Graphics2D smooth(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return g;
  }

  /** A colour with an opacity of 0 to 255. */
  public static Color faint(Color color, int alpha) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
  }

  private static String hex(Color color) {
    return String.format("#%06X", color.getRGB() & 0xFFFFFF);
  }
}
