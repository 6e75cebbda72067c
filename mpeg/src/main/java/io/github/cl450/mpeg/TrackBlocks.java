package io.github.cl450.mpeg;

import io.github.cl450.mpeg.audio.AudioBlock;
import io.github.cl450.mpeg.track.cursor.AudioCursor;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A track's audio, with what a {@link PcmReader} needs to keep to the time line. */
record TrackBlocks(AudioCursor cursor) implements PcmReader.Blocks {
  @Override
  public @Nullable AudioBlock next() throws IOException {
    return cursor.next(Long.MAX_VALUE);
  }

  /** Null at the end, or if a pipe {@link #isResting} with no block that starts before the time. */
  @Nullable AudioBlock nextBefore(long timeUs) throws IOException {
    return cursor.next(Ticks.fromUs(timeUs));
  }

  boolean isResting() {
    return cursor.isResting();
  }

  /** After the last block: when the track ends. */
  long endUs() {
    return Ticks.toUs(cursor.endTime());
  }
}
