package io.github.cl450.mpeg.disc.sector;

import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_2_BYTES;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.PACK;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.PACK_FIELD_BYTES;
import static io.github.cl450.mpeg.system.syntax.SystemSyntax.isMpeg2Pack;

import io.github.cl450.mpeg.disc.sector.Sector.Content;
import io.github.cl450.mpeg.io.ByteSource;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A stream between its margins. Unreadable sectors in a margin are no loss, but those that may have
 * held the stream's start or end are.
 *
 * @param margin how many slots come before it
 * @param sectors from its first sector to its last
 * @param bytes their user data
 * @param mpeg2 whether its packs are MPEG-2's, as on a Super Video CD
 */
public record Stretch(long margin, Sectors sectors, UserData bytes, boolean mpeg2) {
  /** How many sectors without MPEG data are passed at either end of a movie: a minute's worth. */
  private static final int MAX_EMPTY_EDGE = 4500;

  /** How far a start that is unreadable for longer is followed: 100 minutes, in steps. */
  private static final int MAX_UNREADABLE_START = 450_000;

  private static final int STEP = 150;

  /** So few empty sectors are padding inside a stream; a margin has at least 15. */
  private static final int MAX_PADDING = 8;

  private static final int BLOCK = 48;
  private static final int READ_AHEAD = 8;

  /** The stream from the first MPEG data on; null if there is none near the start. */
  public static @Nullable Stretch in(Sectors all) throws IOException {
    long first = firstMpeg(all, 0);
    return first < 0 ? null : from(all, first);
  }

  /** The first slot with MPEG data from one on; -1 if there is none near it. */
  public static long firstMpeg(Sectors all, long from) throws IOException {
    SectorReader reader = all.reader(READ_AHEAD);
    long end = Math.min(all.reach(), from + MAX_EMPTY_EDGE);
    for (long slot = from; slot < end; slot++) {
      Sector sector = reader.read(slot);
      if (reader.hasStartCode(sector, PACK, 0xFF)) {
        return slot;
      } else if (sector.content == Content.PAST_END) {
        break;
      } else if (slot + 1 == from + MAX_EMPTY_EDGE
          && all.seekable()
          && sector.flaw.isUnreadable()) {
        long last = Math.min(all.count(), MAX_UNREADABLE_START);
        while (slot + STEP < last && all.sector(slot + STEP).flaw.isUnreadable()) {
          slot += STEP;
        }
        end = Math.min(all.reach(), slot + 2 * STEP);
      }
    }
    return -1;
  }

  /** The stream that starts in a slot. That of a pipe keeps its rear margin. */
  public static Stretch from(Sectors all, long first) throws IOException {
    Sectors rest = all.from(first);
    SectorReader reader = rest.reader(READ_AHEAD);
    Sector start = reader.read(0);
    LossLog log = new LossLog(start.address >= first ? start.address : rest.indexInFile());
    byte[] pack = new byte[PACK_FIELD_BYTES];
    reader.copy(start, 0, pack, 0, pack.length);
    boolean mpeg2 = start.startsPack() && isMpeg2Pack(pack, 0);
    // This tells the log whether the disc has checksums.
    log.add(reader, 0, start);
    // A pipe has less than this in its window.
    long oldest = all.seekable() ? -first : -Math.min(first, MAX_EMPTY_EDGE / 2);
    noteEdge(reader, log, -1, oldest - 1, reader.startsStream(start));
    if (!all.seekable()) {
      return new Stretch(
          first, rest, new UserData(rest, null, ByteSource.UNKNOWN_SIZE, log, !mpeg2), mpeg2);
    }
    long last = lastSlot(rest, reader);
    Sector end = reader.read(last);
    if (!reader.endsStream(end)) {
      noteEdge(reader, log, last + 1, rest.reach(), false);
    }
    long size = last * FORM_2_BYTES + (end.cutByEnd ? end.length : FORM_2_BYTES);
    Sectors sectors = rest.range(0, last + 1);
    return new Stretch(first, sectors, new UserData(sectors, null, size, log, !mpeg2), mpeg2);
  }

  /** The same, through another handle on the file. */
  public Stretch through(ByteSource handle) {
    Sectors same = sectors.through(handle);
    return new Stretch(margin, same, bytes.in(same), mpeg2);
  }

  /** Goes back from the end, in blocks that are each read forwards. */
  private static long lastSlot(Sectors rest, SectorReader reader) throws IOException {
    long floor = Math.max(0, rest.reach() - MAX_EMPTY_EDGE);
    for (long end = rest.reach(); end > floor; end -= BLOCK) {
      long last = -1;
      for (long slot = Math.max(floor, end - BLOCK); slot < end; slot++) {
        last = reader.read(slot).content == Content.STREAM ? slot : last;
      }
      if (last >= 0) {
        return last;
      }
    }
    return floor;
  }

  /**
   * Logs the damaged run, if any, that is met first on going outwards from the stream.
   *
   * @param bound the first slot in that direction that is not the recording's
   * @param whole whether the stream shows that it starts here
   */
  private static void noteEdge(
      SectorReader reader, LossLog log, long from, long bound, boolean whole) throws IOException {
    int step = from < 0 ? -1 : 1;
    long near = from;
    while (near != bound && isEmpty(reader.read(near))) {
      if (whole || Math.abs(near - from) >= MAX_PADDING) {
        return;
      }
      near += step;
    }
    // A margin may be stored as blank sectors, or as zeros before a stream that starts whole.
    boolean margin = true;
    long far = near;
    for (; far != bound; far += step) {
      Sector sector = reader.read(far);
      if (sector.content != Content.NOTHING || isEmpty(sector)) {
        margin &= sector.content == Content.PAST_END;
        break;
      }
      margin &= sector.flaw == Flaw.BLANK || (whole && sector.flaw == Flaw.ZEROS);
    }
    for (long i = 0; !margin && i < Math.abs(far - near); i++) {
      long slot = Math.min(near, far + 1) + i;
      log.add(reader, slot, reader.read(slot));
    }
  }

  private static boolean isEmpty(Sector sector) {
    return sector.content == Content.NOTHING && sector.flaw == Flaw.NONE;
  }
}
