package io.github.cl450.mpeg.foreign;

/** Reads the fields of a short header. Past its end they are 0, and the header is unsound. */
final class HeaderBits {
  private final byte[] data;
  private final int limit;
  private int position;
  private boolean sound = true;

  HeaderBits(byte[] data, int length) {
    this.data = data;
    limit = 8 * length;
  }

  /** The bits of a NAL unit, without its emulation_prevention_three_bytes. */
  static HeaderBits ofNalUnit(byte[] data, int length) {
    byte[] plain = new byte[length];
    int count = 0;
    for (int i = 0; i < length; i++) {
      if (i < 2 || data[i] != 3 || data[i - 1] != 0 || data[i - 2] != 0) {
        plain[count++] = data[i];
      }
    }
    return new HeaderBits(plain, count);
  }

  int read(int count) {
    int value = 0;
    for (int i = 0; i < count; i++, position++) {
      sound &= position < limit;
      value = value << 1 | (sound ? data[position >> 3] >> (~position & 7) & 1 : 0);
    }
    return value;
  }

  boolean flag() {
    return read(1) == 1;
  }

  void skip(int count) {
    position += count;
  }

  void marker() {
    require(flag());
  }

  /** An Exp-Golomb code, ue(v), which makes the header unsound if it is above a maximum. */
  int golomb(int max) {
    int zeros = 0;
    while (sound && !flag()) {
      require(++zeros < 30);
    }
    int value = (1 << zeros) - 1 + read(zeros);
    require(value <= max);
    return sound ? value : 0;
  }

  void require(boolean condition) {
    sound &= condition;
  }

  boolean isSound() {
    return sound;
  }
}
