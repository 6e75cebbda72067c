package io.github.cl450.mpeg;

import io.github.cl450.mpeg.system.StreamKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The streams of a track that some {@link ReadOptions} lead to, as far as the track has been read.
 *
 * @param video null if there are no pictures to decode
 * @param audio null if there is no sound to decode
 * @param streams all that there are to choose from
 * @param omissions what is missing or left out, unless the options themselves leave it out
 */
public record StreamSelection(
    @Nullable StreamInfo video,
    @Nullable StreamInfo audio,
    List<StreamInfo> streams,
    List<Omission> omissions) {
  /**
   * Tells why there is no stream of a kind.
   *
   * @param kind {@code VIDEO} or {@code AUDIO}
   * @return null if there is one, or the options want none
   */
  public @Nullable Omission whyNo(StreamKind kind) {
    if ((kind == StreamKind.VIDEO ? video : audio) == null) {
      for (Omission omission : omissions) {
        if (omission.kind() == kind) {
          return omission;
        }
      }
    }
    return null;
  }
}
