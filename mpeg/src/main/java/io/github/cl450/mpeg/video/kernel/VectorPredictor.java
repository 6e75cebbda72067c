package io.github.cl450.mpeg.video.kernel;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Motion compensation on a row of 16 samples in a 128-bit vector. The API has no rounded mean, so
 * this is the arithmetic of {@link PlainPredictor}, in int lanes.
 */
enum VectorPredictor implements Predictor {
  FULL(PlainPredictor.FULL) {
    @Override
    public void luminance(
        int[] jobs, int count, byte[] source, byte[] target, int stride, boolean average) {
      for (int job = 0; job < count; job += 2) {
        int from = jobs[job];
        int to = jobs[job + 1];
        for (int row = 0; row < 16; row++, from += stride, to += stride) {
          store(target, to, load(source, from), average);
        }
      }
    }
  },
  HORIZONTAL(PlainPredictor.HORIZONTAL) {
    @Override
    public void luminance(
        int[] jobs, int count, byte[] source, byte[] target, int stride, boolean average) {
      for (int job = 0; job < count; job += 2) {
        int from = jobs[job];
        int to = jobs[job + 1];
        for (int row = 0; row < 16; row++, from += stride, to += stride) {
          store(target, to, mean(load(source, from), load(source, from + 1)), average);
        }
      }
    }
  },
  VERTICAL(PlainPredictor.VERTICAL) {
    @Override
    public void luminance(
        int[] jobs, int count, byte[] source, byte[] target, int stride, boolean average) {
      for (int job = 0; job < count; job += 2) {
        int from = jobs[job];
        int to = jobs[job + 1];
        for (int row = 0; row < 16; row++, from += stride, to += stride) {
          store(target, to, mean(load(source, from), load(source, from + stride)), average);
        }
      }
    }
  },
  DIAGONAL(PlainPredictor.DIAGONAL) {
    @Override
    public void luminance(
        int[] jobs, int count, byte[] source, byte[] target, int stride, boolean average) {
      for (int job = 0; job < count; job += 2) {
        int from = jobs[job];
        int to = jobs[job + 1];
        IntVector left = load(source, from);
        IntVector right = load(source, from + 1);
        IntVector lowAbove = left.and(LOW).add(right.and(LOW));
        IntVector highAbove =
            left.and(~LOW).lanewise(LSHR, 2).add(right.and(~LOW).lanewise(LSHR, 2));
        for (int row = 0; row < 16; row++, to += stride) {
          from += stride;
          left = load(source, from);
          right = load(source, from + 1);
          IntVector low = left.and(LOW).add(right.and(LOW));
          IntVector high = left.and(~LOW).lanewise(LSHR, 2).add(right.and(~LOW).lanewise(LSHR, 2));
          IntVector carry = lowAbove.add(low).add(2 * ONES).lanewise(LSHR, 2).and(LOW);
          store(target, to, highAbove.add(high).add(carry), average);
          lowAbove = low;
          highAbove = high;
        }
      }
    }
  };

  private static final VectorSpecies<Byte> ROW = ByteVector.SPECIES_128;
  private static final int ONES = 0x01010101;
  private static final int LOW = 3 * ONES;

  private final PlainPredictor plain;

  VectorPredictor(PlainPredictor plain) {
    this.plain = plain;
  }

  @Override
  public void chrominance(
      int[] jobs, int count, byte[] source, byte[] target, int stride, boolean average) {
    plain.chrominance(jobs, count, source, target, stride, average);
  }

  private static IntVector mean(IntVector a, IntVector b) {
    return a.or(b).sub(a.lanewise(XOR, b).and(~ONES).lanewise(LSHR, 1));
  }

  private static IntVector load(byte[] samples, int index) {
    return ByteVector.fromArray(ROW, samples, index).reinterpretAsInts();
  }

  private static void store(byte[] samples, int index, IntVector value, boolean average) {
    if (average) {
      mean(value, load(samples, index)).reinterpretAsBytes().intoArray(samples, index);
    } else {
      value.reinterpretAsBytes().intoArray(samples, index);
    }
  }
}
