package io.github.cl450.app.cli;

import io.github.cl450.app.io.Advice;
import io.github.cl450.app.io.Verdict;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Limits;
import io.github.cl450.mpeg.Omission;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSelection;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.TrackSummary;
import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.system.StreamKind;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What {@code info} says of a track.
 *
 * @param tv the video format in which a CL450 would play it; null if it has no MPEG-1 pictures
 * @param obstacles why a CL450 could not play it; empty if it could
 */
record TrackReport(
    Track track,
    TrackSummary summary,
    StreamSelection selection,
    @Nullable TvStandard tv,
    List<String> obstacles) {
  /** The verdict is on the video stream that the options lead to. */
  static TrackReport of(Track track, ReadOptions options) throws IOException {
    TrackSummary summary = track.summary();
    StreamSelection selection = track.select(options);
    StreamInfo video = selection.video();
    if (video == null) {
      Omission why = Objects.requireNonNull(selection.whyNo(StreamKind.VIDEO));
      String obstacle =
          switch (why.reason()) {
            case ABSENT -> "it has no video";
            case OTHER_CODEC ->
                "the video is " + why.codec() + ", and the chip decodes only MPEG-1";
            default -> why.description();
          };
      return new TrackReport(track, summary, selection, null, List.of(obstacle));
    }
    TvStandard tv = Limits.fittingTv(Objects.requireNonNull(video.video()));
    return new TrackReport(track, summary, selection, tv, Verdict.obstacles(video, summary, tv));
  }

  /** What to say if the options name an audio stream that is not there; else null. */
  @Nullable String noSuchAudio() {
    Omission why = selection.whyNo(StreamKind.AUDIO);
    return why != null && why.reason() == Omission.Reason.NO_SUCH_STREAM
        ? Advice.explain(why, selection)
        : null;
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
