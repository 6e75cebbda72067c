package io.github.cl450.mpeg.audio.frame;

/** Counts off the samples that an encoder put around the sound. */
final class Trim {
  /** How far the filter banks of a Layer III decoder put the sound back. */
  private static final int DECODER_DELAY = 529;

  // What is to come, in this order. With no padding, all that follows is kept.
  private int delay;
  private long sound;
  private int padding;

  private int first;
  private int count;

  void start(EncoderTag tag, int samplesPerFrame) {
    reset();
    if (tag.delay() >= 0) {
      delay = tag.delay() + DECODER_DELAY;
      long stated = tag.samples(samplesPerFrame);
      if (stated > 0) {
        leaveOut(stated, Math.max(0, tag.padding() - DECODER_DELAY));
      }
    }
  }

  void leaveOut(long after, int samples) {
    sound = after;
    padding = samples;
  }

  void reset() {
    delay = 0;
    leaveOut(0, 0);
  }

  /** Goes over a frame. Sound that is appended starts with a frame of its own. */
  void pass(int samples) {
    first = Math.min(delay, samples);
    delay -= first;
    count = (int) Math.min(samples - first, soundLeft());
    sound = Math.max(0, sound - count);
    padding = Math.max(0, padding - (samples - first - count));
  }

  /** The first sample of the last frame that is kept. */
  int first() {
    return first;
  }

  /** How many of its samples are. */
  int count() {
    return count;
  }

  /** How many more samples come before the padding; without any, the most that a long holds. */
  long soundLeft() {
    return padding == 0 ? Long.MAX_VALUE : sound;
  }

  int padding() {
    return padding;
  }
}
