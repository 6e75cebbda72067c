package io.github.cl450.sound;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import java.io.InputStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import org.jspecify.annotations.Nullable;

/**
 * An input's own bytes, with its length if that can be known. The superclass is not told the
 * length, since it would take a frame for one byte and end there.
 */
final class CodedStream extends AudioInputStream {
  private final @Nullable Length length;

  CodedStream(InputStream bytes, AudioFormat format, @Nullable Length length) {
    super(bytes, format, NOT_SPECIFIED);
    this.length = length;
  }

  @Override
  public long getFrameLength() {
    return length == null ? NOT_SPECIFIED : length.frames();
  }

  /** The length of what is left to read, which is known only at the start. */
  @Nullable Length remaining() {
    return framePos == 0 ? length : null;
  }
}
