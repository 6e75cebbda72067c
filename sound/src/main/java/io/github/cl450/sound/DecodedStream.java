package io.github.cl450.sound;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import java.io.IOException;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import org.jspecify.annotations.Nullable;

/** The 16-bit PCM of a coded stream, with its length if that can be known. */
final class DecodedStream extends AudioInputStream {
  private final @Nullable Length length;

  DecodedStream(AudioInputStream coded, AudioFormat pcm) {
    super(new PcmStream(CodedBlocks.of(coded, coded.getFormat()), pcm), pcm, NOT_SPECIFIED);
    length = coded instanceof CodedStream ours ? ours.remaining() : null;
  }

  @Override
  public long getFrameLength() {
    return length == null ? NOT_SPECIFIED : length.samples();
  }

  /** All that is left of a file, as for a WAV file: programs size their arrays by it. */
  @Override
  public int available() throws IOException {
    long left = getFrameLength() - framePos;
    return left < 0
        ? super.available()
        : (int) Math.min(left, Integer.MAX_VALUE / frameSize) * frameSize;
  }
}
