package io.github.cl450.app.io;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar that shows only on a terminal, and only once the work has turned out to be long.
 */
public final class Progress implements AutoCloseable {
  private static final long DELAY_NS = 700_000_000;
  private static final int COLUMNS = 78;

  private final Console console;
  private final String task;
  private final long totalBytes;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;

  /** The total is -1 where it is unknown. */
  public Progress(Console console, String task, long totalBytes) {
    this.console = console;
    this.task = task;
    this.totalBytes = totalBytes;
  }

  public void reach(long bytes) {
    if (bar == null && console.terminal() && System.nanoTime() - start > DELAY_NS) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(totalBytes)
              .startsFrom(bytes, Duration.ofNanos(DELAY_NS))
              .setUnit(" MB", 1_000_000)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setMaxRenderedLength(COLUMNS)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
              .build();
      // The library draws on a thread that swallows errors, so the first drawing is done here.
      bar.refresh();
    }
    if (bar != null) {
      bar.stepTo(bytes);
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      draw(" ".repeat(COLUMNS));
    }
  }

  private void draw(String line) {
    console.err().print("\r" + line + "\r");
    console.err().flush();
  }
}
