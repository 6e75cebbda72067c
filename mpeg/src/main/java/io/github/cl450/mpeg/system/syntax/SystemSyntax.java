package io.github.cl450.mpeg.system.syntax;

import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u8;

/**
 * The shapes of pack, packet and transport headers, shared by the demultiplexers and by the code
 * that recognises a stream.
 */
public final class SystemSyntax {
  public static final int END_CODE = 0xB9;
  public static final int PACK = 0xBA;
  public static final int SYSTEM_HEADER = 0xBB;
  public static final int PROGRAM_STREAM_MAP = 0xBC;
  public static final int PRIVATE_STREAM_1 = 0xBD;
  public static final int PADDING_STREAM = 0xBE;

  /** The start code and packet_length. */
  public static final int PACKET_PREFIX_BYTES = 6;

  public static final int MAX_PACKET_BYTES = PACKET_PREFIX_BYTES + 0xFFFF;

  /** How many bytes {@link #packLength} and {@link #hasPackMarkers} look at. */
  public static final int PACK_FIELD_BYTES = 14;

  public static final int TRANSPORT_PACKET_BYTES = 188;
  public static final int SYNC_BYTE = 0x47;

  /** The standard allows 16. */
  private static final int MAX_STUFFING_BYTES = 2324;

  private SystemSyntax() {}

  /** Whether the four bytes at {@code at} are a start code of the system layer. */
  public static boolean isSystemStartCode(byte[] data, int at) {
    return u16(data, at) == 0 && data[at + 2] == 1 && u8(data, at + 3) >= END_CODE;
  }

  /** How far one 33-bit stamp lies after another, the shorter way round. */
  public static long stampDifference(long later, long earlier) {
    return ((later - earlier) << 31) >> 31;
  }

  public static boolean isMpeg2Pack(byte[] data, int at) {
    return (data[at + 4] & 0xC0) == 0x40;
  }

  /** The length of the pack header at {@code at}, or -1 if it is of neither standard. */
  public static int packLength(byte[] data, int at) {
    if (isMpeg2Pack(data, at)) {
      return 14 + (data[at + 13] & 7);
    }
    return (data[at + 4] & 0xF0) == 0x20 ? 12 : -1;
  }

  public static boolean hasPackMarkers(byte[] data, int at) {
    return isMpeg2Pack(data, at)
        ? (data[at + 4] & data[at + 6] & data[at + 8] & 4) != 0 && (data[at + 12] & 3) == 3
        : (data[at + 4] & data[at + 6] & data[at + 8] & data[at + 11] & 1) != 0;
  }

  /** Whether packets of this stream have a header, with any time stamps, before their payload. */
  public static boolean hasPacketHeader(int streamId) {
    return streamId == PRIVATE_STREAM_1 || (streamId >= 0xC0 && streamId <= 0xEF);
  }

  /** Whether the packet at {@code at}, which has a header, has MPEG-2's. */
  public static boolean isMpeg2Packet(byte[] data, int at) {
    return (data[at + PACKET_PREFIX_BYTES] & 0xC0) == 0x80;
  }

  /** The index of what follows the stuffing and buffer size of an MPEG-1 packet. */
  public static int timeStampStart(byte[] data, int at, int limit) {
    int field = at + PACKET_PREFIX_BYTES;
    int stuffingLimit = Math.min(limit, field + MAX_STUFFING_BYTES);
    while (field < stuffingLimit && data[field] == (byte) 0xFF) {
      field++;
    }
    return field < limit && (data[field] & 0xC0) == 0x40 ? field + 2 : field;
  }

  /**
   * The index of the payload of the packet at {@code at}, which lies past {@code limit} if the
   * header is cut; -1 if the header is of neither standard.
   */
  public static int payloadStart(byte[] data, int at, int limit) {
    if (!hasPacketHeader(u8(data, at + 3))) {
      return at + PACKET_PREFIX_BYTES;
    }
    int field = timeStampStart(data, at, limit);
    if (field >= limit) {
      return limit + 1;
    }
    if (isMpeg2Packet(data, at)) {
      return at + 9 > limit ? at + 9 : at + 9 + u8(data, at + 8);
    }
    return switch (u8(data, field) >> 4) {
      case 2 -> field + 5;
      case 3 -> field + 10;
      default -> data[field] == 0x0F ? field + 1 : -1;
    };
  }

  /** Whether the four bytes at {@code at} can be the header of a transport packet. */
  public static boolean isTransportHeader(byte[] data, int at) {
    return data[at] == SYNC_BYTE && (data[at + 3] & 0x30) != 0; // adaptation_field_control
  }

  /** The index of a transport packet's payload; at or past its end if it has none. */
  public static int transportPayloadStart(byte[] data, int at) {
    return switch (data[at + 3] & 0x30) {
      case 0x10 -> at + 4;
      case 0x30 -> at + 5 + u8(data, at + 4);
      default -> at + TRANSPORT_PACKET_BYTES;
    };
  }

  /**
   * The distance (188, 192 or 204) at which {@code count} more transport headers follow the one at
   * {@code at}, or as many as lie before {@code limit}; 0 if they do not.
   */
  public static int transportStride(byte[] data, int at, int limit, int count) {
    if (repeats(data, at, limit, count, 188)) {
      return 188;
    }
    if (repeats(data, at, limit, count, 192)) {
      return 192;
    }
    return repeats(data, at, limit, count, 204) ? 204 : 0;
  }

  /** The same test for one distance. */
  public static boolean repeats(byte[] data, int at, int limit, int count, int stride) {
    for (int i = 0; i <= count && at + i * stride + 4 <= limit; i++) {
      if (!isTransportHeader(data, at + i * stride)) {
        return false;
      }
    }
    return true;
  }
}
