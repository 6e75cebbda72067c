package io.github.cl450.c.entry;

/** Each of these is the C function {@code Natives_name}. */
public final class Natives {
  private Natives() {}

  static native void ruleBroken(byte[] name, byte[] text);

  static native int floatToRawIntBits(float value);

  static native long getBigEndian(byte[] bytes, int index);

  static native long getLittleEndian(byte[] bytes, int index);

  static native void setLittleEndian(byte[] bytes, int index, long value);
}
