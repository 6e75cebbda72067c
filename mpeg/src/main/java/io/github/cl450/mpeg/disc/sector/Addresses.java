package io.github.cl450.mpeg.disc.sector;

/** CD addresses: minutes, seconds, and frames (sectors) of 1/75 second. */
public final class Addresses {
  /** Two seconds: the gap before a track, and the address of logical sector 0. */
  public static final int PREGAP = 150;

  static final int SECTORS_A_SECOND = 75;

  private Addresses() {}

  public static long frames(int minutes, int seconds, int frames) {
    return (minutes * 60L + seconds) * SECTORS_A_SECOND + frames;
  }

  /** The logical sector number of three BCD bytes; negative if they lie before sector 0. */
  public static long ofBcd(byte[] data, int at) {
    return frames(bcd(data[at]), bcd(data[at + 1]), bcd(data[at + 2])) - PREGAP;
  }

  public static int bcd(byte digits) {
    return (digits >> 4 & 15) * 10 + (digits & 15);
  }
}
