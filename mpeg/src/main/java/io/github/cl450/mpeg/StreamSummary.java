package io.github.cl450.mpeg;

import org.jspecify.annotations.Nullable;

/**
 * What the headers of a whole stream say.
 *
 * @param info which stream it is
 * @param bytes its length
 * @param frames how many pictures or audio blocks decoding it gives
 * @param startUs the time of the first
 * @param endUs the time at which the last ends
 * @param video more about its pictures; null if it has none
 * @param meanBitRate bits a second, of MPEG audio without its tags; 0 for a stream of no duration
 */
public record StreamSummary(
    StreamInfo info,
    long bytes,
    long frames,
    long startUs,
    long endUs,
    @Nullable VideoSummary video,
    long meanBitRate) {
  /**
   * Sums up a stream whose every byte counts towards its bit rate.
   *
   * @param info which stream it is
   * @param bytes its length
   * @param frames how many pictures or audio blocks decoding it gives
   * @param startUs the time of the first
   * @param endUs the time at which the last ends
   * @param video more about its pictures; null if it has none
   */
  public StreamSummary(
      StreamInfo info,
      long bytes,
      long frames,
      long startUs,
      long endUs,
      @Nullable VideoSummary video) {
    this(
        info,
        bytes,
        frames,
        startUs,
        endUs,
        video,
        endUs <= startUs ? 0 : Math.round(8e6 * (double) bytes / (double) (endUs - startUs)));
  }
}
