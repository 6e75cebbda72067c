package io.github.cl450.mpeg.disc.image;

import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u32;
import static io.github.cl450.mpeg.io.Fields.u8;

import io.github.cl450.mpeg.disc.Contents;
import io.github.cl450.mpeg.disc.DataTrack;
import io.github.cl450.mpeg.disc.Disc;
import io.github.cl450.mpeg.disc.Discs;
import io.github.cl450.mpeg.disc.sector.SectorFormat;
import io.github.cl450.mpeg.disc.sector.Sectors;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Nero's image: sectors, then chunks that describe the tracks, then a footer that points to the
 * chunks. Version 1 has 32-bit positions and version 2 has 64-bit ones.
 */
final class NrgImage {
  private static final int MAX_CHUNK_AREA_BYTES = 1 << 20;
  private static final int FOOTER_BYTES = 12;
  private static final int CHUNK_HEADER_BYTES = 8;
  private static final int DAO_HEADER_BYTES = 22;
  private static final int AUDIO = 0x07;
  private static final int AUDIO_WITH_SUBCHANNEL = 0x10;

  private final ByteSource file;
  private final byte[] chunks;
  private final List<DataTrack> tracks = new ArrayList<>();
  private int trackCount;

  private NrgImage(ByteSource file, byte[] chunks) {
    this.file = file;
    this.chunks = chunks;
  }

  /** Reads a seekable file; null if it has no sound track table, as a truncated image has not. */
  static @Nullable Disc read(ByteSource file) throws IOException {
    long size = file.size();
    byte[] footer = ByteSources.readPadded(file, Math.max(0, size - FOOTER_BYTES), FOOTER_BYTES);
    long start = -1;
    if (hasTag(footer, 0, FOOTER_BYTES, "NER5")) {
      start = number(footer, 4, 8);
    } else if (hasTag(footer, 4, FOOTER_BYTES, "NERO")) {
      start = number(footer, 8, 4);
    }
    if (start < 0 || start >= size) {
      return null;
    }
    int length = (int) Math.min(size - start, MAX_CHUNK_AREA_BYTES);
    NrgImage image = new NrgImage(file, ByteSources.readPadded(file, start, length));
    return image.readChunks() && image.trackCount > 0
        ? Discs.read(image.tracks, "Nero image", new Contents())
        : null;
  }

  private boolean readChunks() throws IOException {
    int at = 0;
    while (at + CHUNK_HEADER_BYTES <= chunks.length && !is(at, "END!")) {
      int body = at + CHUNK_HEADER_BYTES;
      int end = (int) Math.min(chunks.length, body + u32(chunks, at + 4));
      boolean sound = true;
      if (is(at, "ETNF") || is(at, "ETN2")) {
        sound = readTrackAtOnce(body, end, is(at, "ETNF") ? 4 : 8);
      } else if (is(at, "DAOI") || is(at, "DAOX")) {
        sound = readDiscAtOnce(body, end, is(at, "DAOI") ? 4 : 8);
      }
      if (!sound) {
        return false;
      }
      at = end;
    }
    return true;
  }

  /** Each entry: position, length, mode, and fields of no use here. */
  private boolean readTrackAtOnce(int body, int end, int width) throws IOException {
    int entryBytes = 3 * width + 8;
    for (int at = body; at + entryBytes <= end; at += entryBytes) {
      int mode = u8(chunks, at + 2 * width + 3);
      int sectorSize =
          switch (mode) {
            case 0x00, 0x02 -> SectorFormat.FORM_1_BYTES;
            case 0x03 -> SectorFormat.MODE_2_BYTES;
            case 0x05, 0x06, AUDIO -> SectorFormat.RAW_BYTES;
            case 0x0F, 0x11, AUDIO_WITH_SUBCHANNEL -> SectorFormat.WITH_SUBCHANNEL_BYTES;
            default -> 0;
          };
      if (!add(mode, sectorSize, number(chunks, at, width), number(chunks, at + width, width))) {
        return false;
      }
    }
    return true;
  }

  /** Each entry: ISRC, sector size, mode, then the positions of the gap, the start and the end. */
  private boolean readDiscAtOnce(int body, int end, int width) throws IOException {
    int entryBytes = 18 + 3 * width;
    for (int at = body + DAO_HEADER_BYTES; at + entryBytes <= end; at += entryBytes) {
      // See DataTrack.add.
      boolean keepsGap = trackCount == 0 && isAudio(u8(chunks, at + 14));
      long start = number(chunks, at + 18 + (keepsGap ? 0 : width), width);
      long length = number(chunks, at + 18 + 2 * width, width) - start;
      if (!add(u8(chunks, at + 14), u16(chunks, at + 12), start, length)) {
        return false;
      }
    }
    return true;
  }

  private boolean add(int mode, int sectorSize, long start, long length) throws IOException {
    if (++trackCount > Disc.MAX_TRACKS
        || sectorSize < SectorFormat.FORM_1_BYTES
        || sectorSize > SectorFormat.WITH_SUBCHANNEL_BYTES
        || start < 0
        || start > file.size()
        || length < 0) {
      return false;
    }
    Sectors sectors = Sectors.at(file, start, sectorSize).range(0, length / sectorSize);
    DataTrack.add(tracks, trackCount, sectors, isAudio(mode));
    return true;
  }

  private static boolean isAudio(int mode) {
    return mode == AUDIO || mode == AUDIO_WITH_SUBCHANNEL;
  }

  private boolean is(int at, String id) {
    return hasTag(chunks, at, chunks.length, id);
  }

  private static long number(byte[] data, int at, int width) {
    return width == 4 ? u32(data, at) : u32(data, at) << 32 | u32(data, at + 4);
  }
}
