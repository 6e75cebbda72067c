package io.github.cl450.mpeg.disc.sector;

import static io.github.cl450.mpeg.disc.sector.SectorFormat.MODE_2_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.RAW_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.RAW_HEADER_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.SUBHEADER_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.WITH_SUBCHANNEL_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.hasHeader;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.hasPack;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.hasSync;

import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Tells whether MPEG data that was found in a file lies in sectors, and of which size. */
public final class Framing {
  private Framing() {}

  /**
   * Rules sectors out from as few bytes as it can, so that a live pipe is not kept waiting.
   *
   * @param packs whether the stream has packs, the next of which will tell if this place does not
   */
  public static boolean isPossible(ByteSource file, long position, boolean packs)
      throws IOException {
    FileWindow window = new FileWindow(file, WITH_SUBCHANNEL_BYTES);
    long end = position + (packs ? WITH_SUBCHANNEL_BYTES : SUBHEADER_BYTES);
    for (long next = Math.max(SUBHEADER_BYTES, position - WITH_SUBCHANNEL_BYTES);
        next <= end;
        next++) {
      int at = window.load(next - RAW_HEADER_BYTES, RAW_HEADER_BYTES + 4) + RAW_HEADER_BYTES;
      // Mode 1 has its data where Mode 2 has its subheader.
      if (hasHeader(window.data, at) || hasSync(window.data, at + SUBHEADER_BYTES)) {
        return true;
      } else if (next >= position && hasPack(window.data, at)) {
        break;
      }
    }
    return false;
  }

  /** The whole file's sectors, if the bytes around a position have sector framing; else null. */
  public static @Nullable Sectors around(ByteSource file, long position) throws IOException {
    int reach = WITH_SUBCHANNEL_BYTES + 2 * RAW_HEADER_BYTES;
    long from = position - 2L * reach;
    byte[] data = new byte[7 * reach];
    int start = (int) Math.max(0, -from);
    int end = start + ByteSources.readFully(file, from + start, data, start, 5 * reach - start);
    for (int at = reach; at < end; at++) {
      int size = hasHeader(data, at) ? spacing(data, at, end) : 0;
      if (size > 0) {
        return Sectors.at(
            file, Math.floorMod(from + at, size) - SectorFormat.headerBytes(size), size);
      }
    }
    return null;
  }

  /** The size that the headers around one agree on, or 0. A lone subheader may well be chance. */
  private static int spacing(byte[] data, int at, int end) {
    int needed = hasSync(data, at) || hasPack(data, at) ? 1 : 2;
    for (int size : SectorFormat.framedSizes()) {
      int found = 0;
      for (int step = -1; step <= 2; step++) {
        int other = at + step * size;
        // A long run of one pattern looks like a subheader everywhere.
        boolean header =
            hasSync(data, other) || (hasHeader(data, other) && !hasHeader(data, other - 4));
        found += step != 0 && header ? 1 : 0;
      }
      if (found >= needed) {
        return size;
      }
    }
    return hasPack(data, at) && (hasSync(data, at) || at + MODE_2_BYTES >= end) ? RAW_BYTES : 0;
  }
}
