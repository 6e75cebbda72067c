package io.github.cl450.app.output;

import io.github.cl450.mpeg.audio.AudioBlock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes audio as {@code wav} or {@code pcm}, all at the first block's rate and channels. */
public final class AudioWriter {
  private static final int HEADER_BYTES = 44;

  /** The length that a WAV header gives where the true one is unknown, or too large. */
  private static final long UNKNOWN_LENGTH = 0xFFFFFFFFL;

  private final Destination destination;
  private ByteBuffer buffer = ByteBuffer.allocate(0);
  private int sampleRate;
  private int channels;
  private long bytes;
  private boolean converted;

  /** The place in the next block, in its frames times the output rate. */
  private long phase;

  public AudioWriter(Destination destination) {
    this.destination = destination;
  }

  /** Whether the stream changed its rate or channels, and had to be converted. */
  public boolean hasConverted() {
    return converted;
  }

  /** Writes a block's frames from {@code from} up to {@code to}. */
  public void write(AudioBlock block, int from, int to) throws IOException {
    if (destination.format() == Format.NULL) {
      return;
    }
    if (channels == 0) {
      sampleRate = block.sampleRate();
      channels = block.channels();
      // A frame of 1152 in two channels, at three times its rate.
      buffer = ByteBuffer.allocate(4 * (3 * 1152 + 1)).order(ByteOrder.LITTLE_ENDIAN);
      if (destination.format() == Format.WAV) {
        destination.stream().write(header(UNKNOWN_LENGTH));
      }
    }
    buffer.clear();
    if (block.sampleRate() == sampleRate && block.channels() == channels) {
      short[] samples = block.samples();
      for (int i = from * channels; i < to * channels; i++) {
        buffer.putShort(samples[i]);
      }
    } else {
      convert(block, from, to);
    }
    destination.stream().write(buffer.array(), 0, buffer.position());
    bytes += buffer.position();
  }

  public void finish() throws IOException {
    if (destination.format() == Format.WAV) {
      destination.stream().rewriteStart(header(bytes));
    }
  }

  private void convert(AudioBlock block, int from, int to) {
    converted = true;
    int last = block.channels() - 1;
    for (; phase < (long) (to - from) * sampleRate; phase += block.sampleRate()) {
      int left = interpolate(block, from, 0);
      int right = interpolate(block, from, last);
      buffer.putShort((short) (channels == 1 ? (left + right) / 2 : left));
      if (channels == 2) {
        buffer.putShort((short) right);
      }
    }
    phase -= (long) (to - from) * sampleRate;
  }

  private int interpolate(AudioBlock block, int from, int channel) {
    int frame = from + (int) (phase / sampleRate);
    int here = block.samples()[frame * block.channels() + channel];
    int next =
        block
            .samples()[
            Math.min(frame + 1, block.samplesPerChannel() - 1) * block.channels() + channel];
    return (int) (here + (next - here) * (phase % sampleRate) / sampleRate);
  }

  private byte[] header(long dataBytes) {
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    header.put(ascii("RIFF")).putInt((int) Math.min(dataBytes + HEADER_BYTES - 8, UNKNOWN_LENGTH));
    header.put(ascii("WAVEfmt ")).putInt(16).putShort((short) 1).putShort((short) channels);
    header
        .putInt(sampleRate)
        .putInt(2 * channels * sampleRate)
        .putShort((short) (2 * channels))
        .putShort((short) 16);
    return header.put(ascii("data")).putInt((int) Math.min(dataBytes, UNKNOWN_LENGTH)).array();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
