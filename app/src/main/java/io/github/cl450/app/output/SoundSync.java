package io.github.cl450.app.output;

import io.github.cl450.mpeg.audio.AudioBlock;
import java.io.IOException;

/** Holds sound to the time line, by filling gaps with silence and cutting what overlaps. */
public final class SoundSync {
  /** Pictures and frames seldom end together, and so small a difference is not made up. */
  static final long MAX_UNEVEN_END_US = 40_000;

  /** So far from its time, sound is left alone. */
  private static final long TOLERANCE_US = 10_000;

  /** Some multiplexers stamp a neighbouring frame now and then, which is not worth a click. */
  private static final long BRIEF_TOLERANCE_US = 37_000;

  private static final long BRIEF_US = 500_000;

  private final AudioWriter writer;
  private final long startUs;
  private final long endUs;
  private long onTimeUs;
  private boolean cutting = true;
  private long cutUs;

  public SoundSync(AudioWriter writer, long startUs, long endUs) {
    this.writer = writer;
    this.startUs = startUs;
    this.endUs = endUs;
  }

  /** How much sound was left out, not counting that before the start. */
  public long cutUs() {
    return cutUs;
  }

  /** Writes any silence that is due before a block, and gives the first of its frames to write. */
  public int align(AudioBlock block) throws IOException {
    long reachedUs = startUs + writer.writtenUs();
    long earlyUs = block.timeUs() - reachedUs;
    onTimeUs = Math.abs(earlyUs) <= TOLERANCE_US ? block.timeUs() : onTimeUs;
    if (!cutting
        && Math.abs(earlyUs) <= BRIEF_TOLERANCE_US
        && block.timeUs() - onTimeUs < BRIEF_US) {
      return 0;
    }
    writer.start(block);
    writer.writeSilence(Math.min(block.timeUs(), endUs) - reachedUs);
    int first = AudioWriter.frameAt(block, reachedUs);
    cutUs += reachedUs > startUs ? 1_000_000L * first / block.sampleRate() : 0;
    cutting = first == block.samplesPerChannel();
    onTimeUs = block.timeUs();
    return first;
  }

  /** After the last block, fills the rest of the track with silence. */
  public void finish(long trackEndUs) throws IOException {
    long reachedUs = startUs + writer.writtenUs();
    if (reachedUs > startUs && trackEndUs - reachedUs > MAX_UNEVEN_END_US) {
      writer.writeSilence(Math.min(trackEndUs, endUs) - reachedUs);
    }
  }
}
