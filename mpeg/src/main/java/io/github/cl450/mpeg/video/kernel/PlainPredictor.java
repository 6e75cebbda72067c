package io.github.cl450.mpeg.video.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Motion compensation on eight samples in a {@code long}. */
enum PlainPredictor implements Predictor {
  FULL {
    @Override
    void column(
        byte[] source, int from, byte[] target, int to, int stride, int rows, boolean average) {
      for (int row = 0, at = 0; row < rows; row++, at += stride) {
        store(target, to + at, load(source, from + at), average);
      }
    }
  },
  HORIZONTAL {
    @Override
    void column(
        byte[] source, int from, byte[] target, int to, int stride, int rows, boolean average) {
      for (int row = 0, at = 0; row < rows; row++, at += stride) {
        store(target, to + at, mean(load(source, from + at), load(source, from + at + 1)), average);
      }
    }
  },
  VERTICAL {
    @Override
    void column(
        byte[] source, int from, byte[] target, int to, int stride, int rows, boolean average) {
      long above = load(source, from);
      for (int row = 0, at = 0; row < rows; row++, at += stride) {
        long below = load(source, from + at + stride);
        store(target, to + at, mean(above, below), average);
        above = below;
      }
    }
  },
  DIAGONAL {
    @Override
    void column(
        byte[] source, int from, byte[] target, int to, int stride, int rows, boolean average) {
      // The two low bits of the samples are summed apart, so that no sum leaves its byte.
      long left = load(source, from);
      long right = load(source, from + 1);
      long lowAbove = (left & LOW) + (right & LOW);
      long highAbove = ((left & ~LOW) >>> 2) + ((right & ~LOW) >>> 2);
      for (int row = 0, at = 0; row < rows; row++, at += stride) {
        left = load(source, from + at + stride);
        right = load(source, from + at + stride + 1);
        long low = (left & LOW) + (right & LOW);
        long high = ((left & ~LOW) >>> 2) + ((right & ~LOW) >>> 2);
        long carry = ((lowAbove + low + 2 * ONES) >>> 2) & LOW;
        store(target, to + at, highAbove + high + carry, average);
        lowAbove = low;
        highAbove = high;
      }
    }
  };

  private static final long ONES = 0x0101010101010101L;
  private static final long LOW = 3 * ONES;
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Predicts a strip eight samples wide. */
  abstract void column(
      byte[] source, int from, byte[] target, int to, int stride, int rows, boolean average);

  @Override
  public void luminance(
      int[] jobs, int count, byte[] source, byte[] target, int stride, boolean average) {
    for (int job = 0; job < count; job += 2) {
      column(source, jobs[job], target, jobs[job + 1], stride, 16, average);
      column(source, jobs[job] + 8, target, jobs[job + 1] + 8, stride, 16, average);
    }
  }

  @Override
  public void chrominance(
      int[] jobs, int count, byte[] source, byte[] target, int stride, boolean average) {
    int cr = stride >> 1;
    for (int job = 0; job < count; job += 2) {
      column(source, jobs[job], target, jobs[job + 1], stride, 8, average);
      column(source, jobs[job] + cr, target, jobs[job + 1] + cr, stride, 8, average);
    }
  }

  /** (a + b + 1) / 2 in each byte. */
  private static long mean(long a, long b) {
    return (a | b) - (((a ^ b) & ~ONES) >>> 1);
  }

  private static long load(byte[] samples, int index) {
    return (long) LONG.get(samples, index);
  }

  private static void store(byte[] samples, int index, long value, boolean average) {
    LONG.set(samples, index, average ? mean(value, load(samples, index)) : value);
  }
}
