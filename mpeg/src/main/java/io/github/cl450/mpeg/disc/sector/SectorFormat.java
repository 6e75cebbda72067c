package io.github.cl450.mpeg.disc.sector;

import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u32;
import static io.github.cl450.mpeg.io.Fields.u8;

/**
 * The shape of a CD-ROM XA sector: 12 bytes of sync, 4 of address and mode, a 4-byte subheader
 * twice, 2324 of user data (Form 2) and 4 of EDC. Images may leave out the first 16, keep only the
 * user data, or add 96 bytes of subchannel data.
 *
 * <p>Every method takes the index of the user data, and the caller sees to the bounds.
 */
public final class SectorFormat {
  public static final int FORM_1_BYTES = 2048;
  public static final int FORM_2_BYTES = 2324;
  public static final int MODE_2_BYTES = 2336;
  public static final int RAW_BYTES = 2352;
  public static final int SUBCHANNEL_BYTES = 96;
  public static final int WITH_SUBCHANNEL_BYTES = RAW_BYTES + SUBCHANNEL_BYTES;

  static final int RAW_HEADER_BYTES = 24;
  static final int SUBHEADER_BYTES = 8;

  // The bits of the submode.
  static final int END_OF_RECORD = 0x01;
  static final int VIDEO = 0x02;
  static final int AUDIO = 0x04;
  static final int DATA = 0x08;
  static final int TRIGGER = 0x10;
  static final int FORM_2 = 0x20;
  static final int REAL_TIME = 0x40;
  static final int END_OF_FILE = 0x80;

  private static final String SYNC = "\0\377\377\377\377\377\377\377\377\377\377\0";
  private static final int CHANNELS = 32;

  private SectorFormat() {}

  /** The sizes of sectors that have a subheader, the commonest first. */
  public static int[] framedSizes() {
    return new int[] {RAW_BYTES, MODE_2_BYTES, WITH_SUBCHANNEL_BYTES};
  }

  /** How many bytes precede the user data in a sector of some size. */
  static int headerBytes(int size) {
    return size >= RAW_BYTES ? RAW_HEADER_BYTES : size >= MODE_2_BYTES ? SUBHEADER_BYTES : 0;
  }

  /** The sync pattern and a mode. Stuffing can look like the first, but not like both. */
  static boolean hasSync(byte[] data, int at) {
    return data[at - 23] == -1
        && hasTag(data, at - RAW_HEADER_BYTES, at, SYNC)
        && (u8(data, at - 9) & 0x1F) <= 2;
  }

  static int mode(byte[] data, int at) {
    return data[at - 9] & 3;
  }

  static long address(byte[] data, int at) {
    return Addresses.ofBcd(data, at - 12);
  }

  /** Two equal copies that name a form and a channel, and are not one short pattern repeated. */
  static boolean hasSubheader(byte[] data, int at) {
    return data[at - 6] == data[at - 2]
        && (data[at - 6] & (FORM_2 | DATA)) != 0
        && u32(data, at - 8) == u32(data, at - 4)
        && u8(data, at - 7) < CHANNELS
        && u16(data, at - 8) != u16(data, at - 6);
  }

  static boolean hasHeader(byte[] data, int at) {
    return hasSync(data, at) || hasSubheader(data, at);
  }

  static boolean hasPack(byte[] data, int at) {
    return data[at + 3] == (byte) 0xBA && u32(data, at) == 0x1BA;
  }
}
