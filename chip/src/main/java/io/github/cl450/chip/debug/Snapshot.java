package io.github.cl450.chip.debug;

import io.github.cl450.mpeg.MpegException;
import java.util.Objects;
import java.util.zip.CRC32;

/**
 * A snapshot's envelope: eight letters that say of what it is, a 32-bit format version, the 32-bit
 * length of the state, the state, and a CRC-32 of all that. Numbers are big-endian.
 */
public final class Snapshot {
  /** With the letters CL450SNP. */
  public static final Snapshot CHIP = new Snapshot("CL450", 0x434C343530534E50L, 3);

  private static final int HEADER = 16;
  private static final int CHECKSUM = 4;
  private static final byte[] NO_BYTES = new byte[0];

  private final String subject;
  private final long magic;
  private final int version;

  public Snapshot(String subject, long magic, int version) {
    this.subject = subject;
    this.magic = magic;
    this.version = version;
  }

  /** What {@link #save} would give. */
  public int size(Stateful unit) {
    State count = new State(State.Direction.COUNT, NO_BYTES, HEADER, HEADER, version);
    unit.transfer(count);
    return count.position() + CHECKSUM;
  }

  /** Gives the snapshot's size, and writes it only if it fits. */
  public int save(Stateful unit, byte[] into, int offset) {
    int size = size(unit);
    if (size <= into.length - offset) {
      State out = new State(State.Direction.SAVE, into, offset, offset + size, version);
      field(out, magic, 8);
      field(out, version, 4);
      field(out, (long) size - HEADER - CHECKSUM, 4);
      unit.transfer(out);
      field(out, checksum(into, offset, size - CHECKSUM), CHECKSUM);
    }
    return size;
  }

  /**
   * Checks the envelope, and then the state by giving it to a spare unit. What passes cannot fail
   * in {@link #restore}.
   */
  public void check(byte[] file, int offset, int length, Stateful spare) throws MpegException {
    int end = length - CHECKSUM;
    if (end < HEADER || read(file, offset, 8) != magic) {
      throw new MpegException("this is not a " + subject + " snapshot", 0);
    }
    if (read(file, offset + 12, 4) != end - HEADER) {
      throw new MpegException("the snapshot is damaged: it is not as long as it says", length);
    }
    if (read(file, offset + end, CHECKSUM) != checksum(file, offset, end)) {
      throw new MpegException("the snapshot is damaged: its checksum is wrong", end);
    }
    int format = (int) read(file, offset + 8, 4);
    if (format < 1 || format > version) {
      throw new MpegException(
          "the snapshot has format "
              + format
              + ", and this release reads up to format "
              + version
              + "; use a later one",
          8);
    }
    transferOrRefuse(open(State.Direction.TRY, file, offset, length), spare);
  }

  /** Only after {@link #check}. */
  public void restore(byte[] file, int offset, int length, Stateful unit) {
    transfer(open(State.Direction.RESTORE, file, offset, length), unit);
  }

  private static State open(State.Direction direction, byte[] file, int offset, int length) {
    int format = (int) read(file, offset + 8, 4);
    return new State(direction, file, offset + HEADER, offset + length - CHECKSUM, format);
  }

  /** The C library has no {@code catch}. It calls {@link #transfer}, and gives the same message. */
  private static void transferOrRefuse(State in, Stateful unit) throws MpegException {
    try {
      transfer(in, unit);
    } catch (State.Impossible e) {
      throw new MpegException(Objects.requireNonNull(e.getMessage()), in.position());
    }
  }

  private static void transfer(State in, Stateful unit) {
    unit.transfer(in);
    in.require(in.isAtEnd());
  }

  private static long read(byte[] file, int at, int size) {
    return field(new State(State.Direction.RESTORE, file, at, file.length, 0), 0, size);
  }

  private static long field(State state, long value, int size) {
    return state.number(value, Long.MIN_VALUE, Long.MAX_VALUE, size);
  }

  /** The C library has its own body for this method. */
  private static long checksum(byte[] file, int offset, int length) {
    CRC32 crc = new CRC32();
    crc.update(file, offset, length);
    return crc.getValue();
  }
}
