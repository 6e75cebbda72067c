package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.Sectors.FORM_2_BYTES;

import io.github.cl450.mpeg.disc.DiscTables.Entry;
import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.io.SystemSyntax;
import io.github.cl450.mpeg.system.Demultiplexer;
import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.system.StreamKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The MPEG data of a track or segment item.
 *
 * @param sectors from the first that has any to the last
 * @param margin how many empty sectors came before those
 * @param address the logical sector number at which the margin starts, if the sectors tell; else -1
 * @param still whether its video is in the streams of still pictures, 0xE1 and 0xE2
 */
record Recording(Sectors sectors, long margin, long address, boolean mpeg2, boolean still) {
  /** How many sectors are searched for the first video packet. */
  private static final int MAX_SECTORS_TO_VIDEO = 32;

  private static final int MOTION_VIDEO_STREAM = 0xE0;
  private static final int FIRST_ENTRY_ITEM = 100;
  private static final int GROUP = 0xB8;
  private static final int[] USUAL_MARGINS = {30, 15, 0};

  /** Null if the sectors hold no MPEG data. */
  static @Nullable Recording in(Sectors all) throws IOException {
    long margin = all.firstMpegSector();
    if (margin < 0) {
      return null;
    }
    Sectors sectors = all.from(margin).withoutEmptyEnd();
    long address = sectors.address(0);
    byte[] pack = sectors.form1(0);
    boolean mpeg2 = sectors.startsPack(0) && SystemSyntax.isMpeg2Pack(pack, 0);
    return new Recording(
        sectors, margin, address < margin ? -1 : address - margin, mpeg2, isStill(sectors));
  }

  private static boolean isStill(Sectors sectors) throws IOException {
    Demultiplexer demultiplexer = Demultiplexer.system();
    byte[] data = new byte[FORM_2_BYTES];
    for (int i = 0; i < Math.min(sectors.count(), MAX_SECTORS_TO_VIDEO); i++) {
      demultiplexer.reset(0);
      demultiplexer.write(
          data, 0, ByteSources.readFully(sectors.from(i).userData(), 0, data, 0, data.length));
      demultiplexer.end();
      for (Packet packet; (packet = demultiplexer.next()) != null; ) {
        if (packet.kind() == StreamKind.VIDEO) {
          return packet.streamId() != MOTION_VIDEO_STREAM;
        }
      }
    }
    return false;
  }

  Recording with(Sectors same) {
    return new Recording(same, margin, address, mpeg2, still);
  }

  /**
   * Makes the item.
   *
   * @param playItem its play item number, or 0 if that is unknown
   * @param entries its entry points, in rising order
   * @param listedAddress where the directory puts it, or -1
   */
  Item toItem(String name, int playItem, List<Entry> entries, long listedAddress)
      throws IOException {
    List<Long> positions = new ArrayList<>();
    Map<Integer, Integer> playItems = new HashMap<>();
    if (playItem > 0) {
      playItems.put(playItem, -1);
    }
    long start = entries.isEmpty() ? 0 : addressOfData(entries, listedAddress);
    for (Entry entry : entries) {
      long index = entry.sector() - start;
      if (index < sectors.count()) {
        long position = Math.max(0, index) * FORM_2_BYTES;
        if (!positions.contains(position)) {
          positions.add(position);
        }
        playItems.put(FIRST_ENTRY_ITEM + entry.index(), positions.size() - 1);
      }
    }
    return new Item(name, sectors.userData(), mpeg2, List.copyOf(positions), Map.copyOf(playItems));
  }

  /** Every track's first entry point is at its start, which checks the other sources. */
  private long addressOfData(List<Entry> entries, long listedAddress) throws IOException {
    long firstEntry = entries.get(0).sector();
    for (long start : new long[] {address, listedAddress}) {
      if (start >= 0 && Math.abs(firstEntry - start) <= margin + Sectors.PREGAP) {
        return start + margin;
      }
    }
    return firstEntry + (margin > 0 ? margin : strippedMargin(entries));
  }

  /** Of the usual front margins, the one that puts most entry points on a group of pictures. */
  private int strippedMargin(List<Entry> entries) throws IOException {
    int best = 0;
    int bestHits = -1;
    for (int candidate : USUAL_MARGINS) {
      int hits = 0;
      for (Entry entry : entries) {
        long index = entry.sector() - entries.get(0).sector() - candidate;
        hits += index > 0 && sectors.hasStartCode(index, GROUP, GROUP) ? 1 : 0;
      }
      if (hits > bestHits) {
        best = candidate;
        bestHits = hits;
      }
    }
    return best;
  }
}
