package io.github.cl450.sound;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import java.io.InputStream;
import javax.sound.sampled.AudioInputStream;
import org.jspecify.annotations.Nullable;

/**
 * An input's own bytes, with its length if that can be known. The superclass is not told the
 * length, since it would take a frame for one byte and end there.
 */
final class CodedStream extends AudioInputStream {
  private final @Nullable Length length;

  CodedStream(InputStream bytes, Coding coding, @Nullable Length length) {
    super(
        bytes,
        new CodedFormat(coding, length == null ? coding::rate : length::rate),
        NOT_SPECIFIED);
    this.length = length;
  }

  @Override
  public long getFrameLength() {
    return length == null ? NOT_SPECIFIED : length.frames();
  }

  /** How many bytes have been read or skipped. */
  long position() {
    return framePos;
  }

  /** That of the whole input, or null. */
  @Nullable Length length() {
    return length;
  }
}
