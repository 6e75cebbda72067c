package io.github.cl450.mpeg;

import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.io.Fields;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.VideoFormat;
import org.jspecify.annotations.Nullable;

/**
 * One elementary stream of a track.
 *
 * @param id its stream_id, such as 0xE0 or 0xC0, or its PID in a transport stream
 * @param kind {@code VIDEO} and {@code AUDIO} are those that can be decoded
 * @param codec its name for people: "MPEG-1 video", "MPEG audio Layer II", "AC-3"; "unrecognised
 *     video" or "unrecognised audio" until a header has told
 * @param video the format of its first picture; null if it has none
 * @param audio the format of its first audio frame; null if it has none
 */
public record StreamInfo(
    int id,
    StreamKind kind,
    String codec,
    @Nullable VideoFormat video,
    @Nullable AudioHeader audio) {

  /** {@return whether a picture or a frame has been met that can be decoded} */
  public boolean isDecodable() {
    return video != null || audio != null;
  }

  /**
   * {@return an FFmpeg command for pictures or sound that cannot be decoded; otherwise null} A
   * program with advice of its own goes by an {@link Omission}.
   */
  public @Nullable String remedy() {
    if (kind == StreamKind.PRIVATE || isDecodable()) {
      return null;
    }
    boolean named = kind == StreamKind.OTHER_VIDEO || kind == StreamKind.OTHER_AUDIO;
    boolean ofVideo = kind == StreamKind.OTHER_VIDEO || kind == StreamKind.VIDEO;
    return (named ? "" : "if it is in a codec that FFmpeg knows, ")
        + "convert it with: ffmpeg -i FILE "
        + (ofVideo ? "-q:v 2" : "-c:v copy -c:a mp2")
        + " out.mpg";
  }

  /** {@return the id as people write it: "0xE0"} */
  public String label() {
    return label(id);
  }

  static String label(int id) {
    return "0x".concat(Fields.upperCase(Integer.toHexString(id)));
  }
}
