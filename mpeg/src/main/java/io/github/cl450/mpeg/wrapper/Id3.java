package io.github.cl450.mpeg.wrapper;

import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u32;
import static io.github.cl450.mpeg.io.Fields.u8;

/** The header of an ID3v2 tag. */
public final class Id3 {
  public static final int HEADER_BYTES = 10;

  /** The length of an ID3v1 tag, which ends a file. */
  public static final int VERSION_1_BYTES = 128;

  private Id3() {}

  /** The length of the whole tag whose header lies at an index; 0 if none does. */
  public static int length(byte[] data, int at) {
    int major = u8(data, at + 3);
    if (!hasTag(data, at, data.length, "ID3")
        || major < 2
        || major > 4
        || u8(data, at + 4) == 0xFF
        || (u32(data, at + 6) & 0x8080_8080L) != 0) {
      return 0;
    }
    boolean hasFooter = (data[at + 5] & 0x10) != 0;
    return synchsafe(data, at + 6) + (hasFooter ? 2 : 1) * HEADER_BYTES;
  }

  /** A number of four times seven bits. */
  public static int synchsafe(byte[] data, int at) {
    int value = 0;
    for (int i = at; i < at + 4; i++) {
      value = value << 7 | (data[i] & 0x7F);
    }
    return value;
  }
}
