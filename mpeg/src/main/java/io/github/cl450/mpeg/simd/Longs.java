package io.github.cl450.mpeg.simd;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes of an array as one number. The C library has its own bodies for these methods. */
public final class Longs {
  private static final VarHandle BIG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
  private static final VarHandle LITTLE =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Longs() {}

  public static long getBigEndian(byte[] bytes, int index) {
    return (long) BIG.get(bytes, index);
  }

  public static long getLittleEndian(byte[] bytes, int index) {
    return (long) LITTLE.get(bytes, index);
  }

  public static void setLittleEndian(byte[] bytes, int index, long value) {
    LITTLE.set(bytes, index, value);
  }
}
