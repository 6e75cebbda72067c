package io.github.cl450.mpeg.video.kernel;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;

/**
 * Motion compensation on a row in a vector: 128 bits for luminance and 64 for chrominance. Each has
 * a loop of its own, since C2 needs the shape as a constant. The API has no rounded mean, so bytes
 * are averaged within int lanes: (a | b) - ((a ^ b) >> 1). That stands written out each time,
 * because C2 boxes a vector that is passed to a method which it chose not to inline.
 */
final class VectorPredictors {
  private static final int ONES = 0x01010101;

  private static final Class<? extends ByteVector> WIDE =
      ByteVector.zero(ByteVector.SPECIES_128).getClass();
  private static final Class<? extends ByteVector> NARROW =
      ByteVector.zero(ByteVector.SPECIES_64).getClass();

  private static final Class<? extends IntVector> WIDE_INTS =
      IntVector.zero(IntVector.SPECIES_128).getClass();
  private static final Class<? extends IntVector> NARROW_INTS =
      IntVector.zero(IntVector.SPECIES_64).getClass();

  private static final Class<? extends ShortVector> WIDE_SHORTS =
      ShortVector.zero(ShortVector.SPECIES_128).getClass();
  private static final Class<? extends ShortVector> NARROW_SHORTS =
      ShortVector.zero(ShortVector.SPECIES_64).getClass();

  private VectorPredictors() {}

  /** By half-sample position. */
  static Predictor[] all() {
    return new Predictor[] {
      new OnePoint(), new TwoPoints(false), new TwoPoints(true), new FourPoints()
    };
  }

  // The casts tell C2 the exact class. Without them it boxes, once a program uses two shapes.
  private static IntVector wide(byte[] samples, int at) {
    return WIDE_INTS.cast(
        WIDE.cast(ByteVector.fromArray(ByteVector.SPECIES_128, samples, at)).reinterpretAsInts());
  }

  private static IntVector narrow(byte[] samples, int at) {
    return NARROW_INTS.cast(
        NARROW.cast(ByteVector.fromArray(ByteVector.SPECIES_64, samples, at)).reinterpretAsInts());
  }

  private static ShortVector wideShorts(byte[] samples, int at) {
    return WIDE_SHORTS.cast(
        WIDE.cast(ByteVector.fromArray(ByteVector.SPECIES_128, samples, at)).reinterpretAsShorts());
  }

  private static ShortVector narrowShorts(byte[] samples, int at) {
    return NARROW_SHORTS.cast(
        NARROW
            .cast(ByteVector.fromArray(ByteVector.SPECIES_64, samples, at))
            .reinterpretAsShorts());
  }

  private static final class OnePoint implements Predictor {
    @Override
    public void luminance(
        long[] jobs,
        int start,
        int end,
        byte[] source,
        byte[] target,
        int stride,
        boolean average) {
      for (int job = start; job < end; job++) {
        int from = (int) (jobs[job] >> 32);
        int to = (int) jobs[job];
        for (int row = 0; row < 16; row++, from += stride, to += stride) {
          IntVector value = wide(source, from);
          if (average) {
            IntVector old = wide(target, to);
            value = value.or(old).sub(value.lanewise(XOR, old).and(~ONES).lanewise(LSHR, 1));
          }
          WIDE.cast(value.reinterpretAsBytes()).intoArray(target, to);
        }
      }
    }

    @Override
    public void chrominance(
        long[] jobs,
        int start,
        int end,
        byte[] source,
        byte[] target,
        int stride,
        boolean average) {
      int half = stride >> 1;
      for (int job = start; job < end; job++) {
        int from = (int) (jobs[job] >> 32);
        int to = (int) jobs[job];
        // Half a stride on from a row of Cb lies that of Cr, and as far again the next of Cb.
        for (int row = 0; row < 16; row++, from += half, to += half) {
          IntVector value = narrow(source, from);
          if (average) {
            IntVector old = narrow(target, to);
            value = value.or(old).sub(value.lanewise(XOR, old).and(~ONES).lanewise(LSHR, 1));
          }
          NARROW.cast(value.reinterpretAsBytes()).intoArray(target, to);
        }
      }
    }
  }

  private record TwoPoints(boolean vertical) implements Predictor {
    @Override
    public void luminance(
        long[] jobs,
        int start,
        int end,
        byte[] source,
        byte[] target,
        int stride,
        boolean average) {
      int step = vertical ? stride : 1;
      for (int job = start; job < end; job++) {
        int from = (int) (jobs[job] >> 32);
        int to = (int) jobs[job];
        for (int row = 0; row < 16; row++, from += stride, to += stride) {
          IntVector here = wide(source, from);
          IntVector there = wide(source, from + step);
          IntVector value =
              here.or(there).sub(here.lanewise(XOR, there).and(~ONES).lanewise(LSHR, 1));
          if (average) {
            IntVector old = wide(target, to);
            value = value.or(old).sub(value.lanewise(XOR, old).and(~ONES).lanewise(LSHR, 1));
          }
          WIDE.cast(value.reinterpretAsBytes()).intoArray(target, to);
        }
      }
    }

    @Override
    public void chrominance(
        long[] jobs,
        int start,
        int end,
        byte[] source,
        byte[] target,
        int stride,
        boolean average) {
      int step = vertical ? stride : 1;
      int half = stride >> 1;
      for (int job = start; job < end; job++) {
        int from = (int) (jobs[job] >> 32);
        int to = (int) jobs[job];
        for (int row = 0; row < 16; row++, from += half, to += half) {
          IntVector here = narrow(source, from);
          IntVector there = narrow(source, from + step);
          IntVector value =
              here.or(there).sub(here.lanewise(XOR, there).and(~ONES).lanewise(LSHR, 1));
          if (average) {
            IntVector old = narrow(target, to);
            value = value.or(old).sub(value.lanewise(XOR, old).and(~ONES).lanewise(LSHR, 1));
          }
          NARROW.cast(value.reinterpretAsBytes()).intoArray(target, to);
        }
      }
    }
  }

  /** Even and odd samples are summed apart, in shorts. The first row is only summed. */
  private static final class FourPoints implements Predictor {
    @Override
    public void luminance(
        long[] jobs,
        int start,
        int end,
        byte[] source,
        byte[] target,
        int stride,
        boolean average) {
      for (int job = start; job < end; job++) {
        int from = (int) (jobs[job] >> 32);
        int to = (int) jobs[job];
        ShortVector evenAbove = WIDE_SHORTS.cast(ShortVector.zero(ShortVector.SPECIES_128));
        ShortVector oddAbove = evenAbove;
        for (int row = -1; row < 16; row++, from += stride) {
          ShortVector left = wideShorts(source, from);
          ShortVector middle = left.lanewise(LSHR, 8).add((short) 1);
          ShortVector even = left.and((short) 0xFF).add(middle);
          ShortVector odd = wideShorts(source, from + 1).lanewise(LSHR, 8).add(middle);
          if (row >= 0) {
            ShortVector high = odd.add(oddAbove).lanewise(LSHL, 6).and((short) 0xFF00);
            IntVector value =
                WIDE_INTS.cast(even.add(evenAbove).lanewise(LSHR, 2).or(high).reinterpretAsInts());
            if (average) {
              IntVector old = wide(target, to);
              value = value.or(old).sub(value.lanewise(XOR, old).and(~ONES).lanewise(LSHR, 1));
            }
            WIDE.cast(value.reinterpretAsBytes()).intoArray(target, to);
            to += stride;
          }
          evenAbove = even;
          oddAbove = odd;
        }
      }
    }

    @Override
    public void chrominance(
        long[] jobs,
        int start,
        int end,
        byte[] source,
        byte[] target,
        int stride,
        boolean average) {
      for (int block = 2 * start; block < 2 * end; block++) {
        int from = (int) (jobs[block >> 1] >> 32) + (block & 1) * (stride >> 1);
        int to = (int) jobs[block >> 1] + (block & 1) * (stride >> 1);
        ShortVector evenAbove = NARROW_SHORTS.cast(ShortVector.zero(ShortVector.SPECIES_64));
        ShortVector oddAbove = evenAbove;
        for (int row = -1; row < 8; row++, from += stride) {
          ShortVector left = narrowShorts(source, from);
          ShortVector middle = left.lanewise(LSHR, 8).add((short) 1);
          ShortVector even = left.and((short) 0xFF).add(middle);
          ShortVector odd = narrowShorts(source, from + 1).lanewise(LSHR, 8).add(middle);
          if (row >= 0) {
            ShortVector high = odd.add(oddAbove).lanewise(LSHL, 6).and((short) 0xFF00);
            IntVector value =
                NARROW_INTS.cast(
                    even.add(evenAbove).lanewise(LSHR, 2).or(high).reinterpretAsInts());
            if (average) {
              IntVector old = narrow(target, to);
              value = value.or(old).sub(value.lanewise(XOR, old).and(~ONES).lanewise(LSHR, 1));
            }
            NARROW.cast(value.reinterpretAsBytes()).intoArray(target, to);
            to += stride;
          }
          evenAbove = even;
          oddAbove = odd;
        }
      }
    }
  }
}
