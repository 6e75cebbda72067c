package io.github.cl450.chd;

/** The CCITT's CRC, x^16 + x^12 + x^5 + 1, which guards the map and each hunk. */
final class Crc16 {
  static final int INITIAL = 0xFFFF;

  private Crc16() {}

  static int update(int initial, byte[] data) {
    int crc = initial;
    for (byte b : data) {
      int quotient = (crc >> 8 ^ b) & 0xFF;
      quotient ^= quotient >> 4;
      crc = (crc << 8 ^ quotient << 12 ^ quotient << 5 ^ quotient) & 0xFFFF;
    }
    return crc;
  }
}
