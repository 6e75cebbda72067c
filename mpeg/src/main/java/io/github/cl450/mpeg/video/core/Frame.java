package io.github.cl450.mpeg.video.core;

import java.util.Arrays;

/**
 * The samples of one picture, in whole macroblocks. Below the luminance rows come the chrominance
 * rows, each with Cb in its left half and Cr in its right, so that every block has the same stride.
 */
public final class Frame {
  /** Lets a kernel load a whole vector at the last sample. */
  private static final int SLACK = 64;

  private final int macroblockColumns;
  private final int macroblockRows;
  private final byte[] samples;

  /** A frame of zeros, large enough for a picture of this size. */
  public Frame(int width, int height) {
    this(width, height, new byte[bytes(width, height) + SLACK]);
  }

  private Frame(int width, int height, byte[] samples) {
    macroblockColumns = macroblocks(width);
    macroblockRows = macroblocks(height);
    this.samples = samples;
  }

  /**
   * A frame of another size to take this one's place, in the same memory if it fits. Memory grows
   * in steps, so that no run of sizes leaves much garbage.
   */
  public Frame resized(int width, int height) {
    int needed = bytes(width, height) + SLACK;
    byte[] memory =
        needed <= samples.length ? samples : new byte[Math.max(needed, samples.length * 5 / 4)];
    return new Frame(width, height, memory);
  }

  /** How many macroblocks cover a width or a height. */
  public static int macroblocks(int size) {
    return (size + 15) / 16;
  }

  /** The memory that a picture of this size takes. */
  public static int bytes(int width, int height) {
    return 384 * macroblocks(width) * macroblocks(height);
  }

  public boolean fits(int width, int height) {
    return macroblockColumns == macroblocks(width) && macroblockRows == macroblocks(height);
  }

  public int macroblockColumns() {
    return macroblockColumns;
  }

  public int macroblockRows() {
    return macroblockRows;
  }

  /** Luminance starts at index 0. */
  public byte[] samples() {
    return samples;
  }

  public int stride() {
    return 16 * macroblockColumns;
  }

  public int cbOffset() {
    return 16 * macroblockRows * stride();
  }

  public int crOffset() {
    return cbOffset() + stride() / 2;
  }

  /** Makes the whole frame one colourless shade. */
  public void fill(int luminance) {
    Arrays.fill(samples, 0, cbOffset(), (byte) luminance);
    Arrays.fill(samples, cbOffset(), samples.length, (byte) 128);
  }
}
