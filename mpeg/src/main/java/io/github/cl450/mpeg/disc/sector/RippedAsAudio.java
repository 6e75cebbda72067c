package io.github.cl450.mpeg.disc.sector;

import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Data sectors in a track that is labelled audio. If a drive read them as audio too, they may be
 * shifted by some samples, have the bytes of each sample swapped, and still be scrambled.
 */
public final class RippedAsAudio implements ByteSource {
  private static final int SYNC_BYTES = 12;
  private static final int MODE = 15;

  /** The slots that are looked at: a track may begin with a gap, or with sectors that failed. */
  private static final int[] PROBES = {0, 16, 166, 600};

  /** What the drive's circuit adds to each byte of a sector (ECMA-130, annex B). */
  private static final byte[] SCRAMBLING = scrambling();

  private final ByteSource file;
  private final long start;
  private final int shift;
  private final int size;
  private final boolean swapped;
  private final boolean scrambled;

  private RippedAsAudio(Sectors track, int shift, boolean swapped, boolean scrambled) {
    file = track.file();
    start = track.start();
    size = track.size();
    this.shift = shift;
    this.swapped = swapped;
    this.scrambled = scrambled;
  }

  /** The track's sectors as a drive would give data; null if it is sound after all. */
  public static @Nullable Sectors dataIn(Sectors track) throws IOException {
    int size = track.size();
    for (int slot : PROBES) {
      if (size < SectorFormat.RAW_BYTES || slot >= track.count()) {
        break;
      }
      byte[] data =
          ByteSources.readPadded(track.file(), track.start() + (long) slot * size, 3 * size);
      for (boolean swapped : new boolean[] {false, true}) {
        for (int shift = 0; shift < size; shift += 2) {
          if (startsSector(data, shift) && startsSector(data, shift + size)) {
            boolean scrambled = (data[shift + MODE] & 0xFC) == SCRAMBLING[MODE];
            return shift == 0 && !swapped && !scrambled
                ? track
                : Sectors.at(new RippedAsAudio(track, shift, swapped, scrambled), 0, size)
                    .range(0, track.limit());
          }
        }
        swap(data);
      }
    }
    return null;
  }

  /** No further than the end of a sector. */
  @Override
  public int read(long position, byte[] into, int offset, int length) throws IOException {
    if (position >= size()) {
      return -1;
    }
    int within = (int) (position % size);
    int count = (int) Math.min(Math.min(length, size - within), size() - position);
    byte[] sector = ByteSources.readPadded(file, start + shift + position - within, size);
    if (swapped) {
      swap(sector);
    }
    // Sound and silence after the data have no sync pattern, and were never scrambled.
    if (scrambled && startsSector(sector, 0)) {
      for (int i = SYNC_BYTES; i < SectorFormat.RAW_BYTES; i++) {
        sector[i] ^= SCRAMBLING[i];
      }
    }
    System.arraycopy(sector, within, into, offset, count);
    return count;
  }

  @Override
  public long size() {
    return file.size() - start - shift;
  }

  @Override
  public boolean seekable() {
    return true;
  }

  /** The file stays its owner's to close. */
  @Override
  public void close() {}

  private static boolean startsSector(byte[] data, int at) {
    return SectorFormat.hasSync(data, at + SectorFormat.RAW_HEADER_BYTES);
  }

  private static void swap(byte[] samples) {
    for (int i = 0; i + 1 < samples.length; i += 2) {
      byte first = samples[i];
      samples[i] = samples[i + 1];
      samples[i + 1] = first;
    }
  }

  private static byte[] scrambling() {
    byte[] bytes = new byte[SectorFormat.RAW_BYTES];
    int register = 1;
    for (int bit = 8 * SYNC_BYTES; bit < 8 * bytes.length; bit++) {
      bytes[bit / 8] |= (byte) ((register & 1) << (bit % 8));
      register = (register >> 1) | (((register ^ (register >> 1)) & 1) << 14);
    }
    return bytes;
  }
}
