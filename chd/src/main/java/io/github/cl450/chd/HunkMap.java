package io.github.cl450.chd;

import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;

/** Says where each hunk is stored, and how. */
final class HunkMap {
  /**
   * A stored hunk.
   *
   * @param kind the index of its codec, or one of the constants
   * @param crc of its unpacked bytes; -1 if the map has none
   */
  record StoredHunk(int kind, long position, int length, int crc) {}

  static final int UNCOMPRESSED = 4;

  /** Never written, in a file that is not compressed. */
  static final int ZEROS = -1;

  private static final int SELF = 5;
  private static final int SHORT_RUN = 7;
  private static final int LONG_RUN = 8;
  private static final int SAME_SELF = 9;
  private static final int NEXT_SELF = 10;

  private static final int HEADER_BYTES = 16;

  /** An entry as the map's CRC sees it, which is more than it can take in the file. */
  private static final int ENTRY_BYTES = 12;

  private static final int MAX_CODE_BYTES = 32;

  private HunkMap() {}

  /** A hunk that repeats an earlier one is the same object. */
  static StoredHunk[] read(ByteSource file, ChdHeader header) throws IOException {
    if (!header.isCompressed()) {
      return plain(bytes(file, header.mapPosition(), Integer.BYTES * header.hunks()), header);
    }
    ByteBuffer fields = bytes(file, header.mapPosition(), HEADER_BYTES);
    int length = fields.getInt(0);
    try {
      if (length < 0 || length > MAX_CODE_BYTES + ENTRY_BYTES * header.hunks()) {
        throw new DataFormatException("too long");
      }
      ChdBits bits = new ChdBits(bytes(file, header.mapPosition() + HEADER_BYTES, length).array());
      return compressed(fields, bits, header);
    } catch (DataFormatException e) {
      throw ChdHeader.damaged("its map of hunks is unreadable (" + e.getMessage() + ")");
    }
  }

  private static ByteBuffer bytes(ByteSource file, long position, int length) throws IOException {
    if (position <= 0 || position > file.size() - length) {
      throw ChdHeader.damaged("it is cut short or unfinished, and lacks its map of hunks");
    }
    return ByteBuffer.wrap(ByteSources.readPadded(file, position, length));
  }

  private static StoredHunk[] plain(ByteBuffer map, ChdHeader header) {
    StoredHunk[] hunks = new StoredHunk[header.hunks()];
    for (int i = 0; i < hunks.length; i++) {
      long position = Integer.toUnsignedLong(map.getInt()) * header.hunkBytes();
      hunks[i] =
          new StoredHunk(position == 0 ? ZEROS : UNCOMPRESSED, position, header.hunkBytes(), -1);
    }
    return hunks;
  }

  /** All the kinds come first, and then for each hunk what its kind needs. */
  private static StoredHunk[] compressed(ByteBuffer fields, ChdBits bits, ChdHeader header)
      throws DataFormatException {
    long position = fields.getLong(4) >>> Short.SIZE;
    int lengthBits = fields.get(12);
    int selfBits = fields.get(13);
    if (lengthBits < 0 || lengthBits > 24 || selfBits < 0 || selfBits > 24) {
      throw new DataFormatException("fields too wide");
    }
    byte[] kinds = kinds(bits, header.hunks());
    StoredHunk[] hunks = new StoredHunk[kinds.length];
    ByteBuffer entry = ByteBuffer.allocate(ENTRY_BYTES);
    int crc = Crc16.INITIAL;
    int self = 0;
    for (int i = 0; i < hunks.length; i++) {
      int kind = kinds[i];
      if (kind <= UNCOMPRESSED) {
        int length = kind == UNCOMPRESSED ? header.hunkBytes() : bits.read(lengthBits);
        hunks[i] = new StoredHunk(kind, position, length, bits.read(Short.SIZE));
        entry.putInt(0, kind << 24 | length).putLong(4, position << Short.SIZE | hunks[i].crc);
        position += length;
      } else if (kind == SELF || kind == SAME_SELF || kind == NEXT_SELF) {
        self = kind == SELF ? bits.read(selfBits) : kind == NEXT_SELF ? self + 1 : self;
        if (self >= i) {
          throw new DataFormatException("a hunk repeats one that is yet to come");
        }
        hunks[i] = hunks[self];
        entry.putInt(0, SELF << 24).putLong(4, (long) self << Short.SIZE);
      } else {
        throw new DataFormatException("a hunk is in a parent that is not named");
      }
      crc = Crc16.update(crc, entry.array());
    }
    if (crc != fields.getChar(10)) {
      throw new DataFormatException("wrong checksum");
    }
    return hunks;
  }

  private static byte[] kinds(ChdBits bits, int count) throws DataFormatException {
    MapCode code = new MapCode(bits);
    byte[] kinds = new byte[count];
    int kind = 0;
    for (int i = 0; i < count; ) {
      int symbol = code.read(bits);
      int run = 1;
      if (symbol == SHORT_RUN) {
        run = 3 + code.read(bits);
      } else if (symbol == LONG_RUN) {
        run = 19 + (code.read(bits) << 4) + code.read(bits);
      } else {
        kind = symbol;
      }
      for (; run > 0 && i < count; run--) {
        kinds[i++] = (byte) kind;
      }
    }
    return kinds;
  }
}
