package io.github.cl450.mpeg.disc.sector;

import static io.github.cl450.mpeg.disc.sector.SectorFinder.NONE;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.AUDIO;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.END_OF_FILE;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.END_OF_RECORD;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_1_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_2;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_2_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.MODE_2_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.RAW_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.RAW_HEADER_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.SUBHEADER_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.VIDEO;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.hasPack;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.hasSync;
import static io.github.cl450.mpeg.io.Fields.findStartCode;
import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u32;
import static io.github.cl450.mpeg.io.Fields.u8;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.END_CODE;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.SYSTEM_HEADER;

import io.github.cl450.mpeg.disc.sector.Sector.Content;
import io.github.cl450.mpeg.io.ByteSource;
import java.io.IOException;
import java.util.Arrays;

/**
 * Reads the sectors of a file, and tells what each holds and whether it is sound. For one thread.
 */
public final class SectorReader {
  private static final byte[] ZEROS = new byte[FORM_2_BYTES];

  /** How much of a sector must be text for it to be a ripper's marker, if the rest is zeros. */
  private static final int SHORTEST_MARKER = 8;

  private final FileWindow window;
  private final byte[] data;
  private final SectorFinder finder;
  private final Edc edc = new Edc();
  private final int size;

  SectorReader(ByteSource file, long origin, int size, int readAhead) {
    window = new FileWindow(file, readAhead * size);
    data = window.data;
    finder = new SectorFinder(window, origin, size);
    this.size = size;
  }

  public Sector read(long slot) throws IOException {
    if (size < MODE_2_BYTES) {
      return bare(finder.place(slot));
    }
    long position = finder.find(slot);
    if (position == NONE) {
      return headerless(slot);
    }
    Sector sector = framed(position);
    if (sector.content != Content.PAST_END && !sector.flaw.isUnreadable()) {
      checkStep(sector, slot);
    }
    return sector;
  }

  /** Whether a sound slot can be read without waiting for a pipe. */
  boolean isAtHand(long slot) {
    return window.loadedEnd() >= finder.place(slot + 3);
  }

  /** Copies user data, whatever the sector holds. */
  public void copy(Sector sector, int from, byte[] into, int offset, int length)
      throws IOException {
    System.arraycopy(data, window.load(sector.position + from, length), into, offset, length);
  }

  /** Whether a sector is Form 2 and has a start code in some range. */
  public boolean hasStartCode(Sector sector, int lowest, int highest) throws IOException {
    if (sector.content != Content.STREAM) {
      return false;
    }
    int start = window.load(sector.position, sector.length);
    for (int at = start; (at = findStartCode(data, at, start + sector.length - 1)) >= 0; at += 3) {
      if (u8(data, at + 3) >= lowest && u8(data, at + 3) <= highest) {
        return true;
      }
    }
    return false;
  }

  /** Whether a sector has a system header, as the first of a stream does. */
  public boolean startsStream(Sector sector) throws IOException {
    return hasStartCode(sector, SYSTEM_HEADER, SYSTEM_HEADER);
  }

  /** Whether a sector's submode ends a record or a file, or its data has an end code. */
  public boolean endsStream(Sector sector) throws IOException {
    return sector.has(END_OF_RECORD | END_OF_FILE) || hasStartCode(sector, END_CODE, END_CODE);
  }

  /** A number that rises with the SCR of a sector's pack; -1 if it starts with none. */
  public long clock(Sector sector) throws IOException {
    if (!sector.startsPack()) {
      return -1;
    }
    int at = window.load(sector.position + 4, 5);
    return u32(data, at) << 8 | u8(data, at + 4);
  }

  /** With no framing, an empty sector and one that was filled with zeros look the same. */
  private Sector bare(long position) throws IOException {
    int at = window.load(position, FORM_2_BYTES + 1);
    Sector sector = held(position);
    if (sector.content == Content.PAST_END) {
      return sector;
    }
    sector.startsPack = hasPack(data, at);
    if (size < FORM_2_BYTES) {
      sector.content = Content.FILE_DATA;
    } else if (!sector.cutByEnd && isMarker(at)) {
      sector.flaw = Flaw.UNREADABLE;
    } else if (!isZeros(at)) {
      sector.content = Content.STREAM;
    }
    return sector;
  }

  private Sector headerless(long slot) throws IOException {
    Sector sector = new Sector(finder.place(slot));
    if (window.fileEnd() < sector.position + size / 2) {
      sector.content = Content.PAST_END;
      return sector;
    }
    // Added bytes leave a slot without a sector now and then. The sector before tells of them.
    long before = finder.find(slot - 1);
    long after = finder.find(slot + 1);
    if (before == NONE || after == NONE || after - before >= 2L * size) {
      int at = window.load(sector.position, size / 2);
      sector.flaw = isZeros(at, size / 2 - RAW_HEADER_BYTES) ? Flaw.ZEROS : Flaw.UNREADABLE;
    }
    return sector;
  }

  private Sector held(long position) {
    Sector sector = new Sector(position);
    long rest = window.fileEnd() - Math.max(0, position);
    if (rest <= 0) {
      sector.content = Content.PAST_END;
    } else if (rest < FORM_2_BYTES) {
      sector.length = (int) rest;
      sector.cutByEnd = true;
    }
    return sector;
  }

  private Sector framed(long position) throws IOException {
    int at = window.load(position - RAW_HEADER_BYTES, size + RAW_HEADER_BYTES) + RAW_HEADER_BYTES;
    Sector sector = held(position);
    if (sector.content == Content.PAST_END) {
      return sector;
    }
    boolean sync = size >= RAW_BYTES && hasSync(data, at);
    sector.address = sync ? SectorFormat.address(data, at) : -1;
    sector.startsPack = hasPack(data, at);
    int subheader = (int) u32(data, at - SUBHEADER_BYTES);
    boolean isFill = subheader != 0 && subheader == Integer.rotateLeft(subheader, 8);
    if (sync && SectorFormat.mode(data, at) == 1 && !isForm2Pack(at)) {
      sector.position -= SUBHEADER_BYTES;
      sector.content = isFill && isMarker(at) ? Content.NOTHING : Content.FILE_DATA;
      sector.flaw = sector.content == Content.NOTHING ? Flaw.UNREADABLE : Flaw.NONE;
    } else if (isFill || subheader != (int) u32(data, at - 4)) {
      sector.content = sector.startsPack ? Content.STREAM : Content.NOTHING;
      // A file may have been cut inside its first header.
      boolean whole = position >= SUBHEADER_BYTES;
      sector.flaw = !sector.startsPack ? Flaw.UNREADABLE : whole ? Flaw.HEADER : Flaw.NONE;
    } else {
      sector.subheader = subheader;
      classify(sector, at);
      if (size >= RAW_BYTES && !sync && position >= RAW_HEADER_BYTES && hasSync(data, at + size)) {
        sector.flaw = sector.content == Content.STREAM ? Flaw.HEADER : sector.flaw;
      }
    }
    return sector;
  }

  private boolean isForm2Pack(int at) {
    return SectorFormat.hasSubheader(data, at) && (data[at - 6] & FORM_2) != 0 && hasPack(data, at);
  }

  /** Some tools wrap a movie in sectors with a subheader of zeros, which names no form. */
  private void classify(Sector sector, int at) {
    boolean empty = isZeros(at);
    if (sector.subheader == 0 && empty) {
      sector.flaw = Flaw.BLANK;
    } else if (sector.subheader == 0 ? hasForm1Edc(at) : !sector.has(FORM_2)) {
      sector.content = Content.FILE_DATA;
    } else if (!sector.cutByEnd && isMarker(at)) {
      sector.flaw = Flaw.UNREADABLE;
    } else {
      sector.content = empty ? Content.NOTHING : Content.STREAM;
      boolean hasEdc = window.fileEnd() >= sector.position + FORM_2_BYTES + 4;
      if (hasEdc && (!empty || sector.has(VIDEO | AUDIO))) {
        // Form 2 may leave the EDC zero. Zeros all through are rather a wiped sector.
        boolean absent = u32(data, at + FORM_2_BYTES) == 0;
        sector.verified = !absent && edc.holds(data, at - SUBHEADER_BYTES, MODE_2_BYTES);
        sector.flaw = sector.verified || (absent && !empty) ? Flaw.NONE : Flaw.CHECKSUM;
      }
    }
  }

  /** For a subheader of zeros, half of which can be left out. */
  private boolean hasForm1Edc(int at) {
    return u32(data, at + FORM_1_BYTES) != 0 && edc.holds(data, at - 4, FORM_1_BYTES + 8);
  }

  /** Looks at where the next sector is, and at its address. */
  private void checkStep(Sector sector, long slot) throws IOException {
    long position = finder.find(slot);
    long next = finder.find(slot + 1);
    next = next != NONE ? next : finder.find(slot + 2);
    if (next == NONE) {
      return;
    }
    int distance = (int) (next - position);
    if (distance % size != 0 && !hasRiffHeader(position + FORM_2_BYTES, distance - FORM_2_BYTES)) {
      sector.flaw = Flaw.SLIP;
      int room = distance - SectorFormat.headerBytes(size);
      sector.length = Math.max(0, Math.min(sector.length, room));
    } else if (distance == size && sector.address >= 0) {
      // One wrong address would go up and down again.
      long following = addressAt(next);
      if (following > sector.address + 1
          && addressAt(next + size) > following
          && addressAt(position - size) < sector.address
          && isWithinStream(sector, next)) {
        sector.flaw = Flaw.SKIP;
        sector.skipped = following - sector.address - 1;
      }
    }
  }

  /** Images may leave out the gaps between streams. */
  private boolean isWithinStream(Sector sector, long next) throws IOException {
    if (sector.content == Content.STREAM) {
      return !endsStream(sector);
    }
    Sector following = framed(next);
    return following.startsPack() && !startsStream(following);
  }

  /** Where files were joined, nothing is missing. */
  private boolean hasRiffHeader(long position, int length) throws IOException {
    int start = window.load(position, Math.max(0, length));
    for (int at = start; at < start + length; at++) {
      if (hasTag(data, at, start + length, "RIFF")
          && hasTag(data, at + 8, start + length, "CDXA")) {
        return true;
      }
    }
    return false;
  }

  private long addressAt(long position) throws IOException {
    int at = window.load(position - RAW_HEADER_BYTES, RAW_HEADER_BYTES) + RAW_HEADER_BYTES;
    return hasSync(data, at) ? SectorFormat.address(data, at) : -1;
  }

  private boolean isZeros(int at) {
    return isZeros(at, FORM_2_BYTES);
  }

  private boolean isZeros(int at, int length) {
    return Arrays.equals(data, at, at + length, ZEROS, 0, length);
  }

  /** Rippers fill a bad sector with a text, or with one byte such as 0x55. 0xFF is stuffing. */
  private boolean isMarker(int at) {
    if (data[at] == 0) {
      return false;
    }
    int end = at + FORM_1_BYTES;
    if (data[at] != -1 && Arrays.equals(data, at, end - 1, data, at + 1, end)) {
      return true;
    }
    for (int i = at; i < end; i++) {
      boolean text = data[i] >= ' ' || data[i] == '\n' || data[i] == '\r' || data[i] == '\t';
      if (!text && (data[i] != 0 || i < at + SHORTEST_MARKER)) {
        return false;
      }
    }
    return true;
  }
}
