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
  public static final Snapshot CHIP = new Snapshot("CL450", 0x434C343530534E50L, 2);

  private static final int HEADER = 16;
  private static final int CHECKSUM = 4;

  private final String subject;
  private final long magic;
  private final int version;

  public Snapshot(String subject, long magic, int version) {
    this.subject = subject;
    this.magic = magic;
    this.version = version;
  }

  public byte[] save(Stateful unit) {
    byte[] file = new byte[save(unit, new byte[0])];
    save(unit, file);
    return file;
  }

  /** Gives the snapshot's size, and writes it only if it fits. */
  public int save(Stateful unit, byte[] into) {
    State count = new State(State.Direction.COUNT, into, HEADER, HEADER, version);
    unit.transfer(count);
    int end = count.position();
    if (end + CHECKSUM <= into.length) {
      State out = new State(State.Direction.SAVE, into, 0, end + CHECKSUM, version);
      field(out, magic, 8);
      field(out, version, 4);
      field(out, (long) end - HEADER, 4);
      unit.transfer(out);
      field(out, checksum(into, end), CHECKSUM);
    }
    return end + CHECKSUM;
  }

  /** On failure {@code unit} is left half restored: try a spare one first. */
  public void restore(byte[] file, Stateful unit) throws MpegException {
    int end = file.length - CHECKSUM;
    if (end < HEADER || read(file, 0, 8) != magic) {
      throw new MpegException("this is not a " + subject + " snapshot", 0);
    }
    if (read(file, 12, 4) != end - HEADER) {
      throw new MpegException("the snapshot is damaged: it is not as long as it says", file.length);
    }
    if (read(file, end, CHECKSUM) != checksum(file, end)) {
      throw new MpegException("the snapshot is damaged: its checksum is wrong", end);
    }
    int format = (int) read(file, 8, 4);
    if (format < 1 || format > version) {
      throw new MpegException(
          "the snapshot has format "
              + format
              + ", and this release reads up to format "
              + version
              + "; use a later one",
          8);
    }
    transferOrRefuse(new State(State.Direction.RESTORE, file, HEADER, end, format), unit);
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
  private static long checksum(byte[] file, int length) {
    CRC32 crc = new CRC32();
    crc.update(file, 0, length);
    return crc.getValue();
  }
}
