package io.github.cl450.mpeg.system;

import org.jspecify.annotations.Nullable;

/**
 * Takes bytes in any chunking and gives packets. The chunking never changes the packets, bad data
 * is skipped and never thrown, and memory stays bounded if {@link #next} is called until it gives
 * null after each {@link #write}. An instance is for one thread at a time. Do not implement this
 * interface: it may gain methods.
 */
public interface Demultiplexer {
  /** {@return a new demultiplexer for ISO 11172-1 system streams and MPEG-2 program streams} */
  static Demultiplexer system() {
    return new SystemDemultiplexer();
  }

  /**
   * {@return a new demultiplexer for MPEG-2 transport streams} Their packets may be 188, 192 or 204
   * bytes long, and PAT and PMT may be missing. A PES packet comes out in pieces, with its time
   * stamps on the first.
   */
  static Demultiplexer transport() {
    return new TransportDemultiplexer();
  }

  /**
   * Adds the next bytes of the stream, which are copied.
   *
   * @param data holds the bytes
   * @param offset the index of the first
   * @param length their number
   * @throws IllegalStateException after {@link #end} with no {@link #reset} since
   */
  void write(byte[] data, int offset, int length);

  /** Says that no bytes follow, so that {@link #next} gives what is left, even a cut packet. */
  void end();

  /**
   * Takes the next packet. A packet is held back until the first bytes after it, or {@link #end},
   * have confirmed its length. Padding and empty packets are never given.
   *
   * @return the packet, valid until the next call on this object; null if more bytes are needed or,
   *     after {@link #end}, none are left
   */
  @Nullable Packet next();

  /**
   * Drops the buffered bytes and the clock reference, for a seek. What is known of the streams (PAT
   * and PMT, for instance) is kept.
   *
   * @param position the position in the stream of the next byte written; any byte will do
   */
  void reset(long position);

  /** {@return how many bytes were junk, since this was made} Legal zero padding is not counted. */
  long skippedBytes();
}
