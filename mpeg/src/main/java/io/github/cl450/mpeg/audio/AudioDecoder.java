package io.github.cl450.mpeg.audio;

import io.github.cl450.mpeg.audio.core.FrameDecoder;
import io.github.cl450.mpeg.audio.frame.AudioFramer;
import io.github.cl450.mpeg.audio.layer3.Layer3Decoder;
import org.jspecify.annotations.Nullable;

/**
 * Decodes an MPEG audio elementary stream, Layer I, II or III, from bytes pushed in pieces of any
 * size.
 *
 * <pre>{@code
 * var decoder = new AudioDecoder();
 * decoder.write(bytes, 0, bytes.length);
 * decoder.end();
 * for (AudioBlock block; (block = decoder.next()) != null; ) {
 *   play(block.samples(), block.length());
 * }
 * }</pre>
 *
 * <p>No call blocks, and none throws on bad data: junk and tags are skipped, and a damaged frame is
 * {@linkplain AudioBlock#concealed concealed}. Memory stays bounded as long as {@link #next} is
 * called until it returns null between writes. Use a decoder from one thread at a time.
 *
 * <p>Where a LAME or FFmpeg header states the encoder's delay and padding, they are cut off.
 */
public final class AudioDecoder {
  private final AudioFramer framer;
  private final CrcCheck crc = new CrcCheck();
  private final FrameDecoder decoder = new FrameDecoder();
  private final Channel channel;
  private @Nullable AudioBlock block;

  /** Made on demand, so that other streams do not pay for its tables. */
  private @Nullable Layer3Decoder layer3;

  /** Makes a decoder at the start of a stream, at time 0. */
  public AudioDecoder() {
    this(Channel.BOTH);
  }

  /**
   * Makes a decoder that gives one channel, or both.
   *
   * @param channel which
   */
  public AudioDecoder(Channel channel) {
    this(channel, false);
  }

  /**
   * Makes a decoder that may give every sample of every frame.
   *
   * @param channel which to give
   * @param keepsPadding whether the encoder's delay and padding stay in
   */
  public AudioDecoder(Channel channel, boolean keepsPadding) {
    this.channel = channel;
    framer = new AudioFramer(keepsPadding);
  }

  /**
   * Appends bytes of the stream.
   *
   * @param data holds the bytes, which are copied
   * @param offset index of the first
   * @param length how many
   * @throws IllegalStateException after {@link #end}, until {@link #reset}
   */
  public void write(byte[] data, int offset, int length) {
    framer.write(data, offset, length);
  }

  /**
   * Sets the time of the first frame that starts in bytes written after this call. Frames without a
   * stamp are timed from the last one by their exact count of samples.
   *
   * @param timeUs the presentation time, in microseconds
   */
  public void stamp(long timeUs) {
    framer.stamp(timeUs);
  }

  /**
   * Cuts off padding that no header in the bytes states, as after a seek.
   *
   * @param after how many more samples of each channel are sound
   * @param samples how many then are padding, up to the end of a frame
   * @throws IllegalArgumentException if either is negative
   */
  public void leaveOut(long after, int samples) {
    if (after < 0 || samples < 0) {
      throw new IllegalArgumentException("a count of samples cannot be negative");
    }
    framer.leaveOut(after, samples);
  }

  /** Says that no more bytes will come, so that {@link #next} gives the last frames. */
  public void end() {
    framer.end();
  }

  /**
   * Decodes a frame. One is given once the bytes after it show that it is whole, or after {@link
   * #end}; a last frame that is cut short is dropped.
   *
   * @return a block that is valid until the next call, or null if more bytes are needed or the
   *     stream is finished
   */
  public @Nullable AudioBlock next() {
    while (framer.next()) {
      AudioBlock decoded = decode();
      if (decoded.length() > 0) {
        return decoded;
      }
    }
    return null;
  }

  private AudioBlock decode() {
    AudioHeader header = framer.header();
    boolean trusted = !framer.headerLost() && !crc.condemns(framer);
    boolean intact = header.layer() == 3 ? readLayer3(trusted) : readLayer1Or2(trusted);
    if (block == null) {
      block = new AudioBlock(header);
    }
    block.describe(header, framer.timeUs(), framer.durationUs(), framer.position(), !intact);
    decoder.synthesize(header.channels(), header.samplesPerFrame(), block.samples());
    block.trim(framer.firstSample(), framer.samples());
    block.keep(channel);
    return block;
  }

  private boolean readLayer1Or2(boolean trusted) {
    resetLayer3();
    boolean intact = trusted && decoder.read(framer.data(), framer.offset(), framer.length());
    if (!intact) {
      decoder.silence();
    }
    return intact;
  }

  private boolean readLayer3(boolean trusted) {
    if (layer3 == null) {
      layer3 = new Layer3Decoder(decoder.subbands());
    }
    return layer3.decode(framer, trusted);
  }

  private void resetLayer3() {
    if (layer3 != null) {
      layer3.reset();
    }
  }

  /**
   * Forgets all bytes, stamps and counts, as for a seek. From the third frame after it, the samples
   * are those that decoding from the start gives. In Layer III, frames are concealed until the bit
   * reservoir holds what they need, and the three count from the first that is not.
   */
  public void reset() {
    framer.reset();
    crc.reset();
    decoder.reset();
    resetLayer3();
  }

  /** {@return how many bytes were passed over so far: junk, tags, and Xing, Info or VBRI frames} */
  public long skippedBytes() {
    return framer.skippedBytes();
  }

  /** {@return the name of a coding that was met and skipped: null, since every layer is decoded} */
  public @Nullable String unsupported() {
    return null;
  }
}
