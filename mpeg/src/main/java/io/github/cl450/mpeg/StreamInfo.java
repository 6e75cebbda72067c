package io.github.cl450.mpeg;

import io.github.cl450.mpeg.audio.AudioHeader;
import io.github.cl450.mpeg.foreign.Remedies;
import io.github.cl450.mpeg.system.StreamKind;
import io.github.cl450.mpeg.video.VideoFormat;
import java.util.Locale;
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

  /** {@return what to do about pictures or sound that cannot be decoded; otherwise null} */
  public @Nullable String remedy() {
    return switch (kind) {
      case OTHER_VIDEO -> Remedies.CONVERT;
      case OTHER_AUDIO -> Remedies.CONVERT_SOUND;
      case VIDEO -> video == null ? Remedies.IF_OTHER + Remedies.CONVERT : null;
      case AUDIO -> audio == null ? Remedies.IF_OTHER + Remedies.CONVERT_SOUND : null;
      case PRIVATE -> null;
    };
  }

  /** {@return the id as people write it: "0xE0"} */
  public String label() {
    return "0x".concat(Integer.toHexString(id).toUpperCase(Locale.ROOT));
  }
}
