package io.github.cl450.mpeg.testing;

import io.github.cl450.mpeg.system.Packet;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Writes a system or program stream. Time stamps are at 90 kHz, or {@link Packet#NONE}. */
public final class SystemStreamWriter {
  /** A Video CD's, in units of 50 bytes a second. */
  public static final int MUX_RATE = 3528;

  private static final int SECTOR_BYTES = 2324;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final boolean mpeg2;

  private SystemStreamWriter(boolean mpeg2) {
    this.mpeg2 = mpeg2;
  }

  public static SystemStreamWriter mpeg1() {
    return new SystemStreamWriter(false);
  }

  public static SystemStreamWriter mpeg2() {
    return new SystemStreamWriter(true);
  }

  public SystemStreamWriter pack(long scr) {
    BitWriter header = new BitWriter().startCode(0xBA);
    if (mpeg2) {
      clock(header.code("01"), scr).bits(0, 9).code("1").bits(MUX_RATE, 22).code("11 11111 000");
    } else {
      clock(header.code("0010"), scr).code("1").bits(MUX_RATE, 22).code("1");
    }
    return raw(header.toBytes());
  }

  /** A packet with no time stamps. */
  public SystemStreamWriter packet(int streamId, byte[] payload) {
    return packet(streamId, payload, Packet.NO_STAMP, Packet.NO_STAMP);
  }

  public SystemStreamWriter packet(int streamId, byte[] payload, long pts, long dts) {
    int flags = pts == Packet.NO_STAMP ? 0 : dts == Packet.NO_STAMP ? 2 : 3;
    BitWriter header = new BitWriter();
    if (mpeg2) {
      header.bits(0x80, 8).bits(flags << 6, 8).bits(5L * Integer.bitCount(flags), 8);
    } else if (flags == 0) {
      header.bits(0x0F, 8);
    }
    if (flags >= 2) {
      clock(header.bits(flags, 4), pts);
    }
    if (flags == 3) {
      clock(header.bits(1, 4), dts);
    }
    byte[] fields = header.toBytes();
    return prefix(streamId, fields.length + payload.length).raw(fields).raw(payload);
  }

  /**
   * Any amount of one stream as Video CD packs of 2324 bytes, with the stamps on the first. The SCR
   * goes up from {@code scr} by 1200 a pack.
   */
  public SystemStreamWriter sectors(int streamId, byte[] data, long scr, long pts, long dts) {
    int room = SECTOR_BYTES - 48;
    for (int at = 0; at < data.length; at += room) {
      int end = size() + SECTOR_BYTES;
      byte[] payload = Arrays.copyOfRange(data, at, Math.min(data.length, at + room));
      pack(scr + 1200L * (at / room));
      packet(streamId, payload, at == 0 ? pts : Packet.NO_STAMP, at == 0 ? dts : Packet.NO_STAMP);
      padding(end - size());
    }
    return this;
  }

  /** A padding packet of this many bytes in all, at least 6. */
  public SystemStreamWriter padding(int length) {
    byte[] fill = new byte[length - 6];
    Arrays.fill(fill, (byte) 0xFF);
    return prefix(0xBE, fill.length).raw(fill);
  }

  public SystemStreamWriter endCode() {
    return raw(new BitWriter().startCode(0xB9).toBytes());
  }

  /** A start code and packet_length. */
  public SystemStreamWriter prefix(int streamId, int length) {
    if (length > 0xFFFF) {
      throw new IllegalArgumentException("too long for one packet: " + length);
    }
    return raw(new BitWriter().startCode(streamId).bits(length, 16).toBytes());
  }

  public SystemStreamWriter raw(byte[] data) {
    bytes.writeBytes(data);
    return this;
  }

  public int size() {
    return bytes.size();
  }

  public byte[] toBytes() {
    return bytes.toByteArray();
  }

  private static BitWriter clock(BitWriter to, long time) {
    return to.bits(time >> 30, 3).code("1").bits(time >> 15, 15).code("1").bits(time, 15).code("1");
  }
}
