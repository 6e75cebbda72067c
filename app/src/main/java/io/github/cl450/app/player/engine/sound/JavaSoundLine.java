package io.github.cl450.app.player.engine.sound;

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

  /** What remains in it has been offered to the line, and not yet taken. */
  private final ByteBuffer bytes =
      ByteBuffer.allocate(CHUNK_FRAMES * FRAME_BYTES).order(ByteOrder.LITTLE_ENDIAN).limit(0);

  private boolean started;

  JavaSoundLine(SourceDataLine line) {
    this.line = line;
  }

  /** Opens the default device, with a quarter of a second of buffer. */
  public static AudioLine open(int sampleRate) throws IOException {
    AudioFormat format = new AudioFormat((float) sampleRate, 16, 2, true, false);
    try {
      SourceDataLine line = AudioSystem.getSourceDataLine(format);
      line.open(format, sampleRate / 4 * FRAME_BYTES);
      return new JavaSoundLine(line);
    } catch (IllegalArgumentException e) {
      throw new IOException(
          AudioSystem.getMixerInfo().length == 0
              ? "there is no sound device"
              : "no sound device takes 16-bit stereo at " + sampleRate + " Hz",
          e);
    } catch (LineUnavailableException | UnsatisfiedLinkError e) {
      throw new IOException("the sound device cannot be opened (" + e.getMessage() + ")", e);
    }
  }

  @Override
  public int queuedFrames() {
    return (Math.max(0, line.getBufferSize() - line.available()) + bytes.remaining()) / FRAME_BYTES;
  }

  @Override
  public int freeFrames() {
    offer();
    return bytes.hasRemaining() ? 0 : line.available() / FRAME_BYTES;
  }

  @Override
  public void write(short[] samples, int frames) {
    if (!started) {
      line.start();
      started = true;
    }
    bytes.clear().limit(frames * FRAME_BYTES).asShortBuffer().put(samples, 0, 2 * frames);
    offer();
  }

  @Override
  public void flush() {
    line.stop();
    line.flush();
    bytes.limit(0);
    started = false;
  }

  @Override
  public void close() {
    line.close();
  }

  private void offer() {
    if (bytes.hasRemaining()) {
      int taken = line.write(bytes.array(), bytes.position(), bytes.remaining());
      bytes.position(bytes.position() + Math.max(0, taken));
    }
  }
}
