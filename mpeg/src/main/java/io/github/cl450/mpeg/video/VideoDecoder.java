package io.github.cl450.mpeg.video;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.video.stream.StreamDecoder;
import io.github.cl450.mpeg.video.stream.Ticks;
import org.jspecify.annotations.Nullable;

/**
 * Decodes an MPEG-1 video elementary stream that is pushed to it in pieces of any size.
 *
 * <p>After each {@link #write}, call {@link #next} until it gives null: memory then does not grow
 * with the stream. Pictures come in display order. Damage is concealed, never thrown. One thread at
 * a time may use a decoder.
 */
public final class VideoDecoder implements AutoCloseable {
  private final StreamDecoder decoder;

  /** A decoder that works on the calling thread alone. */
  public VideoDecoder() {
    this(1);
  }

  /**
   * A decoder that works on several pictures at once, with the same results. It holds back up to 16
   * pictures a thread until more bytes come or {@link #end} is called.
   *
   * @param threads how many threads decode, the caller's among them: 1 to 256
   */
  public VideoDecoder(int threads) {
    decoder = new StreamDecoder(threads);
  }

  /**
   * Copies in the next bytes of the stream. It never blocks.
   *
   * @param data holds the bytes
   * @param offset the index of the first
   * @param length their number
   */
  public void write(byte[] data, int offset, int length) {
    decoder.parser().write(data, offset, length);
  }

  /**
   * Gives the presentation time of the first picture that starts in bytes written after this call.
   * Other pictures count on from it; with no stamp at all, time starts at 0.
   *
   * @param timeUs the time in microseconds
   */
  public void stamp(long timeUs) {
    decoder.parser().mark(Ticks.fromUs(timeUs), 0);
  }

  /** Says that no more bytes follow, which lets the last pictures out. */
  public void end() {
    decoder.parser().end();
  }

  /**
   * Gives the next picture, which is valid until the next call.
   *
   * @return null if more bytes are needed or, after {@link #end}, if there are no more pictures
   * @throws MpegException if the stream is MPEG-2 video, or its pictures are huge and next to empty
   */
  public @Nullable Picture next() throws MpegException {
    return decoder.next();
  }

  /** Forgets the stream so far, as before the first byte. */
  public void reset() {
    decoder.reset();
  }

  /** Ends the decoder's threads and waits for them. */
  @Override
  public void close() {
    decoder.close();
  }
}
