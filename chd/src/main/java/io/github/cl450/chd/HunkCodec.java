package io.github.cl450.chd;

import static io.github.cl450.chd.ChdHeader.FRAME_BYTES;
import static io.github.cl450.chd.ChdHeader.SECTOR_BYTES;

import io.github.cl450.mpeg.MpegException;
import java.util.zip.DataFormatException;

/** The codecs for CDs. Each packs all of a hunk's sectors, and then all its subchannel data. */
enum HunkCodec {
  CDLZ,
  CDZL,
  CDZS,
  CDFL;

  private static final int SUBCHANNEL_BYTES = FRAME_BYTES - SECTOR_BYTES;

  static HunkCodec named(String tag) throws MpegException {
    return switch (tag) {
      case "cdlz" -> CDLZ;
      case "cdzl" -> CDZL;
      case "cdfl" -> CDFL;
      case "cdzs" -> {
        Compression.checkZstandardRuns();
        yield CDZS;
      }
      default ->
          throw new MpegException(
              MpegException.Kind.UNSUPPORTED_CHD,
              "this CHD image uses the codec \""
                  + tag.replaceAll("[^ -~]", "?")
                  + "\", which is not one for CDs",
              16);
    };
  }

  void unpack(byte[] packed, byte[] hunk) throws DataFormatException {
    int frames = hunk.length / FRAME_BYTES;
    byte[] sectors = new byte[frames * SECTOR_BYTES];
    byte[] subchannels = new byte[frames * SUBCHANNEL_BYTES];
    int end =
        this == CDFL ? FlacFrames.decode(packed, sectors) : unpackSectors(packed, frames, sectors);
    (this == CDZS ? Compression.ZSTANDARD : Compression.DEFLATE)
        .unpack(packed, end, packed.length - end, subchannels);
    interleave(sectors, subchannels, hunk);
  }

  private static void interleave(byte[] sectors, byte[] subchannels, byte[] hunk) {
    for (int i = 0; i < hunk.length / FRAME_BYTES; i++) {
      System.arraycopy(sectors, i * SECTOR_BYTES, hunk, i * FRAME_BYTES, SECTOR_BYTES);
      System.arraycopy(
          subchannels,
          i * SUBCHANNEL_BYTES,
          hunk,
          i * FRAME_BYTES + SECTOR_BYTES,
          SUBCHANNEL_BYTES);
    }
  }

  /**
   * Reads a bit for each sector whose sync and ECC were left out, a length, and the sectors.
   *
   * @return the index of what follows
   */
  private int unpackSectors(byte[] packed, int frames, byte[] sectors) throws DataFormatException {
    int flagBytes = (frames + 7) / 8;
    int start = flagBytes + (frames * FRAME_BYTES < 1 << 16 ? 2 : 3);
    int length = 0;
    for (int at = flagBytes; at < Math.min(start, packed.length); at++) {
      length = length << 8 | (packed[at] & 0xFF);
    }
    if (start + length > packed.length) {
      throw new DataFormatException("cut short");
    }
    (this == CDLZ ? Compression.LZMA : this == CDZS ? Compression.ZSTANDARD : Compression.DEFLATE)
        .unpack(packed, start, length, sectors);
    for (int i = 0; i < frames; i++) {
      if ((packed[i / 8] >> (i % 8) & 1) != 0) {
        Ecc.restore(sectors, i * SECTOR_BYTES);
      }
    }
    return start + length;
  }
}
