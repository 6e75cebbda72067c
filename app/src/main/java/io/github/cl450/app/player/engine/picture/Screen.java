package io.github.cl450.app.player.engine.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hands pictures from the decoder's thread to the window's, through three images used by turns. */
public final class Screen {
  /**
   * A picture in full-range RGB.
   *
   * @param aspectRatio its width over its height, as it should be shown
   */
  public record View(BufferedImage image, double aspectRatio) {}

  private @Nullable BufferedImage back;
  private @Nullable View waiting;
  private @Nullable View front;
  private final ArrayDeque<BufferedImage> spare = new ArrayDeque<>();
  private boolean waitingIsTimed;
  private long dropped;
  private volatile Runnable viewer = () -> {};

  /** Sets what is called, on the decoder's thread, when there is something to {@link #take}. */
  public void setViewer(Runnable viewer) {
    this.viewer = viewer;
  }

  /** Gives the newest picture, which stays unchanged until the next call; null if there is none. */
  public synchronized @Nullable View take() {
    if (waiting != null) {
      if (front != null) {
        spare.add(front.image());
      }
      front = waiting;
      waiting = null;
    }
    return front;
  }

  /** Gives the pixels of the next picture, as 0xRRGGBB, to be filled in. */
  public synchronized int[] begin(int width, int height) {
    BufferedImage image = spare.poll();
    if (image == null || image.getWidth() != width || image.getHeight() != height) {
      image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    }
    back = image;
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  /** Shows what was begun. A {@code timed} picture that is overtaken by another is dropped. */
  public void show(double aspectRatio, boolean timed) {
    synchronized (this) {
      if (waiting != null) {
        spare.add(waiting.image());
        dropped += timed && waitingIsTimed ? 1 : 0;
      }
      waiting = new View(Objects.requireNonNull(back), aspectRatio);
      waitingIsTimed = timed;
    }
    viewer.run();
  }

  /** Counts a picture that was left out before it came here. */
  public synchronized void drop() {
    dropped++;
  }

  public synchronized long dropped() {
    return dropped;
  }

  public synchronized void forgetDropped() {
    dropped = 0;
  }

  public void clear() {
    synchronized (this) {
      waiting = null;
      front = null;
      spare.clear();
      dropped = 0;
    }
    viewer.run();
  }
}
