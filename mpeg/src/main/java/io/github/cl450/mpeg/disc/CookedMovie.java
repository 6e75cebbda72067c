package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_1_BYTES;
import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_2_BYTES;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;
import java.util.Arrays;

/**
 * Recognises a disc's movie that was copied as an ordinary file, with 2048 bytes of each sector.
 */
public final class CookedMovie {
  /** A front margin and some packs, for where padding or damage lies between two. */
  private static final int MAX_SECTORS = 64;

  private CookedMovie() {}

  /** Whether packs lie 2048 bytes apart from a position on, and are longer than that. */
  public static boolean startsAt(ByteSource file, long position) throws IOException {
    int cut = 0;
    for (int i = 0; i < MAX_SECTORS && cut < 2; i++) {
      long at = position + (long) i * FORM_1_BYTES;
      byte[] sector = ByteSources.readPadded(file, at, FORM_1_BYTES);
      if (isCutPack(sector)) {
        cut++;
      } else if (i == 0 || !Arrays.equals(sector, new byte[FORM_1_BYTES])) {
        return false;
      }
    }
    return cut == 2;
  }

  /** {@code what} is the subject of the sentence. */
  public static MpegException refusal(String what, long position) {
    return new MpegException(
        what
            + " was copied with 2048-byte sectors, as from an .iso, which cuts 276 bytes off each and leaves no picture whole; copy the disc again with raw sectors (cue/bin, MODE2/2352)",
        position);
  }

  /** A DVD's packs are 2048 bytes too, but end there. */
  private static boolean isCutPack(byte[] sector) {
    int end = 0;
    for (int at = SectorPackets.first(sector); at > 0; at = SectorPackets.next(sector, at)) {
      end = SectorPackets.end(sector, at);
    }
    return end > FORM_1_BYTES && end <= FORM_2_BYTES;
  }
}
