package io.github.cl450.chip.debug;

import io.github.cl450.mpeg.MpegException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * The snapshot's envelope: the eight letters CL450SNP, a 32-bit format version, the 32-bit length
 * of the state, the state, and a CRC-32 of all that. Numbers are big-endian.
 */
public final class Snapshot {
  private static final long MAGIC = 0x434C343530534E50L;
  private static final int VERSION = 2;
  private static final int HEADER = 16;
  private static final int CHECKSUM = 4;

  private Snapshot() {}

  public static byte[] save(Stateful chip) {
    State state = new State(null, VERSION);
    chip.transfer(state);
    byte[] body = state.saved();
    ByteBuffer file = ByteBuffer.allocate(HEADER + body.length + CHECKSUM);
    file.putLong(MAGIC).putInt(VERSION).putInt(body.length).put(body);
    return file.putInt(checksum(file.array())).array();
  }

  /** On failure {@code chip} is left half restored: try a spare one first. */
  public static void restore(byte[] snapshot, Stateful chip) throws MpegException {
    ByteBuffer file = ByteBuffer.wrap(snapshot);
    if (snapshot.length < HEADER + CHECKSUM || file.getLong() != MAGIC) {
      throw new MpegException("this is not a CL450 snapshot", 0);
    }
    int version = file.getInt();
    if (file.getInt() != snapshot.length - HEADER - CHECKSUM) {
      throw new MpegException(
          "the snapshot is damaged: it is not as long as it says", snapshot.length);
    }
    if (file.getInt(snapshot.length - CHECKSUM) != checksum(snapshot)) {
      throw new MpegException(
          "the snapshot is damaged: its checksum is wrong", snapshot.length - CHECKSUM);
    }
    if (version < 1 || version > VERSION) {
      throw new MpegException(
          "the snapshot has format "
              + version
              + ", and this release reads formats 1 to "
              + VERSION
              + "; use a later one",
          8);
    }
    State state = new State(file.limit(snapshot.length - CHECKSUM), version);
    try {
      chip.transfer(state);
      state.require(!file.hasRemaining());
    } catch (State.Impossible e) {
      // The size of DRAM comes first.
      throw new MpegException(
          file.position() == HEADER + 1
              ? "the snapshot is of a chip with another size of DRAM"
              : "the snapshot is damaged: it holds a state that no chip can have",
          file.position());
    }
  }

  private static int checksum(byte[] file) {
    CRC32 crc = new CRC32();
    crc.update(file, 0, file.length - CHECKSUM);
    return (int) crc.getValue();
  }
}
