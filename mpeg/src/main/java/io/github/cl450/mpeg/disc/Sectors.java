package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.io.Fields.findStartCode;
import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u32;
import static io.github.cl450.mpeg.io.Fields.u8;

import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.io.SystemSyntax;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A run of CD-ROM XA sectors in a file. A whole sector is 12 bytes of sync, 4 of address and mode,
 * a 4-byte subheader twice, 2324 of user data (Form 2) and 4 of EDC. Images may leave out the first
 * 16 or add 96 of subchannel data.
 */
public final class Sectors {
  static final int FORM_1_BYTES = 2048;
  static final int FORM_2_BYTES = 2324;
  static final int MODE_2_BYTES = 2336;
  static final int RAW_BYTES = 2352;
  static final int WITH_SUBCHANNEL_BYTES = 2448;

  /** Two seconds: the gap before a track, and the address of logical sector 0. */
  static final int PREGAP = 150;

  static final String SYNC = "\0\377\377\377\377\377\377\377\377\377\377\0";
  static final int[] FRAMED_SIZES = {RAW_BYTES, MODE_2_BYTES, WITH_SUBCHANNEL_BYTES};

  /** A count that reaches past the end of any file. */
  private static final long ALL = 1L << 40;

  /** How many sectors without MPEG data are passed at either end of a movie: a minute's worth. */
  private static final int MAX_EMPTY_EDGE = 4500;

  private static final int RAW_HEADER_BYTES = 24;
  private static final int SUBHEADER_BYTES = 8;
  private static final int FORM_2 = 0x20;
  private static final int REAL_TIME = 0x40;
  private static final String PACK_START_CODE = "\0\0\1\272";

  private final ByteSource file;

  /** The position of the first sector's user data. */
  private final long origin;

  private final int size;
  private final long count;

  private Sectors(ByteSource file, long origin, int size, long count) {
    this.file = file;
    this.origin = origin;
    this.size = size;
    long held = file.seekable() ? Math.floorDiv(file.size() - origin + size - 1, size) : ALL;
    this.count = Math.max(0, Math.min(count, held));
  }

  /** The sectors of one size from {@code position} to the end of the file. */
  static Sectors at(ByteSource file, long position, int size) {
    int header = size >= RAW_BYTES ? RAW_HEADER_BYTES : size == MODE_2_BYTES ? SUBHEADER_BYTES : 0;
    return new Sectors(file, position + header, size, ALL);
  }

  /** The whole file's sectors, if the packs at or just after a position are framed; else null. */
  public static @Nullable Sectors around(ByteSource file, long position) throws IOException {
    long from = Math.max(0, position - RAW_HEADER_BYTES);
    byte[] data = new byte[3 * WITH_SUBCHANNEL_BYTES];
    int length = ByteSources.readFully(file, from, data, 0, data.length);
    for (int at = SUBHEADER_BYTES; (at = findStartCode(data, at, length)) >= 0; at += 3) {
      if (hasTag(data, at, length, PACK_START_CODE) && isFramed(data, at)) {
        for (int size : FRAMED_SIZES) {
          boolean onlySector = length < data.length && at + size > length;
          if (onlySector || (at + size <= length && isFramed(data, at + size))) {
            return new Sectors(file, (from + at) % size, size, ALL);
          }
        }
      }
    }
    return null;
  }

  private static boolean isFramed(byte[] data, int userData) {
    int subheader = userData - SUBHEADER_BYTES;
    return (userData >= RAW_HEADER_BYTES
            && hasTag(data, userData - RAW_HEADER_BYTES, userData, SYNC))
        || (u32(data, subheader) == u32(data, subheader + 4)
            && (data[subheader + 2] & FORM_2) != 0
            && u8(data, subheader + 1) < 32); // channel number
  }

  /** The user data of a movie whose first pack is known, without the empty sectors around it. */
  public ByteSource movieFrom(long position) throws IOException {
    Sectors rest = range(indexOf(position), ALL);
    return (file.seekable() ? rest.withoutEmptyEnd() : rest).userData();
  }

  long count() {
    return count;
  }

  int size() {
    return size;
  }

  /** The sector in which a position of the file lies. */
  long indexOf(long position) {
    return Math.max(0, position - origin) / size;
  }

  /** At most {@code length} sectors from {@code first}, which is not negative. */
  Sectors range(long first, long length) {
    return new Sectors(file, origin + first * size, size, Math.min(length, count - first));
  }

  Sectors from(long first) {
    return range(first, ALL);
  }

  /** The same sectors, through another handle on the file. */
  Sectors through(ByteSource handle) {
    return new Sectors(handle, origin, size, count);
  }

  ByteSource userData() {
    return new UserData(file, origin, size, count);
  }

  /** A sector's first 2048 bytes of user data; zeros where the file has none. */
  byte[] form1(long index) throws IOException {
    byte[] data = new byte[FORM_1_BYTES];
    read(index, data);
    return data;
  }

  private int read(long index, byte[] into) throws IOException {
    return index < count
        ? ByteSources.readFully(file, origin + index * size, into, 0, into.length)
        : 0;
  }

  boolean startsPack(long index) throws IOException {
    byte[] data = new byte[PACK_START_CODE.length()];
    return hasTag(data, 0, read(index, data), PACK_START_CODE);
  }

  /** Whether a sector belongs to a movie or an item, and not to a gap or the file system. */
  boolean isRealTime(long index) throws IOException {
    long subheader = origin + index * size - SUBHEADER_BYTES;
    if (size < MODE_2_BYTES || subheader < 0) {
      return startsPack(index);
    }
    byte[] data = ByteSources.readPadded(file, subheader, SUBHEADER_BYTES + 4);
    return hasTag(data, SUBHEADER_BYTES, data.length, PACK_START_CODE)
        || (isFramed(data, SUBHEADER_BYTES) && (data[2] & REAL_TIME) != 0);
  }

  /** The logical sector number in a sector's own header; -1 if the image leaves that out. */
  long address(long index) throws IOException {
    long sector = origin + index * size - RAW_HEADER_BYTES;
    if (size < RAW_BYTES || sector < 0) {
      return -1;
    }
    byte[] header = ByteSources.readPadded(file, sector, RAW_HEADER_BYTES);
    return hasTag(header, 0, header.length, SYNC) ? Addresses.ofBcd(header, SYNC.length()) : -1;
  }

  /** The first sector with MPEG data; -1 if there is none near the start. */
  long firstMpegSector() throws IOException {
    for (long index = 0; index < Math.min(count, MAX_EMPTY_EDGE); index++) {
      if (hasStartCode(index, SystemSyntax.PACK, 0xFF)) {
        return index;
      }
    }
    return -1;
  }

  boolean hasStartCode(long index, int lowest, int highest) throws IOException {
    byte[] data = new byte[FORM_2_BYTES];
    int length = read(index, data);
    for (int at = 0; (at = findStartCode(data, at, length - 1)) >= 0; at += 3) {
      if (u8(data, at + 3) >= lowest && u8(data, at + 3) <= highest) {
        return true;
      }
    }
    return false;
  }

  Sectors withoutEmptyEnd() throws IOException {
    byte[] data = new byte[FORM_2_BYTES];
    byte[] zeros = new byte[FORM_2_BYTES];
    long end = count;
    for (; end > Math.max(0, count - MAX_EMPTY_EDGE); end--) {
      int length = read(end - 1, data);
      if (!Arrays.equals(data, 0, length, zeros, 0, length)) {
        break;
      }
    }
    return range(0, end);
  }
}
