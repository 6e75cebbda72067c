package io.github.cl450.mpeg.system;

import org.jspecify.annotations.Nullable;

/**
 * A piece of one elementary stream. The object and its bytes are reused: both are valid until the
 * next call on the {@link Demultiplexer} that gave them.
 */
public final class Packet {
  /** Stands for a time stamp or clock reference that is absent. */
  public static final long NO_STAMP = -1;

  int streamId;
  StreamType type = StreamType.PRIVATE;
  byte[] data = {};
  int offset;
  int length;
  long pts = NO_STAMP;
  long dts = NO_STAMP;
  long scr = NO_STAMP;
  int muxRate;
  long position;

  Packet() {}

  /** {@return the stream_id (0xE0, 0xC0, 0xBD and so on), or the PID in a transport stream} */
  public int streamId() {
    return streamId;
  }

  /** {@return what the stream carries} */
  public StreamKind kind() {
    return type.kind;
  }

  /** {@return the name of a codec known not to be MPEG-1's, such as "AC-3"; otherwise null} */
  public @Nullable String codec() {
    return type.codec;
  }

  /** {@return the array that holds the payload, not to be changed} */
  public byte[] data() {
    return data;
  }

  /** {@return the index of the payload's first byte in {@link #data}} */
  public int offset() {
    return offset;
  }

  /** {@return the payload's length in bytes, at least 1} */
  public int length() {
    return length;
  }

  /**
   * {@return the presentation time stamp, 33 bits at 90 kHz, or {@link #NO_STAMP}} It belongs to
   * the first picture or audio frame that starts at or after the payload's first byte.
   */
  public long pts() {
    return pts;
  }

  /** {@return the decoding time stamp, 33 bits at 90 kHz, or {@link #NO_STAMP}} */
  public long dts() {
    return dts;
  }

  /** {@return the latest SCR or PCR, 33 bits at 90 kHz; {@link #NO_STAMP} before the first} */
  public long scr() {
    return scr;
  }

  /** {@return the latest pack's mux_rate, in units of 50 bytes a second; 0 if there is none} */
  public int muxRate() {
    return muxRate;
  }

  /**
   * {@return where this packet starts in the stream} After {@link Demultiplexer#reset} to there,
   * the same demultiplexer gives this packet first, with the same payload and time stamps. (In a
   * transport stream, a piece that starts with the rest of a split PES header then includes that
   * rest.)
   */
  public long position() {
    return position;
  }
}
