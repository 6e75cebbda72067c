package io.github.cl450.app.player;

import io.github.cl450.app.player.engine.Player;
import io.github.cl450.app.player.engine.PlayerThread;
import io.github.cl450.app.player.engine.Request;
import io.github.cl450.app.player.engine.Status;
import io.github.cl450.app.player.engine.playback.Route;
import io.github.cl450.app.player.engine.sound.AudioLine;
import io.github.cl450.app.player.engine.sound.JavaSoundLine;
import io.github.cl450.app.player.engine.sound.Speakers;
import io.github.cl450.app.player.look.Theme;
import io.github.cl450.app.player.window.PlayerWindow;
import io.github.cl450.mpeg.audio.Channel;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Joins a {@link Player} on its thread to a window on the event thread. */
public final class DesktopPlayer {
  /**
   * How to start.
   *
   * @param request null for an empty window
   */
  public record Options(
      @Nullable Request request,
      Route route,
      Channel channel,
      boolean loop,
      boolean menus,
      boolean chipPanel,
      boolean fullScreen) {}

  private final CountDownLatch closed = new CountDownLatch(1);
  private final AtomicReference<Status> status = new AtomicReference<>(Status.EMPTY);
  private final AtomicBoolean statusPending = new AtomicBoolean();
  private final Player player;
  private final PlayerThread thread;
  private @Nullable PlayerWindow window;

  private DesktopPlayer(AudioLine.Device device, Consumer<String> log) {
    Consumer<String> warnings = log.andThen(text -> onWindow(shown -> shown.showWarning(text)));
    LongSupplier wallUs = () -> System.nanoTime() / 1000;
    player = new Player(new Speakers(device, wallUs, warnings), wallUs, warnings);
    thread = new PlayerThread(player, this::report);
  }

  /** Why no window can be opened, or null if one can. */
  public static @Nullable String whyNoDisplay() {
    String none = "there is no display to play on";
    try {
      return GraphicsEnvironment.isHeadless()
              || GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length == 0
          ? none
          : null;
    } catch (AWTError | LinkageError e) {
      // The display does not answer, or this Java has no library for it.
      return none + " (" + e.getMessage() + ")";
    }
  }

  /**
   * Plays with the system's sound, and returns when the window has been closed. Each warning goes
   * to {@code log} too, on any thread.
   */
  public static void run(Options options, Consumer<String> log) throws IOException {
    try {
      start(options, JavaSoundLine::open, log).closed.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  static DesktopPlayer start(Options options, AudioLine.Device device, Consumer<String> log)
      throws IOException, InterruptedException {
    DesktopPlayer desktop = new DesktopPlayer(device, log);
    try {
      SwingUtilities.invokeAndWait(() -> desktop.openWindow(options));
    } catch (InvocationTargetException e) {
      throw new IOException(
          "the window cannot be opened (" + e.getCause() + "); 'cl450 decode' needs none", e);
    }
    desktop.thread.send(
        player -> {
          player.deck().setRoute(options.route());
          player.setChannel(options.channel());
          player.setLoop(options.loop());
          player.setMenusOn(options.menus());
        });
    if (options.request() != null) {
      desktop.thread.open(options.request());
    }
    desktop.thread.start();
    return desktop;
  }

  Status status() {
    return Objects.requireNonNull(status.get());
  }

  boolean isClosed() {
    return closed.getCount() == 0;
  }

  private void openWindow(Options options) {
    Theme.install();
    window =
        new PlayerWindow(
            thread,
            player.screen(),
            player.trace(),
            options.chipPanel(),
            () -> {
              thread.stop();
              closed.countDown();
            });
    window.setFullScreen(options.fullScreen());
  }

  /** A busy event thread gets only the newest status. */
  private void report(Status now) {
    status.set(now);
    if (!statusPending.getAndSet(true)) {
      onWindow(
          shown -> {
            statusPending.set(false);
            shown.show(status());
          });
    }
  }

  private void onWindow(Consumer<PlayerWindow> update) {
    SwingUtilities.invokeLater(() -> update.accept(Objects.requireNonNull(window)));
  }
}
