package io.github.cl450.mpeg.disc;

import static io.github.cl450.mpeg.disc.Sectors.FORM_2_BYTES;

import io.github.cl450.mpeg.io.ByteSources;
import io.github.cl450.mpeg.io.SystemSyntax;
import io.github.cl450.mpeg.system.Demultiplexer;
import io.github.cl450.mpeg.system.Packet;
import io.github.cl450.mpeg.system.StreamKind;
import java.io.IOException;
import java.util.List;
import java.util.TreeSet;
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
   * @param entries the logical sector numbers of its entry points, in rising order
   * @param listedAddress where the directory puts it, or -1
   */
  Item toItem(String name, List<Long> entries, long listedAddress) {
    TreeSet<Long> positions = new TreeSet<>();
    for (long entry : entries) {
      long index = entry - addressOfData(entries.get(0), listedAddress);
      if (index < sectors.count()) {
        positions.add(Math.max(0, index) * FORM_2_BYTES);
      }
    }
    return new Item(name, sectors.userData(), mpeg2, List.copyOf(positions));
  }

  /** Every track's first entry point is at its start, which checks the other sources. */
  private long addressOfData(long firstEntry, long listedAddress) {
    for (long start : new long[] {address, listedAddress}) {
      if (start >= 0 && Math.abs(firstEntry - start) <= margin + Sectors.PREGAP) {
        return start + margin;
      }
    }
    return firstEntry + margin;
  }
}
