package io.github.cl450.app.player.engine;

import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Limits;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.StreamSummary;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.TrackSummary;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.VideoFormat;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A track with its streams chosen.
 *
 * @param video null if there are no pictures that can be decoded; {@code audio} likewise
 * @param summary null until the headers have all been read, and for a pipe
 * @param whyNoVideo null unless the track has video and none of it can be played; {@code
 *     whyNoSound} likewise
 */
public record Programme(
    Media.Playable item,
    List<StreamInfo> streams,
    @Nullable StreamInfo video,
    @Nullable StreamInfo audio,
    @Nullable TrackSummary summary,
    @Nullable String whyNoVideo,
    @Nullable String whyNoSound) {

  /**
   * Takes the streams with these ids; for -1 the first that goes with the other, and of a still the
   * largest.
   */
  static Programme choose(
      Media.Playable item, @Nullable TrackSummary summary, int videoId, int audioId)
      throws IOException {
    List<StreamInfo> streams =
        summary == null
            ? item.track().streams()
            : summary.streams().stream().map(StreamSummary::info).toList();
    List<StreamInfo> videos =
        named(streams.stream().filter(stream -> stream.video() != null), videoId);
    List<StreamInfo> sounds = named(streams.stream().filter(Programme::isAudible), audioId);
    StreamInfo video =
        item.still()
            ? videos.stream().max(Comparator.comparingInt(Programme::area)).orElse(null)
            : first(videos, item.track(), videoId < 0 ? audioId : -1);
    StreamInfo audio = first(sounds, item.track(), audioId < 0 && video != null ? video.id() : -1);
    String whyNoVideo = video == null ? Omissions.ofVideo(streams) : null;
    String whyNoSound = audio == null ? Omissions.ofSound(streams) : null;
    if (video == null && audio == null) {
      String why = whyNoVideo != null ? whyNoVideo : whyNoSound;
      throw new IOException("it has nothing that can be played" + (why == null ? "" : ": " + why));
    }
    return new Programme(item, streams, video, audio, summary, whyNoVideo, whyNoSound);
  }

  /** The format of the first picture, or null if there is none. */
  public @Nullable VideoFormat format() {
    return video == null ? null : video.video();
  }

  /** The length, or -1 while that is not known. */
  public long durationUs() {
    return summary == null ? -1 : summary.durationUs();
  }

  /** The streams to choose the sound from. */
  public List<StreamInfo> audioStreams() {
    return streams.stream().filter(Programme::isAudible).toList();
  }

  /** Whether it is anything but a pipe. */
  public boolean isSeekable() {
    return item.track().isSeekable();
  }

  /** A phrase for each of the chip's limits that the video is known to exceed. */
  public List<String> obstacles() {
    VideoFormat format = format();
    if (video == null || format == null) {
      return List.of();
    }
    TvStandard tv = Limits.fittingTv(format);
    for (StreamSummary stream : summary == null ? List.<StreamSummary>of() : summary.streams()) {
      if (stream.info().id() == video.id()) {
        return Limits.exceededBy(stream, tv);
      }
    }
    return Limits.exceededBy(format, tv);
  }

  boolean takesChip(Route route) {
    return video != null
        && (route == Route.CHIP || (route == Route.AUTOMATIC && obstacles().isEmpty()));
  }

  /** Whether it is one picture in silence, which playing again would not change. */
  boolean isMotionless() {
    return audio == null
        && summary != null
        && summary.streams().stream().allMatch(stream -> stream.frames() <= 1);
  }

  long pictureUs() {
    VideoFormat format = format();
    return format == null ? 0 : Math.round(1e6 / format.pictureRate());
  }

  ReadOptions videoOptions() {
    ReadOptions options = ReadOptions.DEFAULT.withoutAudio();
    return video == null ? options.withoutVideo() : options.withVideoStream(video.id());
  }

  ReadOptions audioOptions() {
    ReadOptions options = ReadOptions.DEFAULT.withoutVideo();
    return audio == null ? options.withoutAudio() : options.withAudioStream(audio.id());
  }

  /** The one with an id, or for -1 all. */
  private static List<StreamInfo> named(Stream<StreamInfo> streams, int id) throws IOException {
    List<StreamInfo> found = streams.filter(stream -> id < 0 || stream.id() == id).toList();
    if (found.isEmpty() && id >= 0) {
      throw new IOException(String.format("it has no stream 0x%X that can be played", id));
    }
    return found;
  }

  /** The first that goes with a partner, or for -1 the very first. */
  private static @Nullable StreamInfo first(List<StreamInfo> streams, Track track, int partnerId) {
    return streams.stream()
        .filter(stream -> track.goTogether(stream.id(), partnerId))
        .findFirst()
        .orElse(null);
  }

  private static boolean isAudible(StreamInfo stream) {
    return stream.kind() == StreamKind.AUDIO && stream.audio() != null;
  }

  private static int area(StreamInfo stream) {
    VideoFormat format = stream.video();
    return format == null ? 0 : format.width() * format.height();
  }
}
