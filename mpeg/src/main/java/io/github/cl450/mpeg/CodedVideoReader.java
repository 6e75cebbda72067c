package io.github.cl450.mpeg;

import io.github.cl450.mpeg.track.cursor.CodedVideoCursor;
import io.github.cl450.mpeg.track.payload.Payload;
import io.github.cl450.mpeg.video.stream.Ticks;
import java.io.IOException;
import java.util.List;

/**
 * Pulls the packets of a video stream, undecoded, with their stamps on the track's timeline: what a
 * host sends to a hardware decoder. One thread at a time may use it; it needs no closing.
 */
public final class CodedVideoReader {
  /** What {@link #timeUs} gives for a packet without a stamp. */
  public static final long NO_TIME = Long.MIN_VALUE;

  private final CodedVideoCursor cursor;
  private Payload packet = new Payload();

  CodedVideoReader(CodedVideoCursor cursor) {
    this.cursor = cursor;
  }

  /**
   * Goes to the next packet, which is valid until the next call.
   *
   * @return false at the end
   * @throws IOException if the input cannot be read; {@link MpegException} after 128 MiB without a
   *     picture
   */
  public boolean next() throws IOException {
    Payload next = cursor.next();
    packet = next == null ? packet : next;
    return next != null;
  }

  /** {@return the array that holds the packet's bytes, not to be changed} */
  public byte[] data() {
    return packet.data;
  }

  /** {@return the index of the first} */
  public int offset() {
    return packet.offset;
  }

  /** {@return their number, 1 to 65536} */
  public int length() {
    return packet.length;
  }

  /** {@return the time of the first picture that starts in the packet, or {@link #NO_TIME}} */
  public long timeUs() {
    return packet.time == Ticks.NONE ? NO_TIME : Ticks.toUs(packet.time);
  }

  /**
   * Goes to the last I-picture at or before a time, or to the start if there is none. The next
   * packet holds the sequence header in force and a group header, so that a decoder can start
   * there.
   *
   * @param timeUs microseconds from the start
   * @return the time reached
   * @throws IOException if the input cannot be read, or is a pipe
   */
  public long seekToIPicture(long timeUs) throws IOException {
    return Ticks.toUs(cursor.seek(Ticks.fromUs(timeUs)));
  }

  /** {@return the streams as far as this reader has come} See {@link MpegReader#streamsRead}. */
  public List<StreamSummary> streamsRead() {
    return cursor.streams();
  }

  /** {@return how far into the track's {@linkplain Track#size bytes} reading has come} */
  public long position() {
    return cursor.position();
  }
}
