package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.Sectors.FORM_1_BYTES;
import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u32LittleEndian;
import static io.github.cl450.mpeg.io.Fields.u8;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The root of a disc's file system and the directories right below it; none deeper is read. */
final class Iso9660 {
  static final int DESCRIPTOR_SECTOR = 16;
  static final String DESCRIPTOR_TAG = "\1CD001";

  private static final int MAX_DIRECTORY_SECTORS = 128;
  private static final int ROOT_RECORD = 156;
  private static final int NAME_OFFSET = 33;

  /**
   * An entry of a directory.
   *
   * @param first its logical sector number
   * @param bytes its size; a Form 2 file's is recorded as if its sectors held 2048 bytes
   */
  record File(String name, long first, long bytes) {
    long sectors() {
      return (bytes + FORM_1_BYTES - 1) / FORM_1_BYTES;
    }
  }

  private final Sectors volume;
  private final List<File> root;

  /** A volume with no file system has no files. */
  Iso9660(Sectors volume) throws IOException {
    this.volume = volume;
    byte[] descriptor = volume.form1(DESCRIPTOR_SECTOR);
    this.root = isDescriptor(descriptor) ? list(entry(descriptor, ROOT_RECORD, "")) : List.of();
  }

  static boolean isDescriptor(byte[] sector) {
    return hasTag(sector, 0, sector.length, DESCRIPTOR_TAG);
  }

  /** The stream files of a directory in the root, named without their extensions. */
  List<Extent> streams(String directory) throws IOException {
    List<Extent> streams = new ArrayList<>();
    for (File file : files(directory)) {
      if (Names.isStreamFile(file.name())) {
        streams.add(new Extent(Names.stem(file.name()), file.first(), file.sectors()));
      }
    }
    return streams;
  }

  /** The entries of a directory in the root. */
  List<File> files(String directory) throws IOException {
    for (File entry : root) {
      if (entry.name().equals(directory)) {
        return list(entry);
      }
    }
    return List.of();
  }

  private List<File> list(File directory) throws IOException {
    List<File> entries = new ArrayList<>();
    for (int i = 0; i < Math.min(directory.sectors(), MAX_DIRECTORY_SECTORS); i++) {
      byte[] sector = volume.form1(directory.first() + i);
      int at = 0;
      while (at + NAME_OFFSET < sector.length && entries.size() < Disc.MAX_DIRECTORY_ENTRIES) {
        int length = u8(sector, at);
        int nameLength = u8(sector, at + NAME_OFFSET - 1);
        if (length < NAME_OFFSET + nameLength || at + length > sector.length) {
          break;
        }
        String name = new String(sector, at + NAME_OFFSET, nameLength, StandardCharsets.ISO_8859_1);
        entries.add(entry(sector, at, Names.canonical(name)));
        at += length;
      }
    }
    return entries;
  }

  private static File entry(byte[] sector, int record, String name) {
    return new File(
        name, u32LittleEndian(sector, record + 2), u32LittleEndian(sector, record + 10));
  }
}
