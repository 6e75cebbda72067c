package io.github.cl450.chip.board;

import io.github.cl450.chip.Cl450;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.mpeg.MpegException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * Drives a chip's GCLK, HSYNC and VSYNC with the timing of NTSC or PAL, a line at a time. Even
 * fields have 262 or 312 lines, odd ones a line more.
 */
public final class SyncGenerator {

  private static final int STATE_BYTES = 17;

  private final Cl450 chip;
  private TvStandard tv;
  private long field;
  private int line;

  /** The part of a GCLK period that the last line left over, in units of 1/VCLK_HZ. */
  private int remainder;

  private Runnable host = () -> {};

  /**
   * A generator at the start of field 0.
   *
   * @param chip what it drives
   * @param tv its timing; the chip itself is told with SetVideoFormat
   */
  public SyncGenerator(Cl450 chip, TvStandard tv) {
    this.chip = chip;
    this.tv = tv;
  }

  /**
   * Sets what is called after each sync pulse and at the end of each line: the moments at which a
   * host looks at INT and CFLEVEL.
   *
   * @param host may use the chip's host bus
   */
  public void setHost(Runnable host) {
    this.host = host;
  }

  /** {@return the timing} */
  public TvStandard tv() {
    return tv;
  }

  /**
   * Changes the timing from the next line on.
   *
   * @param tv the new timing
   */
  public void setTv(TvStandard tv) {
    this.tv = tv;
  }

  /** {@return the number of the field in progress, or about to begin} */
  public long field() {
    return field;
  }

  /** {@return the number of the line in progress, or about to begin} */
  public int line() {
    return line;
  }

  /**
   * Runs one line, with VSYNC before it if it is a field's first.
   *
   * @return whether it was the field's last
   */
  public boolean runLine() {
    if (line == 0) {
      chip.vsync();
      host.run();
    }
    chip.hsync();
    host.run();
    long scaled = (long) Cl450.GCLK_HZ * tv.lineVclks() + remainder;
    remainder = (int) (scaled % TvStandard.VCLK_HZ);
    chip.advance(scaled / TvStandard.VCLK_HZ);
    host.run();
    if (++line < tv.fieldLines() + (field & 1)) {
      return false;
    }
    line = 0;
    field++;
    return true;
  }

  /** Runs to the end of the field. */
  public void runField() {
    while (!runLine()) {
      // Each line is a step.
    }
  }

  /** {@return a snapshot of the generator, followed by one of its chip} */
  public byte[] saveSnapshot() {
    byte[] ofChip = chip.saveSnapshot();
    ByteBuffer bytes = ByteBuffer.allocate(STATE_BYTES + 4 + ofChip.length);
    bytes.put((byte) tv.format()).putLong(field).putInt(line).putInt(remainder);
    return bytes.putInt(checksum(bytes.array())).put(ofChip).array();
  }

  /**
   * Restores the generator and its chip.
   *
   * @param snapshot what {@link #saveSnapshot} gave
   * @throws MpegException if it is damaged, or {@link Cl450#restoreSnapshot} refuses it; both are
   *     then untouched
   */
  public void restoreSnapshot(byte[] snapshot) throws MpegException {
    ByteBuffer bytes = ByteBuffer.wrap(snapshot);
    if (snapshot.length < STATE_BYTES + 4 || bytes.getInt(STATE_BYTES) != checksum(snapshot)) {
      throw new MpegException("this is not a snapshot of a board, or it is damaged", 0);
    }
    TvStandard savedTv = bytes.get() == TvStandard.PAL.format() ? TvStandard.PAL : TvStandard.NTSC;
    long savedField = bytes.getLong();
    int savedLine = bytes.getInt();
    int savedRemainder = bytes.getInt();
    if (savedField < 0
        || savedLine < 0
        || savedLine > TvStandard.PAL.fieldLines()
        || savedRemainder < 0
        || savedRemainder >= TvStandard.VCLK_HZ) {
      throw new MpegException("the snapshot is damaged: its sync generator is in no field", 0);
    }
    chip.restoreSnapshot(Arrays.copyOfRange(snapshot, STATE_BYTES + 4, snapshot.length));
    tv = savedTv;
    field = savedField;
    line = savedLine;
    remainder = savedRemainder;
  }

  private static int checksum(byte[] snapshot) {
    CRC32 crc = new CRC32();
    crc.update(snapshot, 0, STATE_BYTES);
    return (int) crc.getValue();
  }
}
