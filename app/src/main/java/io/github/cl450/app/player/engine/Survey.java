package io.github.cl450.app.player.engine;

import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.TrackSummary;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a long track's headers on a thread of its own. Closing the file ends it. */
final class Survey {
  private volatile @Nullable TrackSummary summary;
  private volatile @Nullable IOException failure;

  Survey(Track track) {
    Thread thread = new Thread(() -> read(track), "cl450 survey");
    thread.setDaemon(true);
    thread.start();
  }

  boolean isDone() {
    return summary != null || failure != null;
  }

  /** Once it is done, gives the summary or throws what prevented it. */
  TrackSummary result() throws IOException {
    IOException failed = failure;
    if (failed != null) {
      throw failed;
    }
    return Objects.requireNonNull(summary);
  }

  private void read(Track track) {
    try {
      summary = track.summary();
    } catch (IOException e) {
      failure = e;
    }
  }
}
