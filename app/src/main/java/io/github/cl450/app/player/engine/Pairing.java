package io.github.cl450.app.player.engine;

import io.github.cl450.mpeg.MpegReader;
import io.github.cl450.mpeg.ReadOptions;
import io.github.cl450.mpeg.StreamInfo;
import io.github.cl450.mpeg.Track;
import io.github.cl450.mpeg.system.StreamKind;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stream that goes with another, which in a transport stream is one of its programme. The
 * library shows that only in reading, and a pipe cannot spare a reader; so a pipe gets the first.
 */
final class Pairing {
  private Pairing() {}

  /**
   * The partner of a stream among some of the other kind, else the first of those; null if there
   * are none.
   *
   * @param stream null if there is none to go by
   */
  static @Nullable StreamInfo partner(
      Track track, @Nullable StreamInfo stream, List<StreamInfo> candidates) throws IOException {
    if (stream == null || candidates.size() < 2 || !track.isSeekable()) {
      return candidates.isEmpty() ? null : candidates.get(0);
    }
    boolean ofVideo = stream.kind() == StreamKind.VIDEO;
    ReadOptions options =
        ofVideo
            ? ReadOptions.DEFAULT.withVideoStream(stream.id())
            : ReadOptions.DEFAULT.withAudioStream(stream.id());
    try (MpegReader reader = track.openReader(options)) {
      if (ofVideo) {
        reader.nextAudio();
      } else {
        reader.nextPicture();
      }
      int id = reader.streamId(ofVideo ? StreamKind.AUDIO : StreamKind.VIDEO);
      return candidates.stream()
          .filter(candidate -> candidate.id() == id)
          .findFirst()
          .orElse(candidates.get(0));
    }
  }
}
