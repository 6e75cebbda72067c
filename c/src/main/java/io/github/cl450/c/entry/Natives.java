package io.github.cl450.c.entry;

import org.jspecify.annotations.Nullable;

/** Each of these is the C function {@code Natives_name}. */
public final class Natives {
  private Natives() {}

  static native void ruleBroken(byte[] name, byte[] text);

  static native int floatToRawIntBits(float value);

  static native long getBigEndian(byte[] bytes, int index);

  static native long getLittleEndian(byte[] bytes, int index);

  static native void setLittleEndian(byte[] bytes, int index, long value);

  static native boolean hasTwins();

  static native void predict(
      int kind, long[] jobs, int start, int end, byte[] source, byte[] target, int stride);

  /** False, with the target untouched, if a sum of the row pass is too large for the twin. */
  static native boolean transform(
      int[] coefficients,
      int coefficientCount,
      int[] destinations,
      int blockCount,
      short[] basis,
      int[] rows,
      byte[] target,
      int stride);

  static native void interpolate(byte[] samples, int from, int count, byte[] out);

  static native void colorDifferences(
      byte[] cb, byte[] cr, int from, int count, int[] coefficients, int[] redBlue, int[] green);

  static native void pixels(
      int format, byte[] luminance, int[] redBlue, int[] green, int count, Object out, int at);

  /**
   * Reads the caller's input, and is the one place at which garbage is collected within a call.
   * Gives the number of bytes, or 0 at the end, or less after a failure.
   */
  static native int read(long position, byte[] into, int offset, int length);

  /** Why {@link #read} failed, with a zero after it. */
  static native byte[] readFailure();

  static native Object holdWeakly(Object value);

  static native @Nullable Object held(Object holder);

  static native double sin(double angle);

  static native double cos(double angle);

  static native double pow(double base, double exponent);

  static native double sqrt(double value);
}
