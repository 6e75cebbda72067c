package io.github.cl450.sound;

import io.github.cl450.mpeg.audio.AudioBlock;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import javax.sound.sampled.AudioFormat;

/** The bytes of decoded sound. A read gives fewer than it was asked for only at the end. */
final class PcmStream extends InputStream {
  private final Blocks blocks;
  private final BlockConverter converter;
  private final SoundLog log = new SoundLog();
  private ByteBuffer pending = ByteBuffer.allocate(0);

  /** Players close a stream from another thread to stop it. */
  private volatile boolean closed;

  PcmStream(Blocks blocks, AudioFormat pcm) {
    this.blocks = blocks;
    converter = new BlockConverter(pcm);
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
    while (!pending.hasRemaining()) {
      AudioBlock block = blocks.next();
      if (block == null) {
        return false;
      }
      log.note(block);
      pending = converter.convert(block);
    }
    return true;
  }
}
