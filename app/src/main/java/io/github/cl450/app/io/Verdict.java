package io.github.cl450.app.io;

import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Limits;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.TrackSummary;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whether a real CL450 could play a stream. */
public final class Verdict {
  private Verdict() {}

  /**
   * A phrase for each limit that it exceeds: in all of the track, or without a summary at its
   * start.
   */
  public static List<String> obstacles(
      StreamInfo video, @Nullable TrackSummary summary, TvStandard tv) {
    for (StreamSummary stream : summary == null ? List.<StreamSummary>of() : summary.streams()) {
      if (stream.info().id() == video.id()) {
        return Limits.exceededBy(stream, tv);
      }
    }
    return Limits.exceededBy(Objects.requireNonNull(video.video()), tv);
  }
}
