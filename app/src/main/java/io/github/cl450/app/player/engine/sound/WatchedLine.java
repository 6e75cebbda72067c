package io.github.cl450.app.player.engine.sound;

import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Notices a line that has stopped taking data. Until it moves again, this one acts as {@link
 * AudioLine#SILENT} does, which leaves the wall clock in charge.
 */
final class WatchedLine implements AudioLine {
  /** A line stands if it takes this long over {@link #STRIDE_US} of sound. */
  private static final long STALL_US = 1_000_000;

  private static final long STRIDE_US = 100_000;

  /** A longer time between two looks is the player's own delay, and not held against the line. */
  private static final long MAX_LOOK_US = 200_000;

  private final AudioLine line;
  private final long strideFrames;
  private final LongSupplier wallUs;
  private final Consumer<Boolean> onStall;
  private boolean stalled;
  private long writtenFrames;
  private long heardAtStride;
  private long lookedAtUs;
  private long sinceStrideUs;

  /** {@code onStall} hears of each change, from {@code stalled} on. */
  WatchedLine(
      AudioLine line,
      int sampleRate,
      LongSupplier wallUs,
      boolean stalled,
      Consumer<Boolean> onStall) {
    this.line = line;
    this.wallUs = wallUs;
    this.stalled = stalled;
    this.onStall = onStall;
    strideFrames = sampleRate * STRIDE_US / 1_000_000;
    lookedAtUs = wallUs.getAsLong();
  }

  @Override
  public int queuedFrames() {
    int queued = line.queuedFrames();
    long nowUs = wallUs.getAsLong();
    sinceStrideUs += Math.min(nowUs - lookedAtUs, MAX_LOOK_US);
    lookedAtUs = nowUs;
    long heard = writtenFrames - queued;
    boolean moved = heard - heardAtStride >= strideFrames;
    boolean idle = queued == 0 && line.freeFrames() >= CHUNK_FRAMES;
    if (moved && stalled) {
      // What it still holds is long past.
      flush();
      setStalled(false);
      return 0;
    }
    if (!moved && !idle && !stalled && sinceStrideUs >= STALL_US) {
      setStalled(true);
    }
    if (moved || sinceStrideUs >= STALL_US) {
      heardAtStride = heard;
      sinceStrideUs = 0;
    }
    return stalled ? 0 : queued;
  }

  @Override
  public int freeFrames() {
    return stalled ? Integer.MAX_VALUE : line.freeFrames();
  }

  /** A stalled line is kept full, so that it can show when it moves again. */
  @Override
  public void write(short[] samples, int frames) {
    if (!stalled || line.freeFrames() >= frames) {
      line.write(samples, frames);
      writtenFrames += frames;
    }
  }

  @Override
  public void flush() {
    line.flush();
    writtenFrames = 0;
    heardAtStride = 0;
    sinceStrideUs = 0;
  }

  @Override
  public void close() {
    line.close();
  }

  private void setStalled(boolean now) {
    stalled = now;
    onStall.accept(now);
  }
}
