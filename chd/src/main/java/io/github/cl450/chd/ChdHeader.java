package io.github.cl450.chd;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** The start of a CHD file. Its data is cut into hunks, and a CD's hunks into frames. */
final class ChdHeader {
  static final int SECTOR_BYTES = 2352;

  /** A sector, padded if it is not raw, and its subchannel data. */
  static final int FRAME_BYTES = SECTOR_BYTES + 96;

  static final int CODECS = 4;

  /** More than any CD has: 111 minutes. */
  private static final int MAX_FRAMES = 500_000;

  /** The most that chdman allows. */
  private static final int MAX_HUNK_BYTES = 1 << 20;

  private static final int BYTES = 124;
  private static final int VERSION = 5;
  private static final int SHA1_BYTES = 20;

  private final ByteBuffer fields;

  private ChdHeader(byte[] bytes) {
    fields = ByteBuffer.wrap(bytes);
  }

  static ChdHeader read(ByteSource file) throws IOException {
    ChdHeader header = new ChdHeader(ByteSources.readPadded(file, 0, BYTES));
    int version = header.fields.getInt(12);
    if (version >= 1 && version < VERSION) {
      // chdman no longer reads the first two versions.
      throw new MpegException(
          version < 3 ? MpegException.Kind.NOT_MPEG : MpegException.Kind.UNSUPPORTED_CHD,
          "this is a CHD image of the old version "
              + version
              + (version < 3 ? ", which has no CDs" : ""),
          12);
    }
    if (file.size() < BYTES) {
      throw damaged("it is cut short in its header");
    }
    if (version != VERSION) {
      throw new MpegException(
          "this is a CHD image of the unknown version "
              + Integer.toUnsignedString(version)
              + "; unpack it with chdman extractcd",
          12);
    }
    return header;
  }

  /** Call it before asking about frames or hunks. */
  void checkIsCd() throws MpegException {
    byte[] parent = sha1At(104);
    if (!isUnset(parent)) {
      throw new MpegException(
          MpegException.Kind.NEEDS_PARENT_CHD,
          "this CHD image holds only its differences from a parent, whose SHA-1 is "
              + HexFormat.of().formatHex(parent),
          104);
    }
    if (fields.getInt(60) != FRAME_BYTES || hunkBytes() <= 0 || hunkBytes() % FRAME_BYTES != 0) {
      throw damaged("its hunks are not whole CD frames");
    }
    if (hunkBytes() > MAX_HUNK_BYTES) {
      throw new MpegException(
          MpegException.Kind.LIMIT,
          "this CHD image's hunks are larger than the limit of 1 MiB",
          56);
    }
    if (frames() < 0 || frames() > MAX_FRAMES) {
      throw new MpegException(
          MpegException.Kind.LIMIT,
          "this CHD image has more than the limit of " + MAX_FRAMES + " sectors",
          32);
    }
  }

  static MpegException damaged(String why) {
    return new MpegException("this CHD image is damaged: " + why, 0);
  }

  boolean isCompressed() {
    return fields.getInt(16) != 0;
  }

  /** The four characters that name a codec. */
  String codec(int index) {
    return new String(fields.array(), 16 + 4 * index, 4, StandardCharsets.ISO_8859_1);
  }

  long frames() {
    return Math.floorDiv(fields.getLong(32), FRAME_BYTES);
  }

  long mapPosition() {
    return fields.getLong(40);
  }

  long metadataPosition() {
    return fields.getLong(48);
  }

  int hunkBytes() {
    return fields.getInt(56);
  }

  int hunks() {
    return (int) ((fields.getLong(32) + hunkBytes() - 1) / hunkBytes());
  }

  /** The SHA-1 of the data. */
  byte[] dataSha1() {
    return sha1At(64);
  }

  /** The SHA-1 of {@link #dataSha1} and those of the metadata; unset if it is not compressed. */
  byte[] wholeSha1() {
    return sha1At(84);
  }

  static boolean isUnset(byte[] sha1) {
    return Arrays.equals(sha1, new byte[SHA1_BYTES]);
  }

  private byte[] sha1At(int at) {
    return Arrays.copyOfRange(fields.array(), at, at + SHA1_BYTES);
  }
}
