package io.github.cl450.c.differential;

import static io.github.cl450.c.differential.ProgramFile.mix;

import java.util.Random;

/** A host's memory for fields, as {@link Op#FIELD_BUFFER} or {@link Op#FIELD_OUTPUT} made it. */
final class HostField {
  /** One of a device's three {@code setFieldOutput} methods. */
  interface Setter<T> {
    void set(T pixels, int width, int rows, int stride);
  }

  private int[] ints = new int[0];
  private short[] shorts = new short[0];
  private byte[] bytes = new byte[0];

  /** A first argument for {@link Op#FIELD_OUTPUT}, with any format and a gap after each row. */
  static int anyLayout(int width, Random dice) {
    return (dice.nextInt(3) << 24) | (dice.nextInt(9) << 16) | width;
  }

  int[] newBuffer(int pixels) {
    allocate(pixels, 0, 0);
    return ints;
  }

  void setOutput(
      int layout, int rows, Setter<int[]> xrgb, Setter<short[]> rgb565, Setter<byte[]> rgba) {
    int format = layout >> 24;
    int width = layout & 0xFFFF;
    int stride = (format == 2 ? 4 * width : width) + (layout >> 16 & 0xFF);
    if (format == 0) {
      allocate(stride * rows, 0, 0);
      xrgb.set(ints, width, rows, stride);
    } else if (format == 1) {
      allocate(0, stride * rows, 0);
      rgb565.set(shorts, width, rows, stride);
    } else {
      allocate(0, 0, stride * rows);
      rgba.set(bytes, width, rows, stride);
    }
  }

  long digest() {
    long digest = ProgramFile.digest(ints);
    for (short pixel : shorts) {
      digest = mix(digest, pixel & 0xFFFF);
    }
    return mix(digest, bytes, 0, bytes.length);
  }

  private void allocate(int intCount, int shortCount, int byteCount) {
    ints = new int[intCount];
    shorts = new short[shortCount];
    bytes = new byte[byteCount];
  }
}
