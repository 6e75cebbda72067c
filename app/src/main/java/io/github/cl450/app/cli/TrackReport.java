package io.github.cl450.app.cli;

import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Limits;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.TrackSummary;
import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.system.StreamKind;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What {@code info} says of a track.
 *
 * @param tv the video format in which a CL450 would play it; null if it has no MPEG-1 pictures
 * @param obstacles why a CL450 could not play it; empty if it could
 */
record TrackReport(
    Track track,
    boolean still,
    int number,
    TrackSummary summary,
    @Nullable TvStandard tv,
    List<String> obstacles) {

  /** The verdict is on the given video stream, or with -1 on the first. */
  static TrackReport of(Track track, boolean still, int number, int videoId) throws IOException {
    TrackSummary summary = track.summary();
    String obstacle = "it has no video";
    for (StreamSummary stream : summary.streams()) {
      StreamInfo info = stream.info();
      if (videoId >= 0 && videoId != info.id()) {
        continue;
      }
      if (info.video() != null) {
        TvStandard tv = Limits.fittingTv(info.video());
        return new TrackReport(track, still, number, summary, tv, Limits.exceededBy(stream, tv));
      }
      obstacle =
          info.kind() == StreamKind.OTHER_VIDEO
              ? "the video is " + info.codec() + ", and the chip decodes only MPEG-1"
              : info.kind() == StreamKind.VIDEO ? "its video holds no MPEG-1 picture" : obstacle;
    }
    return new TrackReport(track, still, number, summary, null, List.of(obstacle));
  }

  static String kind(StreamInfo stream) {
    return switch (stream.kind()) {
      case VIDEO, OTHER_VIDEO -> "video";
      case AUDIO, OTHER_AUDIO -> "audio";
      case PRIVATE -> "data";
    };
  }

  static String mode(AudioHeader audio) {
    return audio.mode().name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
