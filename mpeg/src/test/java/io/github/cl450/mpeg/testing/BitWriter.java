package io.github.cl450.mpeg.testing;

import java.io.ByteArrayOutputStream;

/** Writes bits, most significant first. */
public final class BitWriter {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private int partial;
  private int used;

  public BitWriter bits(long value, int count) {
    for (int bit = count - 1; bit >= 0; bit--) {
      partial = (partial << 1) | (int) ((value >> bit) & 1);
      if (++used == 8) {
        bytes.write(partial);
        partial = 0;
        used = 0;
      }
    }
    return this;
  }

  /** Writes a code as the standard prints it: ones and zeros, with any spaces. */
  public BitWriter code(String digits) {
    digits.chars().filter(c -> c != ' ').forEach(c -> bits(c - '0', 1));
    return this;
  }

  public BitWriter align() {
    return bits(0, (8 - used) % 8);
  }

  public BitWriter startCode(int code) {
    return align().bits(0x100 | code, 32);
  }

  public byte[] toBytes() {
    align();
    return bytes.toByteArray();
  }
}
