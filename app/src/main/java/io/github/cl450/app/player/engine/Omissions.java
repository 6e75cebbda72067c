package io.github.cl450.app.player.engine;

import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.system.StreamKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says why a track's video or its sound is left out, and what to do about it. */
final class Omissions {
  private Omissions() {}

  /** Null if the track has no video that cannot be decoded. */
  static @Nullable String ofVideo(List<StreamInfo> streams) {
    return of(streams, StreamKind.VIDEO, StreamKind.OTHER_VIDEO, "video", "picture");
  }

  /** Null if the track has no sound that cannot be decoded. */
  static @Nullable String ofSound(List<StreamInfo> streams) {
    return of(streams, StreamKind.AUDIO, StreamKind.OTHER_AUDIO, "audio", "sound");
  }

  private static @Nullable String of(
      List<StreamInfo> streams, StreamKind ours, StreamKind other, String noun, String content) {
    for (StreamInfo stream : streams) {
      if (stream.kind() == other) {
        return noun
            + " stream "
            + stream.label()
            + " is "
            + stream.codec()
            + ", which is not decoded; "
            + stream.remedy();
      }
      if (stream.kind() == ours && stream.remedy() != null) {
        return noun + " stream " + stream.label() + " holds no " + content + " that can be decoded";
      }
    }
    return null;
  }
}
