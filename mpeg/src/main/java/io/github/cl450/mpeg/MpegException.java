package io.github.cl450.mpeg;

import java.io.IOException;

/**
 * The input is not MPEG-1 material, or is broken beyond use. The message is one line that names the
 * cause; a program decides by the {@link #kind}. Damage that a decoder can get past is never
 * thrown.
 */
public final class MpegException extends IOException {
  private static final long serialVersionUID = 1;

  /** Why an input is refused. Later releases may add kinds. */
  public enum Kind {
    /** Nothing in it is MPEG-1. It may be known to be something else, such as an image or text. */
    NOT_MPEG,
    /** It is a container such as AVI or MP4, which may hold MPEG-1. */
    OTHER_CONTAINER,
    /** It holds pictures or sound in another codec. */
    OTHER_CODEC,
    /** It can be read only by its path, and not from memory or a pipe. */
    NEEDS_PATH,
    /** A file or a library that it needs cannot be found. */
    NEEDS_FILE,
    /** It is a CHD image in a form that has to be converted first. */
    UNSUPPORTED_CHD,
    /** It is a CHD image that holds only its differences from another. */
    NEEDS_PARENT_CHD,
    /** It exceeds one of the limits that keep time and memory bounded. */
    LIMIT,
    /** It is damaged, cut short or wrongly copied. */
    MALFORMED
  }

  /** Why the input is refused. */
  private final Kind kind;

  /** Where the fault was found. */
  private final long offset;

  /**
   * Describes a fault of the kind {@link Kind#MALFORMED}.
   *
   * @param message the cause, in one line
   * @param offset the byte of the input at which it was found
   */
  public MpegException(String message, long offset) {
    this(Kind.MALFORMED, message, offset);
  }

  /**
   * Describes a fault.
   *
   * @param kind why the input is refused
   * @param message the cause, in one line
   * @param offset the byte of the input at which it was found
   */
  public MpegException(Kind kind, String message, long offset) {
    super(message);
    this.kind = kind;
    this.offset = offset;
  }

  /** {@return why the input is refused} */
  public Kind kind() {
    return kind;
  }

  /** {@return the byte of the input at which the fault was found} */
  public long offset() {
    return offset;
  }
}
