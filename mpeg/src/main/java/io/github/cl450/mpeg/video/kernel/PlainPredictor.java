package io.github.cl450.mpeg.video.kernel;

import io.github.cl450.mpeg.simd.Longs;

/** Motion compensation on eight samples in a {@code long}. */
public enum PlainPredictor implements Predictor {
  FULL {
    @Override
    void blocks(
        long[] jobs,
        int start,
        int end,
        byte[] source,
        byte[] target,
        int stride,
        int offset,
        boolean average) {
      for (int job = start; job < end; job++) {
        int from = (int) (jobs[job] >> 32) + offset;
        int to = (int) jobs[job] + offset;

        for (int row = 0; row < 8; row++, from += stride, to += stride) {
          store(target, to, load(source, from), average);
        }
      }
    }
  },
  HORIZONTAL {
    @Override
    void blocks(
        long[] jobs,
        int start,
        int end,
        byte[] source,
        byte[] target,
        int stride,
        int offset,
        boolean average) {
      for (int job = start; job < end; job++) {
        int from = (int) (jobs[job] >> 32) + offset;
        int to = (int) jobs[job] + offset;

        for (int row = 0; row < 8; row++, from += stride, to += stride) {
          store(target, to, mean(load(source, from), load(source, from + 1)), average);
        }
      }
    }
  },
  VERTICAL {
    @Override
    void blocks(
        long[] jobs,
        int start,
        int end,
        byte[] source,
        byte[] target,
        int stride,
        int offset,
        boolean average) {
      for (int job = start; job < end; job++) {
        int from = (int) (jobs[job] >> 32) + offset;
        int to = (int) jobs[job] + offset;

        for (int row = 0; row < 8; row++, from += stride, to += stride) {
          store(target, to, mean(load(source, from), load(source, from + stride)), average);
        }
      }
    }
  },
  DIAGONAL {
    @Override
    void blocks(
        long[] jobs,
        int start,
        int end,
        byte[] source,
        byte[] target,
        int stride,
        int offset,
        boolean average) {
      for (int job = start; job < end; job++) {
        int from = (int) (jobs[job] >> 32) + offset;
        int to = (int) jobs[job] + offset;
        // The two low bits of the samples are summed apart, so that no sum leaves its byte.
        long lowAbove = lowSum(load(source, from), load(source, from + 1));
        long highAbove = highSum(load(source, from), load(source, from + 1));
        for (int row = 0; row < 8; row++, from += stride, to += stride) {
          long left = load(source, from + stride);
          long right = load(source, from + stride + 1);
          long low = lowSum(left, right);
          long high = highSum(left, right);
          store(
              target, to, highAbove + high + (((lowAbove + low + 2 * ONES) >>> 2) & LOW), average);
          lowAbove = low;
          highAbove = high;
        }
      }
    }
  };

  private static final long ONES = 0x0101010101010101L;
  private static final long LOW = 3 * ONES;

  /** Predicts for each job the 8x8 block that lies {@code offset} into it. */
  abstract void blocks(
      long[] jobs,
      int start,
      int end,
      byte[] source,
      byte[] target,
      int stride,
      int offset,
      boolean average);

  @Override
  public void luminance(
      long[] jobs, int start, int end, byte[] source, byte[] target, int stride, boolean average) {
    for (int block = 0; block < 4; block++) {
      blocks(
          jobs,
          start,
          end,
          source,
          target,
          stride,
          8 * (block & 1) + 4 * (block & 2) * stride,
          average);
    }
  }

  @Override
  public void chrominance(
      long[] jobs, int start, int end, byte[] source, byte[] target, int stride, boolean average) {
    blocks(jobs, start, end, source, target, stride, 0, average);
    blocks(jobs, start, end, source, target, stride, stride >> 1, average);
  }

  /** (a + b + 1) / 2 in each byte. */
  private static long mean(long a, long b) {
    return (a | b) - (((a ^ b) & ~ONES) >>> 1);
  }

  private static long lowSum(long a, long b) {
    return (a & LOW) + (b & LOW);
  }

  private static long highSum(long a, long b) {
    return ((a & ~LOW) >>> 2) + ((b & ~LOW) >>> 2);
  }

  private static long load(byte[] samples, int index) {
    return Longs.getLittleEndian(samples, index);
  }

  private static void store(byte[] samples, int index, long value, boolean average) {
    Longs.setLittleEndian(samples, index, average ? mean(value, load(samples, index)) : value);
  }
}
