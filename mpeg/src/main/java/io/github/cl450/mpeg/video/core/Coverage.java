package io.github.cl450.mpeg.video.core;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Which macroblocks of a picture were decoded, and why the first of the others was not. Reusable.
 */
public final class Coverage {
  private final BitSet decoded = new BitSet();
  private int total;
  private @Nullable Fault fault;
  private int faultOffset;
  private boolean overran;
  private int wholeOffset;

  public boolean isDecoded(int address) {
    return decoded.get(address);
  }

  /** How many macroblocks were not written. They hold what the frame held before. */
  public int missing() {
    return total - decoded.cardinality();
  }

  /** The address of the first of them, or the number of macroblocks if there is none. */
  public int firstMissing() {
    return decoded.nextClearBit(0);
  }

  /** The first fault, or null if there was none. */
  public @Nullable Fault fault() {
    return fault;
  }

  /** The index in the coded bytes at which the first fault was found. */
  public int faultOffset() {
    return faultOffset;
  }

  /** Whether data went on past the last macroblock: junk, or a sign that the size is wrong. */
  public boolean overran() {
    return overran;
  }

  /**
   * The index in the coded bytes at which {@link PictureDecoder#stopAtLastMacroblock} ended a
   * picture without a fault; -1 if it did not.
   */
  public int wholeOffset() {
    return wholeOffset;
  }

  void start(int macroblocks) {
    decoded.clear();
    total = macroblocks;
    fault = null;
    overran = false;
    wholeOffset = -1;
  }

  void markWhole(int offset) {
    wholeOffset = offset;
  }

  void markDecoded(int from, int to) {
    decoded.set(from, to);
  }

  void markOverrun() {
    overran = true;
  }

  void markFault(Fault cause, int offset) {
    if (fault == null) {
      fault = cause;
      faultOffset = offset;
    }
  }
}
