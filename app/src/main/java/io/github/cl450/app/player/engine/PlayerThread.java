package io.github.cl450.app.player.engine;

import io.github.cl450.app.player.engine.playback.Deck;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs a {@link Player} in real time. It sleeps for good while the player has nothing to do. */
public final class PlayerThread {
  /** While it plays, the status is passed on no more often than this. */
  private static final long REPORT_NANOS = 60_000_000;

  private final Player player;
  private final Consumer<Status> observer;
  private final BlockingQueue<Consumer<Player>> commands = new LinkedBlockingQueue<>();
  private volatile boolean stopping;

  /** A thread on which {@code observer} will hear of each change. */
  public PlayerThread(Player player, Consumer<Status> observer) {
    this.observer = observer;
    this.player = player;
  }

  public void start() {
    Thread thread = new Thread(this::run, "cl450 player");
    thread.setDaemon(true);
    thread.start();
  }

  /** Queues a command, and returns at once. */
  public void send(Consumer<Player> command) {
    commands.add(command);
  }

  /** Queues the opening of a file, which may be slow enough to need a status of its own. */
  public void open(Request request) {
    send(
        unused -> {
          player.close();
          observer.accept(player.status(true));
          player.open(request);
        });
  }

  /** Has the player close its file and the thread end, and returns at once. */
  public void stop() {
    stopping = true;
    send(unused -> {});
  }

  private void run() {
    long reportedAt = System.nanoTime();
    try {
      for (long sleepUs = 0; !stopping; ) {
        Consumer<Player> command =
            sleepUs == Deck.IDLE ? commands.take() : commands.poll(sleepUs, TimeUnit.MICROSECONDS);
        boolean commanded = command != null;
        try {
          for (; command != null; command = commands.poll()) {
            command.accept(player);
          }
          sleepUs = player.tick();
        } catch (RuntimeException | Error e) {
          // A fault of ours in one file must not leave a window that answers to nothing.
          player.abandon(e);
          sleepUs = Deck.IDLE;
        }
        if (commanded || sleepUs == Deck.IDLE || System.nanoTime() - reportedAt > REPORT_NANOS) {
          reportedAt = System.nanoTime();
          observer.accept(player.status());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      player.close();
    }
  }
}
