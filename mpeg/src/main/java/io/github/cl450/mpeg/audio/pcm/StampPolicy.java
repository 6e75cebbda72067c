package io.github.cl450.mpeg.audio.pcm;

/** Decides whether a block that is not quite on time is worth a click. */
public final class StampPolicy {
  /** So far from its time, sound is left alone. */
  private static final long TOLERANCE_US = 10_000;

  /** Some multiplexers stamp a neighbouring frame now and then, which is borne for a while. */
  private static final long BRIEF_TOLERANCE_US = 37_000;

  private static final long BRIEF_US = 500_000;

  /** A clock follows stamps that are off by no more than this. */
  private static final long JITTER_US = 30_000;

  private long onTimeUs;
  private boolean running;

  /** Says that no sound is under way, so that the next block is put exactly at its time. */
  public void interrupt() {
    running = false;
  }

  /** Whether a block of one time simply follows the sound that ends at another. */
  public boolean runsOn(long timeUs, long reachedUs, boolean clock) {
    long offUs = Math.abs(timeUs - reachedUs);
    boolean near =
        clock
            ? offUs <= JITTER_US
            : offUs <= TOLERANCE_US
                || (offUs <= BRIEF_TOLERANCE_US && timeUs - onTimeUs < BRIEF_US);
    boolean runsOn = running && near;
    onTimeUs = !runsOn || offUs <= TOLERANCE_US ? timeUs : onTimeUs;
    running = true;
    return runsOn;
  }
}
