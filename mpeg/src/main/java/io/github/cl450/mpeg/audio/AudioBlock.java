package io.github.cl450.mpeg.audio;

import java.nio.ByteBuffer;

/**
 * One decoded frame, less any of the encoder's delay or padding, as signed 16-bit samples. The
 * decoder reuses the block and its array: both are valid until the next call of {@link
 * AudioDecoder#next}; {@link #copy} one that must live longer.
 */
public final class AudioBlock {
  private final short[] samples = new short[2 * 1152];
  private AudioHeader header;
  private long timeUs;
  private long durationUs;
  private long position;
  private boolean concealed;
  private int channels;
  private int samplesPerChannel;

  AudioBlock(AudioHeader header) {
    this.header = header;
  }

  void describe(
      AudioHeader header, long timeUs, long durationUs, long position, boolean concealed) {
    this.header = header;
    this.timeUs = timeUs;
    this.durationUs = durationUs;
    this.position = position;
    this.concealed = concealed;
    channels = header.channels();
    samplesPerChannel = header.samplesPerFrame();
  }

  void trim(int first, int count) {
    if (first > 0) {
      System.arraycopy(samples, first * channels, samples, 0, count * channels);
    }
    samplesPerChannel = count;
  }

  void keep(Channel channel) {
    if (channels == 2 && channel != Channel.BOTH) {
      int first = channel == Channel.LEFT ? 0 : 1;
      for (int i = 0; i < samplesPerChannel(); i++) {
        samples[i] = samples[2 * i + first];
      }
      channels = 1;
    }
  }

  /** {@return the samples, interleaved with left first, from index 0 up to {@link #length}} */
  public short[] samples() {
    return samples;
  }

  /** {@return how many elements of {@link #samples} are in use} */
  public int length() {
    return samplesPerChannel() * channels();
  }

  /**
   * {@return 384 for Layer I, 576 for Layer III below 32 kHz, and otherwise 1152; fewer where the
   * encoder's delay or padding is cut off}
   */
  public int samplesPerChannel() {
    return samplesPerChannel;
  }

  /** {@return 1 or 2; 1 if one {@link Channel} was chosen, whatever the header says} */
  public int channels() {
    return channels;
  }

  /** {@return samples a second in each channel} */
  public int sampleRate() {
    return header.sampleRate();
  }

  /** {@return the frame's format, which is immutable and may be kept} */
  public AudioHeader header() {
    return header;
  }

  /** {@return the presentation time of the first sample, in microseconds} */
  public long timeUs() {
    return timeUs;
  }

  /** {@return the microseconds from {@link #timeUs} to the time of an unstamped next block} */
  public long durationUs() {
    return durationUs;
  }

  /**
   * {@return whether the frame was damaged or lacked its bit reservoir, so that the block is a fade
   * to silence}
   */
  public boolean concealed() {
    return concealed;
  }

  /** {@return the offset of the frame among the bytes written since construction or reset} */
  public long position() {
    return position;
  }

  /**
   * Puts the samples into a buffer in its byte order, and advances its position.
   *
   * @param target receives {@code 2 * length()} bytes
   * @throws java.nio.BufferOverflowException if they do not fit; nothing is written then
   */
  public void copyTo(ByteBuffer target) {
    int length = length();
    target.asShortBuffer().put(samples, 0, length);
    target.position(target.position() + 2 * length);
  }

  /** {@return a block with the same content, which stays valid for good} */
  public AudioBlock copy() {
    AudioBlock copy = new AudioBlock(header);
    copy.describe(header, timeUs, durationUs, position, concealed);
    copy.channels = channels;
    copy.samplesPerChannel = samplesPerChannel;
    System.arraycopy(samples, 0, copy.samples, 0, length());
    return copy;
  }
}
