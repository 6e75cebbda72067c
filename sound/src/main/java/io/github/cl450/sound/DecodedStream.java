package io.github.cl450.sound;

import static javax.sound.sampled.AudioSystem.NOT_SPECIFIED;

import java.io.IOException;
import java.io.InputStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import org.jspecify.annotations.Nullable;

/** The 16-bit PCM of a coded stream, with its length if that can be known. */
final class DecodedStream extends AudioInputStream {
  private final Intake intake;

  /** What the decoder reads. Programs seek by skipping in the coded stream behind its back. */
  private static final class Intake extends InputStream {
    private final AudioInputStream coded;
    private long taken;

    Intake(AudioInputStream coded) {
      this.coded = coded;
    }

    /** Null unless the decoder has had every byte so far, once. */
    @Nullable Length length() {
      return coded instanceof CodedStream ours && ours.position() == taken ? ours.length() : null;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = coded.read(into, offset, length);
      taken += Math.max(0, count);
      return count;
    }

    @Override
    public void close() throws IOException {
      coded.close();
    }
  }

  DecodedStream(AudioInputStream coded, AudioFormat pcm) {
    this(new Intake(coded), pcm);
  }

  private DecodedStream(Intake intake, AudioFormat pcm) {
    super(
        new PcmStream(CodedBlocks.of(intake, intake.coded.getFormat().getEncoding()), pcm),
        pcm,
        NOT_SPECIFIED);
    this.intake = intake;
  }

  @Override
  public long getFrameLength() {
    Length length = intake.length();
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
