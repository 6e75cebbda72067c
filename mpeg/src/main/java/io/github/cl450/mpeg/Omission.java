package io.github.cl450.mpeg;

import io.github.cl450.mpeg.system.StreamKind;
import org.jspecify.annotations.Nullable;

/**
 * Why pictures or sound are missing from a {@link StreamSelection}, or left out of it.
 *
 * @param kind {@code VIDEO} or {@code AUDIO}
 * @param reason why
 * @param streamId the {@link StreamInfo#id} of the stream concerned; -1 if there is none
 * @param codec that stream's {@link StreamInfo#codec}; null if it is not there
 * @param fromUs when that stream starts, as far as its pictures or frames tell; else 0
 */
public record Omission(
    StreamKind kind, Reason reason, int streamId, @Nullable String codec, long fromUs) {
  /** Why something is missing. Later releases may add reasons. */
  public enum Reason {
    /** The track has no stream of the kind. */
    ABSENT,
    /** The stream that the options name is not there. */
    NO_SUCH_STREAM,
    /** The stream is in a codec that is not decoded. */
    OTHER_CODEC,
    /** The stream holds nothing that is recognised. */
    UNDECODABLE,
    /** Only another programme of the transport stream has a stream of the kind. */
    OTHER_PROGRAMME,
    /** The chosen stream ends, and this one takes over, as happens in joined files. */
    SUCCESSOR
  }

  /** {@return a line for people: "there is no audio stream 0xC7"} */
  public String description() {
    boolean video = kind == StreamKind.VIDEO;
    String noun = video ? "video" : "audio";
    String stream = noun + " stream " + StreamInfo.label(streamId);
    return switch (reason) {
      case ABSENT -> "there is no " + noun;
      case NO_SUCH_STREAM -> "there is no " + stream;
      case OTHER_CODEC -> stream + " is " + codec + ", which is not decoded";
      case UNDECODABLE ->
          stream + " holds no " + (video ? "picture" : "sound") + " that can be decoded";
      case OTHER_PROGRAMME -> "the programme has no " + noun;
      case SUCCESSOR -> "the " + noun + " is in stream " + StreamInfo.label(streamId);
    };
  }
}
