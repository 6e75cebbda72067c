package io.github.cl450.mpeg.foreign;

import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u32;
import static io.github.cl450.mpeg.io.Fields.u8;

import org.jspecify.annotations.Nullable;

/** Tells other audio codecs by a frame header whose length leads to another like it. */
public final class ForeignAudio {
  private static final int HEADER_BYTES = 8;
  private static final int AC_3_SYNC = 0x0B77;
  private static final long DTS_SYNC = 0x7FFE8001L;
  private static final int[] AC_3_KBITS = {
    32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 448, 512, 576, 640
  };
  private static final int[] AC_3_RATES = {48_000, 44_100, 32_000};

  private ForeignAudio() {}

  /** The codec of a packet's payload or a file's first bytes; null if it is none of these. */
  public static @Nullable String codec(byte[] data, int offset, int length) {
    int end = offset + length;
    for (int at = offset; at + HEADER_BYTES <= end; at++) {
      int next = at + frameLength(data, at);
      boolean alone = at == offset && next == end;
      if (next >= at + HEADER_BYTES
          && (alone || (next + HEADER_BYTES <= end && repeats(data, at, next)))) {
        return switch (u8(data, at)) {
          case 0xFF -> "AAC";
          case 0x0B -> isEnhanced(data, at) ? "E-AC-3" : "AC-3";
          default -> "DTS";
        };
      }
    }
    return null;
  }

  private static boolean repeats(byte[] data, int at, int next) {
    // AC-3 has a checksum where the others have their fixed fields.
    int mask = u16(data, at) == AC_3_SYNC ? 0xFFFF0000 : 0xFFFFFFF0;
    return ((u32(data, at) ^ u32(data, next)) & mask) == 0 && frameLength(data, next) > 0;
  }

  /** 0 if no header is there. */
  private static int frameLength(byte[] data, int at) {
    if ((u16(data, at) & 0xFFF6) == 0xFFF0 && (data[at + 2] >> 2 & 15) < 13) { // ADTS
      return (int) (u32(data, at + 3) >> 13) & 0x1FFF;
    }
    if (u32(data, at) == DTS_SYNC) {
      return 1 + ((int) (u32(data, at + 4) >> 4) & 0x3FFF);
    }
    if (u16(data, at) != AC_3_SYNC || u8(data, at + 5) >> 3 > 16) { // bsid
      return 0;
    }
    if (isEnhanced(data, at)) {
      return 2 * (1 + (u16(data, at + 2) & 0x7FF));
    }
    int rate = u8(data, at + 4) >> 6; // fscod
    int size = data[at + 4] & 0x3F; // frmsizecod
    return rate == 3 || size / 2 >= AC_3_KBITS.length
        ? 0
        : 2 * (AC_3_KBITS[size / 2] * 96_000 / AC_3_RATES[rate] + (rate == 1 ? size & 1 : 0));
  }

  private static boolean isEnhanced(byte[] data, int at) {
    return u8(data, at + 5) >> 3 > 10;
  }
}
