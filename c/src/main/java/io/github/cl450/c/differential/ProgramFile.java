package io.github.cl450.c.differential;

import io.github.cl450.chip.ChipListener;
import io.github.cl450.chip.Rule;
import io.github.cl450.mpeg.MpegException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;

/**
 * A program as it is written. A step is its {@link Op}, two arguments, the length of its bytes and
 * the bytes; then its result, the output pins, and a digest of the rules that it broke. Numbers
 * have seven bits in a byte, low ones first.
 */
final class ProgramFile implements ChipListener {
  static final byte[] NO_BYTES = new byte[0];

  /** A snapshot with a byte changed, and the two arguments of {@link Op#RESTORE_SAVED} for it. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Changed(byte[] bytes, int at, long argument) {
    static Changed of(byte[] saved, int at, int change) {
      byte[] snapshot = saved.clone();
      snapshot[at] ^= (byte) change;
      CRC32 crc = new CRC32();
      crc.update(snapshot, 0, snapshot.length - 4);
      ByteBuffer.wrap(snapshot).putInt(snapshot.length - 4, (int) crc.getValue());
      return new Changed(snapshot, at, crc.getValue() << 8 | change);
    }
  }

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private long rules;

  interface Restorable {
    void restoreSnapshot(byte[] snapshot) throws MpegException;
  }

  /** The result of a restoring step: 1 if the device took the snapshot, 0 if it refused. */
  static int tryRestore(Restorable device, byte[] snapshot) {
    try {
      device.restoreSnapshot(snapshot);
      return 1;
    } catch (MpegException refused) {
      return 0;
    }
  }

  static long mix(long digest, long value) {
    return (digest ^ value) * 0x100000001B3L + 1;
  }

  static long mix(long digest, byte[] bytes, int from, int count) {
    long result = digest;
    for (int i = from; i < from + count; i++) {
      result = mix(result, bytes[i] & 0xFF);
    }
    return result;
  }

  static long digest(int[] values) {
    long result = 0;
    for (int value : values) {
      result = mix(result, Integer.toUnsignedLong(value));
    }
    return result;
  }

  @Override
  public void ruleBroken(Rule rule) {
    byte[] text = (rule.name() + rule.description()).getBytes(StandardCharsets.US_ASCII);
    rules = mix(rules, text, 0, text.length);
  }

  @SuppressWarnings("EnumOrdinal")
  void add(Op op, long first, long second, byte[] bytes, long result, int pins) {
    for (long value : new long[] {op.ordinal(), first, second, bytes.length}) {
      number(value);
    }
    out.writeBytes(bytes);
    number(result);
    number(pins);
    number(rules);
    rules = 0;
  }

  void writeTo(Path file) throws IOException {
    Files.write(file, out.toByteArray());
  }

  private void number(long value) {
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      out.write((int) rest | 0x80);
    }
    out.write((int) rest);
  }
}
