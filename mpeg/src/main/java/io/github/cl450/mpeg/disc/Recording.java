package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.sector.SectorFormat.FORM_2_BYTES;

import io.github.cl450.mpeg.disc.DiscTables.EntryPoint;
import io.github.cl450.mpeg.disc.sector.Addresses;
import io.github.cl450.mpeg.disc.sector.SectorReader;
import io.github.cl450.mpeg.disc.sector.Sectors;
import io.github.cl450.mpeg.disc.sector.Stretch;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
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
 * @param stretch from the first sector that has any to the last
 * @param address the logical sector number at which its margin starts, if the sectors tell; else -1
 * @param still whether its video is in the streams of still pictures, 0xE1 and 0xE2
 */
public record Recording(Stretch stretch, long address, boolean still) {
  /** How many sectors are searched for the first video packet. */
  private static final int MAX_SECTORS_TO_VIDEO = 32;

  private static final int MOTION_VIDEO_STREAM = 0xE0;
  private static final int FIRST_ENTRY_ITEM = 100;
  private static final int GROUP = 0xB8;
  private static final long[] USUAL_MARGINS = {30, 15, 0};

  /** Null if the sectors hold no MPEG data. */
  public static @Nullable Recording in(Sectors all) throws IOException {
    Stretch stretch = Stretch.in(all);
    if (stretch == null) {
      return null;
    }
    long address = stretch.sectors().address(0) - stretch.margin();
    return new Recording(stretch, Math.max(-1, address), isStill(stretch.bytes()));
  }

  private static boolean isStill(ByteSource bytes) throws IOException {
    Demultiplexer demultiplexer = Demultiplexer.system();
    byte[] data = new byte[FORM_2_BYTES];
    for (long at = 0;
        at < Math.min(bytes.size(), MAX_SECTORS_TO_VIDEO * FORM_2_BYTES);
        at += FORM_2_BYTES) {
      demultiplexer.reset(0);
      demultiplexer.write(data, 0, ByteSources.readFully(bytes, at, data, 0, data.length));
      demultiplexer.end();
      for (Packet packet; (packet = demultiplexer.next()) != null; ) {
        if (packet.kind() == StreamKind.VIDEO) {
          return packet.streamId() != MOTION_VIDEO_STREAM;
        }
      }
    }
    return false;
  }

  /** The same, through another handle on the file. */
  public Recording through(ByteSource handle) {
    return new Recording(stretch.through(handle), address, still);
  }

  /**
   * Makes the item.
   *
   * @param playItem its play item number, or 0 if that is unknown
   * @param entries its entry points, in rising order
   * @param listedAddress where the directory puts it, or -1
   */
  Item toItem(String name, int playItem, List<EntryPoint> entries, long listedAddress)
      throws IOException {
    List<Long> positions = new ArrayList<>();
    Map<Integer, Integer> playItems = new HashMap<>();
    if (playItem > 0) {
      playItems.put(playItem, -1);
    }
    long start = entries.isEmpty() ? 0 : addressOfData(entries, listedAddress);
    for (EntryPoint entry : entries) {
      long index = entry.sector() - start;
      if (index > 0 && start == address + stretch.margin()) {
        // Sectors before it may have been lost or added.
        index = stretch.sectors().locate(entry.sector(), index);
      }
      if (index < stretch.sectors().count()) {
        long position = Math.max(0, index) * FORM_2_BYTES;
        if (positions.isEmpty() || position > positions.get(positions.size() - 1)) {
          positions.add(position);
        }
        playItems.put(FIRST_ENTRY_ITEM + entry.index(), positions.size() - 1);
      }
    }
    return new Item(
        name, stretch.bytes(), stretch.mpeg2(), List.copyOf(positions), Map.copyOf(playItems));
  }

  /** Every track's first entry point is at its start, which checks the other sources. */
  private long addressOfData(List<EntryPoint> entries, long listedAddress) throws IOException {
    long margin = stretch.margin();
    long firstEntry = entries.get(0).sector();
    if (address >= 0 && Math.abs(firstEntry - address) <= margin + Addresses.PREGAP) {
      return address + margin;
    }
    boolean listed =
        listedAddress >= 0 && Math.abs(firstEntry - listedAddress) <= margin + Addresses.PREGAP;
    long start = listed ? listedAddress : firstEntry;
    if (margin >= Addresses.PREGAP && firstEntry - start < Addresses.PREGAP) {
      // The image may have kept the gap in the track without saying so, as chdman does with a
      // toc's.
      return likeliest(entries, start, margin - Addresses.PREGAP, margin);
    }
    return listed || margin > 0 ? start + margin : likeliest(entries, start, USUAL_MARGINS);
  }

  /** Where the data starts, by the first front margin that puts most entry points on a group. */
  private long likeliest(List<EntryPoint> entries, long start, long... margins) throws IOException {
    SectorReader reader = stretch.sectors().reader(1);
    long best = 0;
    int bestHits = -1;
    for (long margin : margins) {
      int hits = 0;
      for (EntryPoint entry : entries) {
        long index = entry.sector() - start - margin;
        hits += index > 0 && reader.hasStartCode(reader.read(index), GROUP, GROUP) ? 1 : 0;
      }
      if (hits > bestHits) {
        best = margin;
        bestHits = hits;
      }
    }
    return start + best;
  }
}
