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

  private final Sectors volume;
  private final List<Extent> root;

  /** A volume with no file system has no files. */
  Iso9660(Sectors volume) throws IOException {
    this.volume = volume;
    byte[] descriptor = volume.form1(DESCRIPTOR_SECTOR);
    this.root = isDescriptor(descriptor) ? list(extent(descriptor, ROOT_RECORD, "")) : List.of();
  }

  static boolean isDescriptor(byte[] sector) {
    return hasTag(sector, 0, sector.length, DESCRIPTOR_TAG);
  }

  /** The stream files of a directory in the root, named without their extensions. */
  List<Extent> streams(String directory) throws IOException {
    List<Extent> streams = new ArrayList<>();
    for (Extent entry : root) {
      if (entry.name().equals(directory)) {
        for (Extent file : list(entry)) {
          if (Names.isStreamFile(file.name())) {
            streams.add(new Extent(Names.stem(file.name()), file.first(), file.sectors()));
          }
        }
        break;
      }
    }
    return streams;
  }

  private List<Extent> list(Extent directory) throws IOException {
    List<Extent> entries = new ArrayList<>();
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
        entries.add(extent(sector, at, Names.canonical(name)));
        at += length;
      }
    }
    return entries;
  }

  /** A Form 2 file's size is recorded as if its sectors held 2048 bytes. */
  private static Extent extent(byte[] sector, int record, String name) {
    long sectors = (u32LittleEndian(sector, record + 10) + FORM_1_BYTES - 1) / FORM_1_BYTES;
    return new Extent(name, u32LittleEndian(sector, record + 2), sectors);
  }
}
