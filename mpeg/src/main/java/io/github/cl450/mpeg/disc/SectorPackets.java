package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u8;

import io.github.cl450.mpeg.system.syntax.SystemSyntax;

/** Walks the packets of a pack that fills one sector. */
final class SectorPackets {
  private SectorPackets() {}

  /** The index of the first packet; -1 if the sector starts with no pack or packet. */
  static int first(byte[] sector) {
    boolean pack = SystemSyntax.isSystemStartCode(sector, 0) && u8(sector, 3) == SystemSyntax.PACK;
    return packetAt(sector, pack ? SystemSyntax.packLength(sector, 0) : 0);
  }

  /** The index of the packet after one, or -1. */
  static int next(byte[] sector, int at) {
    return packetAt(sector, end(sector, at));
  }

  static int end(byte[] sector, int at) {
    return at + SystemSyntax.PACKET_PREFIX_BYTES + u16(sector, at + 4);
  }

  /** The number, 0 to 31, of a packet's audio stream; -1 if it is of another kind. */
  static int audioStream(byte[] sector, int at) {
    return (sector[at + 3] & 0xE0) == 0xC0 ? sector[at + 3] & 0x1F : -1;
  }

  static boolean isVideo(byte[] sector, int at) {
    return (sector[at + 3] & 0xF0) == 0xE0;
  }

  private static int packetAt(byte[] sector, int at) {
    boolean packet =
        at >= 0
            && at + SystemSyntax.PACKET_PREFIX_BYTES <= sector.length
            && SystemSyntax.isSystemStartCode(sector, at)
            && u8(sector, at + 3) > SystemSyntax.PACK;
    return packet ? at : -1;
  }
}
