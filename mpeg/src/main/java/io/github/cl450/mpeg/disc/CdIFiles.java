package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_1_BYTES;
import static io.github.cl450.mpeg.io.Fields.u32;
import static io.github.cl450.mpeg.io.Fields.u8;

import io.github.cl450.mpeg.disc.sector.Sectors;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The files of a CD-i. Its directories are ISO 9660's with big-endian numbers alone, and its path
 * table lists them all.
 */
final class CdIFiles {
  private static final int PATH_TABLE_SIZE = 136;
  private static final int PATH_TABLE_ADDRESS = 148;
  private static final int PATH_ENTRY_BYTES = 8;
  private static final int MAX_PATH_TABLE_SECTORS = 16;
  private static final int MAX_DIRECTORY_SECTORS = 2048;
  private static final int NAME_OFFSET = 33;

  /** After the name: the owner, the attributes, two reserved bytes and the file number. */
  private static final int SYSTEM_USE_BYTES = 9;

  /** A file, by the logical sector number at which it starts. */
  record CdIFile(String name, long first) {}

  /** By file number, and then by start. Interleaved files differ in their numbers. */
  private final Map<Integer, TreeMap<Long, CdIFile>> files = new HashMap<>();

  private final Sectors volume;
  private int sectorsLeft = MAX_DIRECTORY_SECTORS;

  /** A volume with no label, or no sound path table, has no files. */
  CdIFiles(Sectors volume) throws IOException {
    this.volume = volume;
    byte[] label = volume.block(Iso9660.DESCRIPTOR_SECTOR);
    long size = CdI.hasLabel(volume) ? u32(label, PATH_TABLE_SIZE) : 0;
    byte[] table =
        Volume.read(
            volume,
            u32(label, PATH_TABLE_ADDRESS),
            Math.min(size, MAX_PATH_TABLE_SECTORS * FORM_1_BYTES));
    for (int at = 0; at + PATH_ENTRY_BYTES <= table.length && table[at] != 0; ) {
      readDirectory(u32(table, at + 2));
      at += PATH_ENTRY_BYTES + ((u8(table, at) + 1) & ~1);
    }
  }

  /** A directory's first record is its own, and has its size. */
  private void readDirectory(long first) throws IOException {
    long bytes = 1;
    for (int i = 0; (long) i * FORM_1_BYTES < bytes && sectorsLeft > 0; i++, sectorsLeft--) {
      byte[] sector = volume.block(first + i);
      bytes = i == 0 ? u32(sector, 14) : bytes;
      for (int at = 0; at + NAME_OFFSET < sector.length; at += u8(sector, at)) {
        int nameLength = u8(sector, at + NAME_OFFSET - 1);
        int systemUse = at + ((NAME_OFFSET + nameLength + 1) & ~1);
        if (systemUse + SYSTEM_USE_BYTES > Math.min(sector.length, at + u8(sector, at))) {
          break;
        }
        boolean isDirectory = sector[systemUse + 4] < 0;
        if (!isDirectory && u32(sector, at + 14) > 0) {
          String name = Names.read(sector, at + NAME_OFFSET, nameLength);
          CdIFile file = new CdIFile(Names.stem(Names.canonical(name)), u32(sector, at + 6));
          files
              .computeIfAbsent(u8(sector, systemUse + 8), n -> new TreeMap<>())
              .put(file.first, file);
        }
      }
    }
  }

  /** The file that a sector is in: the latest to have started with its file number, or with 0. */
  @Nullable CdIFile at(long address, int fileNumber) {
    CdIFile numbered = latest(address, fileNumber);
    CdIFile any = latest(address, 0);
    return numbered == null || (any != null && any.first > numbered.first) ? any : numbered;
  }

  private @Nullable CdIFile latest(long address, int fileNumber) {
    TreeMap<Long, CdIFile> byStart = files.get(fileNumber);
    Map.Entry<Long, CdIFile> entry = byStart == null ? null : byStart.floorEntry(address);
    return entry == null ? null : entry.getValue();
  }
}
