package io.github.cl450.app.player.window;

import io.github.cl450.app.io.Words;
import io.github.cl450.app.player.engine.Media;
import io.github.cl450.app.player.engine.PlayerThread;
import io.github.cl450.app.player.engine.Status;
import io.github.cl450.app.player.engine.chip.ChipTrace;
import io.github.cl450.app.player.engine.picture.Screen;
import io.github.cl450.app.player.engine.playback.Programme;
import io.github.cl450.app.player.look.Glyph;
import io.github.cl450.app.player.look.Theme;
import io.github.cl450.app.player.panel.ChipPanel;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsDevice;
import java.awt.Image;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** The window: lays out its parts, and passes each status to them. For the event thread only. */
public final class PlayerWindow {
  private static final int LINGER_MS = 2500;

  private final JFrame frame = new JFrame("cl450");
  private final JPanel stage = new JPanel(new BorderLayout());
  private final Timer linger = new Timer(LINGER_MS, event -> showOverlay(false));
  private final Runnable onClose;
  private final VideoView view;
  private final Controls controls;
  private final DiscControls discControls;
  private final Pointer pointer;
  private final Menus menus;
  private final TransportBar transportBar;
  private final StatusLine statusLine = new StatusLine();
  private final TrackList trackList;
  private final ChipPanel chipPanel;
  private Status status = Status.EMPTY;
  private boolean trackListWanted = true;
  private boolean chipPanelWanted;

  /** Where the window was before it filled the screen; null unless it does. */
  private @Nullable Rectangle windowed;

  /** Makes the window and shows it. */
  public PlayerWindow(
      PlayerThread player,
      Screen screen,
      ChipTrace trace,
      boolean withChipPanel,
      Runnable onClose) {
    this.onClose = onClose;
    chipPanelWanted = withChipPanel;
    view = new VideoView(screen);
    Dialogs dialogs = new Dialogs(frame, view, player, () -> status);
    controls = new Controls(player, this, dialogs);
    discControls = new DiscControls(player);
    pointer = new Pointer(view, controls, player, () -> showOverlay(true));
    menus = new Menus(controls, discControls, player);
    transportBar = new TransportBar(controls, discControls, player);
    trackList = new TrackList(player);
    chipPanel =
        new ChipPanel(trace, settings -> player.send(p -> p.deck().setVideoSettings(settings)));
    linger.setRepeats(false);

    stage.add(view, BorderLayout.CENTER);
    stage.add(transportBar, BorderLayout.SOUTH);
    frame.add(stage, BorderLayout.CENTER);
    frame.add(trackList, BorderLayout.WEST);
    frame.add(chipPanel, BorderLayout.EAST);
    frame.add(statusLine, BorderLayout.SOUTH);
    frame.setJMenuBar(menus);
    frame.setTransferHandler(dialogs.dropHandler());
    frame.setIconImage(icon());
    JComponent content = (JComponent) frame.getContentPane();
    controls.bind(content);
    discControls.bind(content);
    listen();
    show(status);
    frame.pack();
    resize(frame.getSize());
    frame.setLocationRelativeTo(null);
    frame.setVisible(true);
    view.requestFocusInWindow();
  }

  /** Brings every part up to date. */
  public void show(Status now) {
    if (now.mix().volume() != status.mix().volume()) {
      view.setNotice("Volume " + now.mix().volume() + "%");
    }
    if (now.mix().channel() != status.mix().channel()) {
      view.setNotice(Text.channel(now.mix().channel()));
    }
    if (isFullScreen() && !MenuStrip.prompt(now).equals(MenuStrip.prompt(status))) {
      showOverlay(true);
    }
    status = now;
    Media media = now.media();
    Programme programme = now.programme();
    String item =
        programme != null && Controls.isDisc(now) ? Words.label(programme.track()) + " – " : "";
    String title = media == null ? "cl450" : Text.plain(item + media.name() + " – cl450");
    if (!title.equals(frame.getTitle())) {
      frame.setTitle(title);
    }
    menus.setVisible(!isFullScreen());
    statusLine.setVisible(!isFullScreen());
    showSide(trackList, showsTrackList());
    showSide(chipPanel, chipPanelWanted);
    controls.show(now);
    discControls.show(now);
    pointer.show(now);
    menus.show(now);
    view.show(now);
    transportBar.show(now);
    statusLine.show(now);
    trackList.show(now);
    chipPanel.refresh();
  }

  /** Shows a line over the picture for a few seconds. */
  public void showWarning(String text) {
    view.setNotice(Text.sentence(text));
  }

  void close() {
    linger.stop();
    frame.dispose();
    onClose.run();
  }

  boolean isFullScreen() {
    return windowed != null;
  }

  /** Fills the screen, or goes back to where it was. */
  public void setFullScreen(boolean full) {
    if (full == isFullScreen()) {
      return;
    }
    GraphicsDevice device = frame.getGraphicsConfiguration().getDevice();
    Rectangle before = windowed;
    windowed = full ? frame.getBounds() : null;
    device.setFullScreenWindow(null);
    // Only a window that is not displayable can lose or regain its title bar.
    frame.dispose();
    frame.setUndecorated(full);
    (full ? view : stage).add(transportBar, BorderLayout.SOUTH);
    show(status);
    showOverlay(true);
    if (before == null) {
      device.setFullScreenWindow(frame);
    } else {
      frame.setBounds(before);
    }
    frame.setVisible(true);
    view.requestFocus();
  }

  boolean showsTrackList() {
    return trackListWanted && Controls.isDisc(status) && !isFullScreen();
  }

  void toggleTrackList() {
    trackListWanted = !trackListWanted;
    show(status);
  }

  boolean showsChipPanel() {
    return chipPanelWanted;
  }

  void toggleChipPanel() {
    chipPanelWanted = !chipPanelWanted;
    show(status);
    view.requestFocusInWindow();
  }

  /** The window grows by a side panel where there is room, so that the picture keeps its size. */
  private void showSide(JPanel side, boolean visible) {
    if (visible == side.isVisible()) {
      return;
    }
    side.setVisible(visible);
    if (frame.isShowing() && !isFullScreen() && frame.getExtendedState() == Frame.NORMAL) {
      int change = (visible ? 1 : -1) * side.getPreferredSize().width;
      resize(new Dimension(frame.getWidth() + change, frame.getHeight()));
    }
  }

  private void resize(Dimension wanted) {
    GraphicsConfiguration display = frame.getGraphicsConfiguration();
    Rectangle room = display.getBounds();
    Insets taken = frame.getToolkit().getScreenInsets(display);
    Dimension least = Theme.size(540, 400);
    int width =
        Math.min(Math.max(wanted.width, least.width), room.width - taken.left - taken.right);
    int height = Math.min(wanted.height, room.height - taken.top - taken.bottom);
    frame.setMinimumSize(least);
    frame.setBounds(
        Math.min(frame.getX(), room.x + room.width - taken.right - width),
        frame.getY(),
        width,
        height);
  }

  /**
   * In full screen, the buttons and the pointer show only while the mouse moves, or a menu asks
   * something new.
   */
  private void showOverlay(boolean wanted) {
    boolean visible = wanted || !isFullScreen() || transportBar.getMousePosition(true) != null;
    transportBar.setVisible(visible);
    pointer.setVisible(visible);
    if (visible && isFullScreen()) {
      linger.restart();
    }
  }

  private void listen() {
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }
        });
  }

  private static Image icon() {
    BufferedImage image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    Glyph.CHIP.paint(g, 0, 0, 64, Theme.ACCENT);
    g.dispose();
    return image;
  }
}
