package io.github.cl450.mpeg.disc.sector;

import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_1_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_2_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.MODE_2_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.RAW_BYTES;

import io.github.cl450.mpeg.disc.sector.Sector.Content;
import io.github.cl450.mpeg.io.ByteSource;
import java.io.IOException;

/** A run of evenly spaced slots in a file, each for one sector. See {@link SectorFinder}. */
public final class Sectors {
  /** A count that reaches past the end of any file. */
  public static final long ALL = 1L << 40;

  private final ByteSource file;

  /** The position of the first sector's user data. */
  private final long origin;

  private final int size;

  private final long limit;

  private Sectors(ByteSource file, long origin, int size, long limit) {
    this.file = file;
    this.origin = origin;
    this.size = size;
    this.limit = Math.max(0, limit);
  }

  /** The sectors of one size from {@code position} to the end of the file. */
  public static Sectors at(ByteSource file, long position, int size) {
    return new Sectors(file, position + SectorFormat.headerBytes(size), size, ALL);
  }

  /** How many slots the file holds. */
  public long count() {
    return file.seekable()
        ? Math.max(0, Math.min(limit, Math.floorDiv(file.size() - origin + size - 1, size)))
        : limit;
  }

  /** How many slots there are if the file is long enough. */
  public long limit() {
    return limit;
  }

  /** Whether the file ends before these do. */
  public boolean isCutShort() {
    return reach() < limit;
  }

  /** How many slots the file holds, and one more for a last sector that has slipped back. */
  long reach() {
    return Math.min(limit, count() + 1);
  }

  public int size() {
    return size;
  }

  public boolean seekable() {
    return file.seekable();
  }

  boolean hasSubheaders() {
    return size >= MODE_2_BYTES;
  }

  /** The position in the file of the first sector's first byte. */
  long start() {
    return origin - SectorFormat.headerBytes(size);
  }

  ByteSource file() {
    return file;
  }

  /** The slot in which a position of the file lies. */
  public long indexOf(long position) {
    return Math.max(0, position - origin) / size;
  }

  /** How many slots of the file precede these. */
  public long indexInFile() {
    return origin / size;
  }

  /** At most {@code length} slots from {@code first}, which is not negative. */
  public Sectors range(long first, long length) {
    return new Sectors(file, origin + first * size, size, Math.min(length, limit - first));
  }

  public Sectors from(long first) {
    return range(first, ALL);
  }

  /** These and all that follow them in the file. */
  public Sectors toEndOfFile() {
    return new Sectors(file, origin, size, ALL);
  }

  /** The slot at which others start, if they are of the same size and in the same file; else -1. */
  public long slotOf(Sectors others) {
    return others.file == file && others.size == size && others.origin >= origin
        ? (others.origin - origin) / size
        : -1;
  }

  Sectors through(ByteSource handle) {
    return new Sectors(handle, origin, size, limit);
  }

  /** A reader that fetches about so many sectors at a time. */
  public SectorReader reader(int readAhead) {
    return new SectorReader(file, origin, size, readAhead);
  }

  /** Looks at one slot. */
  public Sector sector(long slot) throws IOException {
    return slot < reach() ? reader(3).read(slot) : new Sector(0);
  }

  /** The stream in some slots, given in rising order. */
  public UserData userData(int[] slots, LossLog log) {
    return new UserData(this, slots, (long) slots.length * FORM_2_BYTES, log, true);
  }

  /** The 2048 bytes of a volume's logical sector; zeros where the file lacks them. */
  public byte[] block(long address) throws IOException {
    byte[] data = new byte[FORM_1_BYTES];
    long found = address < reach() ? AddressSearch.inVolume(this, address, address, false) : -1;
    long slot = found < 0 ? address : found;
    if (slot < reach()) {
      SectorReader reader = reader(3);
      Sector sector = reader.read(slot);
      // Without subheaders, 2336-byte sectors have nothing to find them by.
      boolean usable =
          sector.flaw != Flaw.SLIP && (sector.flaw != Flaw.UNREADABLE || size == MODE_2_BYTES);
      if (usable
          && sector.content != Content.PAST_END
          && (found < 0 || sector.address <= address)) {
        reader.copy(sector, 0, data, 0, data.length);
      }
    }
    return data;
  }

  /** The logical sector number in a slot's own header; negative if there is none. */
  public long address(long slot) throws IOException {
    return size < RAW_BYTES ? -1 : sector(slot).address;
  }

  /**
   * The slots of some of a volume's logical sectors, even if whole sectors before or among them
   * were lost or added.
   *
   * @param guess where they start if the headers do not tell
   */
  public Sectors span(long address, long length, long guess) throws IOException {
    long first = AddressSearch.inVolume(this, address, guess, true);
    if (first < 0 || length <= 0 || length > ALL / 2) {
      return range(first < 0 ? guess : first, length);
    }
    long last = locate(address + length - 1, first + length - 1);
    return range(first, (address(last) >= address + length ? last : last + 1) - first);
  }

  /**
   * The slot of a logical sector, or of the next that is there; the guess if the headers do not
   * tell.
   */
  public long locate(long address, long guess) throws IOException {
    long slot = AddressSearch.find(this, address, guess, true);
    return slot < 0 ? guess : slot;
  }
}
