package io.github.cl450.mpeg.system;

import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u32;
import static io.github.cl450.mpeg.io.Fields.u8;

import io.github.cl450.mpeg.system.syntax.SystemSyntax;

/** The 33-bit clock fields. Their marker bits are ignored, since some writers get them wrong. */
final class TimeStamps {
  private TimeStamps() {}

  /** Sets a packet's PTS and DTS from the header that lies between {@code at} and its payload. */
  static void read(byte[] data, int at, int payload, Packet into) {
    int field = payload;
    int flags = 0;
    if (SystemSyntax.hasPacketHeader(u8(data, at + 3))) {
      if (SystemSyntax.isMpeg2Packet(data, at)) {
        field = at + 9;
        flags = u8(data, at + 7) >> 6;
      } else {
        field = SystemSyntax.timeStampStart(data, at, payload);
        flags = u8(data, field) >> 4;
      }
    }
    into.pts = flags >= 2 && field + 5 <= payload ? stamp(data, field) : Packet.NO_STAMP;
    into.dts = flags == 3 && field + 10 <= payload ? stamp(data, field + 5) : Packet.NO_STAMP;
  }

  /** The SCR of the pack at {@code at}, without MPEG-2's extension. */
  static long scr(byte[] data, int at) {
    if (!SystemSyntax.isMpeg2Pack(data, at)) {
      return stamp(data, at + 4);
    }
    long bits = u32(data, at + 4) << 8 | u8(data, at + 8);
    return (bits >> 35 & 7) << 30 | (bits >> 19 & 0x7FFF) << 15 | (bits >> 3 & 0x7FFF);
  }

  /** The base of the PCR field at {@code at}. */
  static long pcr(byte[] data, int at) {
    return u32(data, at) << 1 | u8(data, at + 4) >> 7;
  }

  private static long stamp(byte[] data, int at) {
    return (data[at] >> 1 & 7L) << 30
        | (long) (u16(data, at + 1) >> 1) << 15
        | u16(data, at + 3) >> 1;
  }
}
