package io.github.cl450.mpeg.disc.sector;

import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_2_BYTES;

import io.github.cl450.mpeg.Loss;
import io.github.cl450.mpeg.disc.sector.Sector.Content;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.Interrupts;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The user data of Form 2 sectors as one stream: 2324 bytes for each slot, and zeros for a slot
 * that has none. The file stays its owner's to close.
 */
public final class UserData implements ByteSource {
  private static final int MAX_SLOTS_A_READ = 64;
  private static final int READ_AHEAD = 16;

  private final Sectors sectors;

  /** The slots that belong to it, in rising order; null for all. */
  private final int @Nullable [] chosen;

  private final LossLog log;

  /** Whether it plays at 75 slots a second, which a Super Video CD's MPEG-2 does not. */
  private final boolean singleSpeed;

  /** The reader of the latest read. It is held weakly, since a disc can have 2000 of these. */
  private final AtomicReference<@Nullable Object> spare = new AtomicReference<>();

  private volatile long size;

  /** {@code size} is {@link #UNKNOWN_SIZE} for a pipe, whose end a read will find. */
  UserData(Sectors sectors, int @Nullable [] chosen, long size, LossLog log, boolean singleSpeed) {
    this.singleSpeed = singleSpeed;
    this.sectors = sectors;
    this.chosen = chosen;
    this.size = size;
    this.log = log;
  }

  /** The same stream, read from an equal run of sectors. */
  UserData in(Sectors same) {
    return new UserData(same, chosen, size, log, singleSpeed);
  }

  /** Each read has a reader to itself, so that one that waits for a pipe holds up no other. */
  @Override
  public int read(long position, byte[] into, int offset, int length) throws IOException {
    long known = size;
    if (known != UNKNOWN_SIZE && position >= known) {
      return -1;
    }
    int within = (int) (position % FORM_2_BYTES);
    // Stopping between two sectors saves examining one of them twice.
    int slots =
        (int) Math.max(1, Math.min(MAX_SLOTS_A_READ, ((long) within + length) / FORM_2_BYTES));
    long most = Math.min(length, known == UNKNOWN_SIZE ? length : known - position);
    Object kept = spare.getAndSet(null);
    SectorReader reader = kept == null ? null : (SectorReader) held(kept);
    reader = reader != null ? reader : sectors.reader(READ_AHEAD);
    long index = position / FORM_2_BYTES;
    int done = 0;
    for (int i = 0; i < slots && done < most && (i == 0 || isAtHand(reader, index)); i++) {
      long slot = slot(index);
      Sector sector = reader.read(slot);
      log.add(reader, slot, sector);
      int count = (int) Math.min(most - done, FORM_2_BYTES - within);
      if (known == UNKNOWN_SIZE && (sector.content == Content.PAST_END || sector.cutByEnd)) {
        long end = endAt(reader, index, sector);
        size = end;
        most = Math.min(most, end - position);
        count = (int) Math.max(0, Math.min(count, most - done));
      }
      int held = sector.content == Content.STREAM ? Math.max(0, sector.length - within) : 0;
      int copied = Math.min(count, held);
      reader.copy(sector, within, into, offset + done, copied);
      Arrays.fill(into, offset + done + copied, offset + done + count, (byte) 0);
      done += count;
      within = 0;
      index++;
    }
    spare.set(holdWeakly(reader));
    return done == 0 && length > 0 ? -1 : done;
  }

  private static Object holdWeakly(Object value) {
    return new WeakReference<>(value);
  }

  private static @Nullable Object held(Object holder) {
    return ((WeakReference<?>) holder).get();
  }

  private boolean isAtHand(SectorReader reader, long index) {
    return seekable() || reader.isAtHand(index);
  }

  /** A pipe's size, from a slot at or past its end. */
  private long endAt(SectorReader reader, long index, Sector sector) throws IOException {
    long last = index;
    Sector end = sector;
    while (end.content == Content.PAST_END && last > 0) {
      last = Math.min(last - 1, sectors.indexOf(sectors.file().size()) + 1);
      end = reader.read(last);
    }
    return end.content == Content.PAST_END ? 0 : last * FORM_2_BYTES + end.length;
  }

  /**
   * The first position from {@code from} on at which a sector with the trigger bit starts, or -1.
   */
  public long nextTrigger(long from) throws IOException {
    SectorReader reader = sectors.reader(READ_AHEAD);
    long end = sectors.hasSubheaders() ? size : 0;
    for (long index = (from + FORM_2_BYTES - 1) / FORM_2_BYTES;
        index * FORM_2_BYTES < end;
        index++) {
      Interrupts.check();
      if (reader.read(slot(index)).has(SectorFormat.TRIGGER)) {
        return index * FORM_2_BYTES;
      }
    }
    return -1;
  }

  private long slot(long index) {
    return chosen == null ? index : chosen[(int) index];
  }

  /** Where a slot is, or the next one that belongs to the stream. */
  private long position(long slot) {
    long index = slot;
    if (chosen != null) {
      int found = Arrays.binarySearch(chosen, (int) slot);
      index = found >= 0 ? found : -found - 1;
    }
    long known = size;
    return Math.max(
        0, Math.min(index * FORM_2_BYTES, known == UNKNOWN_SIZE ? Long.MAX_VALUE : known));
  }

  @Override
  public List<Loss> losses() {
    return log.losses(this::position, singleSpeed ? slot(0) : -1);
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public boolean seekable() {
    return sectors.file().seekable();
  }

  /** Finding a sector may take the bytes of the four before it. */
  @Override
  public long oldest() {
    long oldest = sectors.file().oldest();
    return oldest == 0 ? 0 : sectors.indexOf(oldest + 5L * sectors.size()) * FORM_2_BYTES;
  }

  @Override
  public void close() {}
}
