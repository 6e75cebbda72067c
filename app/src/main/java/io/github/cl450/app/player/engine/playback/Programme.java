package io.github.cl450.app.player.engine.playback;

import io.github.cl450.app.io.Advice;
import io.github.cl450.app.io.Verdict;
import io.github.cl450.app.io.Wish;
import io.github.cl450.chip.board.Limits;
import io.github.cl450.mpeg.Omission;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSelection;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.TrackSummary;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A track with its streams chosen.
 *
 * @param summary null until the headers have all been read, and for a pipe
 */
public record Programme(Track track, StreamSelection selection, @Nullable TrackSummary summary) {
  /** Fails if a stream that is named cannot be played, or nothing at all can. */
  static Programme choose(Track track, @Nullable TrackSummary summary, Wish wish)
      throws IOException {
    StreamSelection selection = track.select(wish.options());
    if (selection.video() == null && wish.videoId() >= 0) {
      throw new IOException(Advice.whyNo(StreamKind.VIDEO, selection));
    }
    if (selection.audio() == null && wish.audioId() >= 0) {
      throw new IOException(Advice.whyNo(StreamKind.AUDIO, selection));
    }
    Programme programme = new Programme(track, selection, summary);
    if (selection.video() == null && selection.audio() == null) {
      String why = programme.whyNoVideo() != null ? programme.whyNoVideo() : programme.whyNoSound();
      throw new IOException("it has nothing that can be played" + (why == null ? "" : ": " + why));
    }
    return programme;
  }

  /** Null if there are no pictures that can be decoded. */
  public @Nullable StreamInfo video() {
    return selection.video();
  }

  /** Null if there is no sound that can be decoded. */
  public @Nullable StreamInfo audio() {
    return selection.audio();
  }

  /** Null unless the track has video and none of it is played. */
  public @Nullable String whyNoVideo() {
    return whyNo(StreamKind.VIDEO);
  }

  /** Null unless the track has sound and none of it is played. */
  public @Nullable String whyNoSound() {
    return whyNo(StreamKind.AUDIO);
  }

  /** The format of the first picture, or null if there is none. */
  public @Nullable VideoFormat format() {
    return selection.video() == null ? null : selection.video().video();
  }

  /** The length, or -1 while that is not known. */
  public long durationUs() {
    return summary == null ? -1 : summary.durationUs();
  }

  /** The streams to choose the sound from. */
  public List<StreamInfo> audioStreams() {
    return selection.streams().stream().filter(stream -> stream.audio() != null).toList();
  }

  /** Whether it is anything but a pipe. */
  public boolean isSeekable() {
    return track.isSeekable();
  }

  /** A phrase for each of the chip's limits that the video is known to exceed. */
  public List<String> obstacles() {
    StreamInfo video = video();
    VideoFormat format = format();
    return video == null || format == null
        ? List.of()
        : Verdict.obstacles(video, summary, Limits.fittingTv(format));
  }

  /** What chooses the same streams again, and any kind that has turned up since. */
  Wish wish() {
    return Wish.streams(
        selection.video() == null ? -1 : selection.video().id(),
        selection.audio() == null ? -1 : selection.audio().id());
  }

  /** What reads its stream of a kind, or nothing if it has none. */
  ReadOptions options(StreamKind kind) {
    ReadOptions options = wish().options().only(kind);
    options = video() == null ? options.withoutVideo() : options;
    return audio() == null ? options.withoutAudio() : options;
  }

  boolean takesChip(Route route) {
    return video() != null
        && (route == Route.CHIP || (route == Route.AUTOMATIC && obstacles().isEmpty()));
  }

  /** Whether it is one picture in silence, which playing again would not change. */
  boolean isMotionless() {
    return audio() == null
        && summary != null
        && summary.streams().stream().allMatch(stream -> stream.frames() <= 1);
  }

  long pictureUs() {
    VideoFormat format = format();
    return format == null ? 0 : Math.round(1e6 / format.pictureRate());
  }

  private @Nullable String whyNo(StreamKind kind) {
    Omission why = selection.whyNo(kind);
    return why == null || why.reason() == Omission.Reason.ABSENT
        ? null
        : Advice.explain(why, selection);
  }
}
