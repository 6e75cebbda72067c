package io.github.cl450.mpeg.testing;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Writes raw Mode 2 sectors one by one, from logical sector 0 on, each with its EDC. */
public final class SectorWriter {
  // Submode and coding.
  public static final int FORM_1 = 0x0800;
  public static final int EMPTY = 0x2000;
  public static final int MPEG_VIDEO = 0x620F;
  public static final int MPEG_AUDIO = 0x647F;
  public static final int ADPCM = 0x6401;
  public static final int END_OF_FILE = 0x8000;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  public SectorWriter add(int file, int channel, int kind, byte[] data) {
    int subheader = file << 24 | channel << 16 | kind;
    ByteBuffer sector = ByteBuffer.wrap(header(count()));
    sector.putInt(16, subheader).putInt(20, subheader).put(24, data);
    int end = (kind & EMPTY) != 0 ? 2348 : 2072;
    int edc = 0;
    for (int i = 16; i < end; i++) {
      edc ^= sector.get(i) & 0xFF;
      for (int bit = 0; bit < 8; bit++) {
        edc = edc >>> 1 ^ (edc & 1) * 0xD8018001;
      }
    }
    out.writeBytes(sector.order(LITTLE_ENDIAN).putInt(end, edc).array());
    return this;
  }

  /** Adds bytes in as many sectors as they take. */
  public SectorWriter addAll(int file, int channel, int kind, byte[] data) {
    int size = (kind & EMPTY) != 0 ? VideoCdWriter.USER_BYTES : 2048;
    for (int at = 0; at < data.length; at += size) {
      add(file, channel, kind, Arrays.copyOfRange(data, at, at + size));
    }
    return this;
  }

  /** Adds sectors of zeros until there are so many. */
  public SectorWriter padTo(int sectors, int kind) {
    while (count() < sectors) {
      add(0, 0, kind, new byte[0]);
    }
    return this;
  }

  /** Adds a CD-i's label as sector 16, a path table, and a root directory of some records. */
  public SectorWriter cdIVolume(byte[]... records) {
    ByteBuffer label = ByteBuffer.allocate(2048).put(Bytes.of("\1CD-I \1"));
    padTo(16, EMPTY).add(0, 0, FORM_1, label.putInt(136, 10).putInt(148, 17).array());
    add(0, 0, FORM_1, ByteBuffer.allocate(10).put((byte) 1).putInt(2, 18).array());
    byte[] own = cdIRecord("\0", 18, 0);
    own[38] = (byte) 0x80;
    return add(0, 0, FORM_1, Bytes.join(own, Bytes.join(records)));
  }

  /** The directory record of a CD-i's file. */
  public static byte[] cdIRecord(String name, int first, int fileNumber) {
    int systemUse = (34 + name.length()) & ~1;
    ByteBuffer record = ByteBuffer.allocate(systemUse + 10).put((byte) (systemUse + 10));
    record.putInt(6, first).putInt(14, 2048).put(32, (byte) name.length()).put(33, Bytes.of(name));
    return record.put(systemUse + 8, (byte) fileNumber).array();
  }

  public int count() {
    return out.size() / VideoCdWriter.RAW_BYTES;
  }

  public byte[] toBytes() {
    return out.toByteArray();
  }

  /** A raw sector that has only its sync pattern, address and mode. */
  static byte[] header(int number) {
    byte[] sector = new byte[VideoCdWriter.RAW_BYTES];
    Arrays.fill(sector, 1, 11, (byte) 0xFF);
    return ByteBuffer.wrap(sector).put(12, VideoCdWriter.address(number)).put(15, (byte) 2).array();
  }
}
