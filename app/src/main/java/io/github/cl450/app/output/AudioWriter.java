package io.github.cl450.app.output;

import io.github.cl450.mpeg.audio.AudioBlock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes audio as {@code wav} or {@code pcm}, all at the first block's rate and channels. */
public final class AudioWriter {
  private final Destination destination;

  /** Holds a frame of 1152 in two channels, at three times its rate. */
  private final ByteBuffer buffer =
      ByteBuffer.allocate(4 * (3 * 1152 + 1)).order(ByteOrder.LITTLE_ENDIAN);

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
    return converted && destination.format() != Format.NULL;
  }

  /** How long all that was written lasts. */
  public long writtenUs() {
    return channels == 0 ? 0 : 1_000_000 * (bytes / (2L * channels)) / sampleRate;
  }

  /** The index of a block's frame that is nearest to a time, from 0 to their number. */
  public static int frameAt(AudioBlock block, long timeUs) {
    double frame = ((double) timeUs - (double) block.timeUs()) * block.sampleRate() / 1e6;
    return (int) Math.max(0, Math.min(Math.round(frame), block.samplesPerChannel()));
  }

  /** Writes silence, if the duration is positive. */
  void writeSilence(long durationUs) throws IOException {
    Arrays.fill(buffer.array(), (byte) 0);
    for (long left = 2L * channels * Math.round((double) durationUs * sampleRate / 1e6);
        left > 0;
        left -= buffer.capacity()) {
      emit((int) Math.min(left, buffer.capacity()));
    }
  }

  /** Writes a block's frames from {@code from} up to {@code to}. */
  public void write(AudioBlock block, int from, int to) throws IOException {
    start(block);
    buffer.clear();
    if (block.sampleRate() == sampleRate && block.channels() == channels) {
      int count = Math.max(0, to - from) * channels;
      buffer.asShortBuffer().put(block.samples(), from * channels, count);
      buffer.position(2 * count);
    } else {
      convert(block, from, Math.max(from, to));
    }
    emit(buffer.position());
  }

  public void finish() throws IOException {
    if (destination.format() == Format.WAV) {
      destination.stream()
          .replaceStart(WavHeader.PLAIN_BYTES, new WavHeader(sampleRate, channels).of(bytes));
    }
  }

  /** Takes the format from a block, if it is the first. */
  void start(AudioBlock first) throws IOException {
    if (channels == 0) {
      sampleRate = first.sampleRate();
      channels = first.channels();
      if (destination.format() == Format.WAV) {
        destination.stream().write(new WavHeader(sampleRate, channels).open());
      }
    }
  }

  private void emit(int length) throws IOException {
    if (destination.format() != Format.NULL) {
      destination.stream().write(buffer.array(), 0, length);
    }
    bytes += length;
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
}
