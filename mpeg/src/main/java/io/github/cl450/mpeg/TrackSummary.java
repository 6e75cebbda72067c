package io.github.cl450.mpeg;

import java.util.List;

/**
 * What the headers of a whole track say.
 *
 * @param durationUs the time at which its longest stream ends
 * @param streams its streams, in the order in which they begin
 * @param entryPointsUs the times of a disc's chapter marks; empty for a plain file
 */
public record TrackSummary(
    long durationUs, List<StreamSummary> streams, List<Long> entryPointsUs) {}
