package io.github.cl450.mpeg.disc;

/** CD addresses: minutes, seconds, and frames (sectors) of 1/75 second. */
final class Addresses {
  private Addresses() {}

  static long frames(int minutes, int seconds, int frames) {
    return (minutes * 60L + seconds) * 75 + frames;
  }

  /** The logical sector number of three BCD bytes; negative if they lie before sector 0. */
  static long ofBcd(byte[] data, int at) {
    return frames(bcd(data[at]), bcd(data[at + 1]), bcd(data[at + 2])) - Sectors.PREGAP;
  }

  static int bcd(byte digits) {
    return (digits >> 4 & 15) * 10 + (digits & 15);
  }
}
