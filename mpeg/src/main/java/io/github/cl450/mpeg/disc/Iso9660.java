package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_1_BYTES;
import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u32LittleEndian;
import static io.github.cl450.mpeg.io.Fields.u8;

import io.github.cl450.mpeg.disc.sector.Sectors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The root of a disc's file system and the directories right below it; none deeper is read. */
final class Iso9660 {
  static final int DESCRIPTOR_SECTOR = 16;

  private static final int MAX_DIRECTORY_SECTORS = 128;
  private static final int ROOT_RECORD = 156;
  private static final int NAME_OFFSET = 33;

  /**
   * An entry of a directory.
   *
   * @param first its logical sector number
   * @param bytes its size; a Form 2 file's is recorded as if its sectors held 2048 bytes
   */
  record IsoFile(String name, long first, long bytes) {
    long sectors() {
      return (bytes + FORM_1_BYTES - 1) / FORM_1_BYTES;
    }
  }

  private final Sectors volume;
  private final List<IsoFile> root;

  /** A volume with no file system has no files. */
  Iso9660(Sectors volume) throws IOException {
    this.volume = volume;
    this.root =
        hasDescriptor(volume)
            ? list(entry(volume.block(DESCRIPTOR_SECTOR), ROOT_RECORD, ""))
            : List.of();
  }

  static boolean hasDescriptor(Sectors volume) throws IOException {
    return hasTag(volume.block(DESCRIPTOR_SECTOR), 0, FORM_1_BYTES, "\1CD001");
  }

  /** The stream files of a directory in the root, named without their extensions. */
  List<Extent> streams(String directory) throws IOException {
    List<Extent> streams = new ArrayList<>();
    for (IsoFile file : files(directory)) {
      if (Names.isStreamFile(file.name())) {
        streams.add(new Extent(Names.stem(file.name()), file.first(), file.sectors()));
      }
    }
    return streams;
  }

  /** The entries of a directory in the root. */
  List<IsoFile> files(String directory) throws IOException {
    for (IsoFile entry : root) {
      if (entry.name().equals(directory)) {
        return list(entry);
      }
    }
    return List.of();
  }

  private List<IsoFile> list(IsoFile directory) throws IOException {
    List<IsoFile> entries = new ArrayList<>();
    for (int i = 0; i < Math.min(directory.sectors(), MAX_DIRECTORY_SECTORS); i++) {
      byte[] sector = volume.block(directory.first() + i);
      int at = 0;
      while (at + NAME_OFFSET < sector.length && entries.size() < Disc.MAX_DIRECTORY_ENTRIES) {
        int length = u8(sector, at);
        int nameLength = u8(sector, at + NAME_OFFSET - 1);
        if (length < NAME_OFFSET + nameLength || at + length > sector.length) {
          break;
        }
        String name = Names.read(sector, at + NAME_OFFSET, nameLength);
        entries.add(entry(sector, at, Names.canonical(name)));
        at += length;
      }
    }
    return entries;
  }

  private static IsoFile entry(byte[] sector, int record, String name) {
    return new IsoFile(
        name, u32LittleEndian(sector, record + 2), u32LittleEndian(sector, record + 10));
  }
}
