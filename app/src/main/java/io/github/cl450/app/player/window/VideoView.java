package io.github.cl450.app.player.window;

import com.formdev.flatlaf.util.UIScale;
import io.github.cl450.app.player.engine.Status;
import io.github.cl450.app.player.engine.picture.Screen;
import io.github.cl450.app.player.engine.playback.Programme;
import io.github.cl450.app.player.look.Glyph;
import io.github.cl450.app.player.look.Theme;
import io.github.cl450.mpeg.menu.HotSpot;
import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** The picture, as large as fits; or in its place a message. A notice may lie over either. */
final class VideoView extends JPanel {
  private static final int NOTICE_MS = 3500;

  private record Placard(Glyph glyph, Color color, String title, String detail) {}

  private final Screen screen;
  private final AtomicBoolean pending = new AtomicBoolean();
  private final Timer noticeTimer = new Timer(NOTICE_MS, event -> setNotice(""));
  private Screen.@Nullable View view;
  private @Nullable Placard placard;
  private String notice = "";

  /** In a disc's menu, what has no picture of its own keeps the one before. */
  private boolean keepsPicture;

  private @Nullable HotSpot lit;

  VideoView(Screen screen) {
    super(new BorderLayout());
    this.screen = screen;
    setBackground(Color.BLACK);
    setFocusable(true);
    setPreferredSize(Theme.size(720, 528));
    noticeTimer.setRepeats(false);
    screen.setViewer(
        () -> {
          if (!pending.getAndSet(true)) {
            SwingUtilities.invokeLater(this::takePicture);
          }
        });
  }

  /** The picture on show, which is valid until the event thread goes on to something else. */
  Screen.@Nullable View picture() {
    return view;
  }

  void show(Status status) {
    Programme programme = status.programme();
    String message = status.message();
    Placard wanted = null;
    if (message != null) {
      wanted =
          new Placard(Glyph.WARNING, Theme.AMBER, "This cannot be played", Text.plain(message));
    } else if (status.opening()) {
      wanted = new Placard(Glyph.FILM, Theme.DIM, "Opening…", "");
    } else if (programme == null && status.menu() != null) {
      wanted = new Placard(Glyph.LIST, Theme.DIM, "Disc menu", "This list has no picture.");
    } else if (programme == null) {
      wanted =
          new Placard(
              Glyph.FILM,
              Theme.DIM,
              "Nothing is open",
              "Drop an MPEG-1 file or a Video CD here, or press O to open one.");
    } else if (programme.video() == null) {
      String why = programme.whyNoVideo();
      wanted =
          why == null
              ? new Placard(Glyph.SOUND, Theme.DIM, "Sound only", "")
              : new Placard(Glyph.SOUND, Theme.AMBER, "Sound only", Text.sentence(why));
    }
    boolean keep =
        status.menu() != null
            && message == null
            && (programme == null || programme.whyNoVideo() == null);
    if (!Objects.equals(wanted, placard) || keep != keepsPicture) {
      keepsPicture = keep;
      placard = wanted;
      getAccessibleContext()
          .setAccessibleDescription(
              wanted == null ? null : wanted.title() + ". " + wanted.detail());
      repaint();
    }
  }

  /** Shows a line for a few seconds. */
  void setNotice(String text) {
    notice = Text.plain(text);
    if (!text.isEmpty()) {
      noticeTimer.restart();
    }
    repaint();
  }

  /** Where a hot spot lies; empty if there is no picture. */
  Rectangle placeOf(HotSpot spot) {
    if (view == null || !showsPicture()) {
      return new Rectangle();
    }
    Rectangle picture = fit(view.aspectRatio(), getSize());
    int steps = HotSpot.MAX + 1;
    return new Rectangle(
        picture.x + picture.width * spot.left() / steps,
        picture.y + picture.height * spot.top() / steps,
        picture.width * (spot.right() + 1 - spot.left()) / steps,
        picture.height * (spot.bottom() + 1 - spot.top()) / steps);
  }

  /** Outlines a hot spot, or none. */
  void light(@Nullable HotSpot spot) {
    if (!Objects.equals(spot, lit)) {
      lit = spot;
      repaint();
    }
  }

  /** The largest centred rectangle of a shape in an area. */
  static Rectangle fit(double aspectRatio, Dimension area) {
    int width = (int) Math.min(area.width, Math.round(area.height * aspectRatio));
    int height = (int) Math.min(area.height, Math.round(area.width / aspectRatio));
    return new Rectangle((area.width - width) / 2, (area.height - height) / 2, width, height);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (view != null && showsPicture()) {
      Rectangle place = fit(view.aspectRatio(), getSize());
      ((Graphics2D) graphics)
          .setRenderingHint(
              RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      graphics.drawImage(view.image(), place.x, place.y, place.width, place.height, null);
    }
    Graphics2D g = Theme.smooth(graphics);
    if (placard != null && !showsPicture()) {
      paintPlacard(g, placard);
    }
    if (lit != null) {
      g.setColor(Theme.ACCENT);
      g.setStroke(new BasicStroke(UIScale.scale(3f)));
      g.draw(placeOf(lit));
    }
    if (!notice.isEmpty()) {
      paintNotice(g);
    }
    g.dispose();
  }

  private boolean showsPicture() {
    return view != null && (placard == null || keepsPicture);
  }

  private void takePicture() {
    pending.set(false);
    view = screen.take();
    paintImmediately(0, 0, getWidth(), getHeight());
    // X11 would otherwise keep the picture until it has more to send.
    getToolkit().sync();
  }

  private void paintPlacard(Graphics2D g, Placard shown) {
    g.setColor(Theme.WELL);
    g.fillRect(0, 0, getWidth(), getHeight());
    int size = UIScale.scale(64);
    int y = getHeight() / 2 - UIScale.scale(80);
    shown.glyph().paint(g, (getWidth() - size) / 2, y, size, shown.color());
    y += size + UIScale.scale(34);
    g.setFont(getFont().deriveFont(Font.BOLD, UIScale.scale(18f)));
    g.setColor(Theme.TEXT);
    centre(g, shown.title(), y);
    y += UIScale.scale(8);
    g.setFont(getFont());
    g.setColor(Theme.DIM);
    for (String line :
        wrap(shown.detail(), g.getFontMetrics(), Math.min(getWidth() - size, UIScale.scale(560)))) {
      y += UIScale.scale(20);
      centre(g, line, y);
    }
  }

  private void paintNotice(Graphics2D g) {
    int margin = UIScale.scale(12);
    FontMetrics metrics = g.getFontMetrics();
    List<String> lines = wrap(notice, metrics, getWidth() - 4 * margin);
    int width = lines.stream().mapToInt(metrics::stringWidth).max().orElse(0);
    g.setColor(Theme.faint(Theme.WELL, 225));
    g.fillRoundRect(
        margin,
        margin,
        width + 2 * margin,
        lines.size() * metrics.getHeight() + margin,
        margin,
        margin);
    g.setColor(Theme.TEXT);
    for (int i = 0; i < lines.size(); i++) {
      g.drawString(
          lines.get(i), 2 * margin, 3 * margin / 2 + metrics.getAscent() + i * metrics.getHeight());
    }
  }

  private void centre(Graphics2D g, String text, int y) {
    g.drawString(text, (getWidth() - g.getFontMetrics().stringWidth(text)) / 2, y);
  }

  /** Breaks at spaces, and within a word that has a line to itself. */
  private static List<String> wrap(String text, FontMetrics metrics, int width) {
    List<String> lines = new ArrayList<>();
    for (String rest = text; !rest.isEmpty(); ) {
      int end = 1;
      while (end < rest.length() && metrics.stringWidth(rest.substring(0, end + 1)) <= width) {
        end++;
      }
      int space = rest.lastIndexOf(' ', end);
      end = end < rest.length() && space > 0 ? space : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    return lines;
  }
}
