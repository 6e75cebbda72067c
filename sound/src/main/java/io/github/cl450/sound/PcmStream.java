package io.github.cl450.sound;

import io.github.cl450.mpeg.PcmReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import javax.sound.sampled.AudioFormat;

/** The bytes of decoded sound. A read gives fewer than it was asked for only at the end. */
final class PcmStream extends InputStream {
  private static final int FRAMES = 576;

  private final CodedBlocks blocks;
  private final PcmReader reader;
  private final int channels;
  private final short[] samples = new short[2 * FRAMES];
  private final ByteBuffer pending = ByteBuffer.allocate(2 * samples.length).limit(0);

  /** Players close a stream from another thread to stop it. */
  private volatile boolean closed;

  PcmStream(CodedBlocks blocks, AudioFormat pcm) {
    this.blocks = blocks;
    channels = pcm.getChannels();
    SoundLog log = new SoundLog();
    reader =
        new PcmReader(() -> log.note(blocks.next()), Math.round(pcm.getSampleRate()), channels);
    pending.order(pcm.isBigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public int read() throws IOException {
    return fill() ? pending.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, into.length);
    int done = 0;
    while (done < length && fill()) {
      int count = Math.min(length - done, pending.remaining());
      pending.get(into, offset + done, count);
      done += count;
    }
    return done == 0 && length > 0 ? -1 : done;
  }

  @Override
  public int available() {
    return pending.remaining();
  }

  @Override
  public void close() throws IOException {
    closed = true;
    blocks.close();
  }

  private boolean fill() throws IOException {
    if (closed) {
      throw new IOException("the audio stream is closed");
    }
    if (!pending.hasRemaining()) {
      int count = reader.read(samples, 0, FRAMES) * channels;
      pending.clear().limit(2 * count).asShortBuffer().put(samples, 0, count);
    }
    return pending.hasRemaining();
  }
}
