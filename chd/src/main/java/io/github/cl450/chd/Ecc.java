package io.github.cl450.chd;

import java.util.Arrays;

/**
 * Makes the sync pattern and the P and Q parity of a Mode 1 or Form 1 sector (ECMA-130, annex A).
 * They are Reed-Solomon codes over GF(256), on the columns and then the diagonals of a matrix.
 */
final class Ecc {
  private static final int HEADER = 12;
  private static final int HEADER_BYTES = 4;
  private static final int COLUMNS = 86;
  private static final int ROWS = 24;
  private static final int DIAGONALS = 52;
  private static final int P_PARITY = COLUMNS * ROWS;
  private static final int Q_PARITY = P_PARITY + 2 * COLUMNS;

  /** Each element, by its product with 3. */
  private static final int[] THIRDS = new int[256];

  static {
    for (int i = 0; i < THIRDS.length; i++) {
      THIRDS[twice(i) ^ i] = i;
    }
  }

  private Ecc() {}

  static void restore(byte[] data, int sector) {
    data[sector] = 0;
    Arrays.fill(data, sector + 1, sector + HEADER - 1, (byte) 0xFF);
    data[sector + HEADER - 1] = 0;

    int matrix = sector + HEADER;
    byte[] header = Arrays.copyOfRange(data, matrix, matrix + HEADER_BYTES);
    if (header[HEADER_BYTES - 1] == 2) {
      // Mode 2's parity does not depend on the address.
      Arrays.fill(data, matrix, matrix + HEADER_BYTES, (byte) 0);
    }
    for (int i = 0; i < COLUMNS; i++) {
      encode(data, matrix, i, COLUMNS, ROWS, P_PARITY + i, COLUMNS);
    }
    for (int i = 0; i < DIAGONALS; i++) {
      encode(
          data, matrix, i / 2 * COLUMNS + i % 2, COLUMNS + 2, COLUMNS / 2, Q_PARITY + i, DIAGONALS);
    }
    System.arraycopy(header, 0, data, matrix, HEADER_BYTES);
  }

  /** Writes the two bytes with which a vector's sum, and its sum weighted by powers of 2, are 0. */
  private static void encode(
      byte[] data, int matrix, int first, int step, int count, int parity, int apart) {
    int sum = 0;
    int weighted = 0;
    for (int i = 0; i < count; i++) {
      int value = data[matrix + (first + i * step) % Q_PARITY] & 0xFF;
      sum ^= value;
      weighted = twice(weighted ^ value);
    }
    int high = THIRDS[twice(weighted) ^ sum];
    data[matrix + parity] = (byte) high;
    data[matrix + parity + apart] = (byte) (high ^ sum);
  }

  private static int twice(int value) {
    return value << 1 ^ (value >> 7) * 0x11D;
  }
}
