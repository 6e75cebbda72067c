package io.github.cl450.app.player.engine;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.system.StreamKind;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says why a track's video or its sound is left out, given that none of its streams will do. */
final class Omissions {
  private Omissions() {}

  /** Null if the track has no video at all. */
  static @Nullable String ofVideo(Track track, List<StreamInfo> streams) throws IOException {
    for (StreamInfo stream : streams) {
      if (stream.kind() == StreamKind.VIDEO) {
        return "video stream " + stream.label() + " holds no picture that can be decoded";
      }
    }
    for (StreamInfo stream : streams) {
      if (stream.kind() == StreamKind.OTHER_VIDEO) {
        // Asking a pipe for a picture would use up its sound.
        String refusal = track.isSeekable() ? refusal(track) : null;
        return refusal != null
            ? refusal
            : "the video is " + stream.codec() + ", and only MPEG-1 video can be decoded";
      }
    }
    return null;
  }

  /** Null if the track has no sound at all. */
  static @Nullable String ofSound(List<StreamInfo> streams) {
    for (StreamInfo stream : streams) {
      if (stream.kind() == StreamKind.AUDIO) {
        return "audio stream " + stream.label() + " holds no sound that can be decoded";
      }
      if (stream.kind() == StreamKind.OTHER_AUDIO) {
        return "the audio is " + stream.codec() + ", and only MPEG audio can be decoded";
      }
    }
    return null;
  }

  /** The library's own words, which come with a remedy. */
  private static @Nullable String refusal(Track track) throws IOException {
    try (MpegReader reader = track.openReader(ReadOptions.DEFAULT.withoutAudio())) {
      reader.nextPicture();
      return null;
    } catch (MpegException refused) {
      return refused.getMessage();
    }
  }
}
