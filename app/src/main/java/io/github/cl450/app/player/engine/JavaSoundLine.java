package io.github.cl450.app.player.engine;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;

/** The system's sound output. */
public final class JavaSoundLine implements AudioLine {
  private static final int FRAME_BYTES = 4;

  private final SourceDataLine line;
  private final ByteBuffer bytes =
      ByteBuffer.allocate(MasterClock.CHUNK_FRAMES * FRAME_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private boolean started;

  private JavaSoundLine(SourceDataLine line) {
    this.line = line;
  }

  /** Opens the default device, with a quarter of a second of buffer. */
  public static AudioLine open(int sampleRate) throws IOException {
    AudioFormat format = new AudioFormat((float) sampleRate, 16, 2, true, false);
    try {
      SourceDataLine line = AudioSystem.getSourceDataLine(format);
      line.open(format, sampleRate / 4 * FRAME_BYTES);
      return new JavaSoundLine(line);
    } catch (LineUnavailableException | IllegalArgumentException | UnsatisfiedLinkError e) {
      throw new IOException("there is no sound device", e);
    }
  }

  @Override
  public int queuedFrames() {
    return Math.max(0, line.getBufferSize() - line.available()) / FRAME_BYTES;
  }

  @Override
  public int freeFrames() {
    return line.available() / FRAME_BYTES;
  }

  @Override
  public void write(short[] samples, int frames) {
    if (!started) {
      line.start();
      started = true;
    }
    bytes.asShortBuffer().put(samples, 0, 2 * frames);
    line.write(bytes.array(), 0, frames * FRAME_BYTES);
  }

  @Override
  public void flush() {
    line.stop();
    line.flush();
    started = false;
  }

  @Override
  public void close() {
    line.close();
  }
}
