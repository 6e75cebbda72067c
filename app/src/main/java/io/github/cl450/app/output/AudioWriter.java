package io.github.cl450.app.output;

import io.github.cl450.mpeg.PcmReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Copies sound to a destination as {@code wav} or {@code pcm}. */
public final class AudioWriter {
  /** An audio frame's worth, so that a live stream is passed on without delay. */
  private static final int FRAMES = 1152;

  private final Destination destination;
  private final PcmReader pcm;
  private final short[] samples = new short[2 * FRAMES];
  private final ByteBuffer buffer =
      ByteBuffer.allocate(2 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
  private long bytes;

  public AudioWriter(Destination destination, PcmReader pcm) {
    this.destination = destination;
    this.pcm = pcm;
  }

  /** False at the end. */
  public boolean copySome() throws IOException {
    int count = pcm.read(samples, 0, FRAMES) * pcm.channels();
    if (count > 0 && destination.format() != Format.NULL) {
      if (bytes == 0 && destination.format() == Format.WAV) {
        destination.stream().write(header().open());
      }
      buffer.asShortBuffer().put(samples, 0, count);
      destination.stream().write(buffer.array(), 0, 2 * count);
    }
    bytes += 2L * count;
    return count > 0;
  }

  /** Tells whether there was any sound. */
  public boolean finish() throws IOException {
    if (bytes > 0 && destination.format() == Format.WAV) {
      destination.stream().replaceStart(WavHeader.PLAIN_BYTES, header().of(bytes));
    }
    return bytes > 0;
  }

  private WavHeader header() throws IOException {
    return new WavHeader(pcm.sampleRate(), pcm.channels());
  }
}
