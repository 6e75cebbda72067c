package io.github.cl450.mpeg;

import java.io.IOException;

/**
 * The input is not MPEG-1 material, or is broken beyond use. The message is one line that names the
 * cause. Damage that a decoder can get past is never thrown.
 */
public final class MpegException extends IOException {
  private static final long serialVersionUID = 1;

  /** Where the fault was found. */
  private final long offset;

  /**
   * Describes a fault.
   *
   * @param message the cause, in one line
   * @param offset the byte of the input at which it was found
   */
  public MpegException(String message, long offset) {
    super(message);
    this.offset = offset;
  }

  /** {@return the byte of the input at which the fault was found} */
  public long offset() {
    return offset;
  }
}
