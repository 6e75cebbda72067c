package io.github.cl450.app.player.engine.menu;

import io.github.cl450.app.player.engine.playback.Deck;
import io.github.cl450.app.player.engine.playback.Survey;
import io.github.cl450.mpeg.MpegFile;
import io.github.cl450.mpeg.Track;
import java.io.IOException;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListSet;

/** The auto-pause points of a track. In a long one they are found while it plays. */
final class AutoPauses {
  /** The clock may fall back by a little after a pause, which must not bring it again. */
  private static final long JITTER_US = 150_000;

  private final NavigableSet<Long> timesUs = new ConcurrentSkipListSet<>();
  private final Survey<Boolean> survey;
  private long passedUs;

  AutoPauses(MpegFile file, Track track) {
    survey =
        Survey.of(
            track,
            () -> {
              file.findAutoPauses(track, timesUs::add);
              return true;
            });
  }

  /**
   * The first point after a time, or {@link Deck#NEVER}.
   *
   * @throws IOException if the search for them has failed
   */
  long nextUs(long timeUs) throws IOException {
    if (survey.isDone()) {
      survey.result();
    }
    passedUs = timeUs < passedUs - JITTER_US ? 0 : passedUs;
    return Objects.requireNonNullElse(timesUs.higher(Math.max(timeUs, passedUs)), Deck.NEVER);
  }

  /** Notes that playback has paused at a point. */
  void pass(long timeUs) {
    passedUs = timeUs;
  }

  void cancel() {
    survey.cancel();
  }
}
