package io.github.cl450.chip.video;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.B2I;
import static jdk.incubator.vector.VectorOperators.B2S;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** The display unit's arithmetic in 256-bit vectors. */
final class VectorLineKernel implements LineKernel {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_256;
  private static final VectorSpecies<Short> SHORTS = ShortVector.SPECIES_256;
  private static final VectorShuffle<Integer> LOWER_TWICE =
      VectorShuffle.fromValues(INTS, 0, 0, 1, 1, 2, 2, 3, 3);
  private static final VectorShuffle<Integer> UPPER_TWICE =
      VectorShuffle.fromValues(INTS, 4, 4, 5, 5, 6, 6, 7, 7);

  // Casts to these tell C2 the exact class. Without them it boxes, once a program uses two shapes.
  private static final Class<? extends ByteVector> BYTES_64 =
      ByteVector.zero(ByteVector.SPECIES_64).getClass();
  private static final Class<? extends ByteVector> BYTES_128 =
      ByteVector.zero(ByteVector.SPECIES_128).getClass();
  private static final Class<? extends ByteVector> BYTES_256 =
      ByteVector.zero(ByteVector.SPECIES_256).getClass();
  private static final Class<? extends ShortVector> SHORTS_256 =
      ShortVector.zero(SHORTS).getClass();
  private static final Class<? extends IntVector> INTS_256 = IntVector.zero(INTS).getClass();

  /** A sample and the mean after it are the two bytes of a short, which spares a shuffle. */
  @Override
  public void interpolate(byte[] samples, int from, int count, byte[] out) {
    for (int i = 0; i < count; i += 16) {
      ShortVector here = shorts(samples, from + i);
      ShortVector mean = here.add(shorts(samples, from + i + 1)).add((short) 1).lanewise(LSHR, 1);
      BYTES_256.cast(here.or(mean.lanewise(LSHL, 8)).reinterpretAsBytes()).intoArray(out, 2 * i);
    }
  }

  @Override
  public void colorDifferences(
      byte[] cb, byte[] cr, int from, int count, int[] coefficients, int[] redBlue, int[] green) {
    int cbGreen = coefficients[CB_GREEN];
    int cbBlue = coefficients[CB_BLUE];
    int crGreen = coefficients[CR_GREEN];
    int crRed = coefficients[CR_RED];
    for (int i = 0; i < count; i += 8) {
      IntVector u = ints(cb, from + i).sub(128);
      IntVector v = ints(cr, from + i).sub(128);
      IntVector red = v.mul(crRed).add(128).lanewise(ASHR, 8).and(0xFFFF);
      IntVector both = u.mul(cbBlue).add(128).lanewise(LSHL, 8).and(0xFFFF0000).or(red);
      both.rearrange(LOWER_TWICE).intoArray(redBlue, 2 * i);
      both.rearrange(UPPER_TWICE).intoArray(redBlue, 2 * i + 8);
      IntVector middle = u.mul(cbGreen).add(v.mul(crGreen)).add(128).lanewise(ASHR, 8);
      middle.rearrange(LOWER_TWICE).intoArray(green, 2 * i);
      middle.rearrange(UPPER_TWICE).intoArray(green, 2 * i + 8);
    }
  }

  @Override
  public void rgb(byte[] luminance, int[] redBlue, int[] green, int count, int[] out, int at) {
    int whole = count & ~7;
    for (int x = 0; x < whole; x += 8) {
      IntVector y = ints(luminance, x);
      ShortVector twice = SHORTS_256.cast(y.or(y.lanewise(LSHL, 16)).reinterpretAsShorts());
      ShortVector sums = twice.add(SHORTS_256.cast(load(redBlue, x).reinterpretAsShorts()));
      IntVector outer = INTS_256.cast(sums.max((short) 0).min((short) 255).reinterpretAsInts());
      y.add(load(green, x)).max(0).min(255).lanewise(LSHL, 8).or(outer).intoArray(out, at + x);
    }
    PlainLineKernel.rgb(luminance, redBlue, green, whole, count, out, at);
  }

  private static ShortVector shorts(byte[] samples, int index) {
    ByteVector bytes = BYTES_128.cast(ByteVector.fromArray(ByteVector.SPECIES_128, samples, index));
    return SHORTS_256.cast(bytes.convertShape(B2S, SHORTS, 0)).and((short) 0xFF);
  }

  private static IntVector ints(byte[] samples, int index) {
    ByteVector bytes = BYTES_64.cast(ByteVector.fromArray(ByteVector.SPECIES_64, samples, index));
    return INTS_256.cast(bytes.convertShape(B2I, INTS, 0)).and(0xFF);
  }

  private static IntVector load(int[] values, int index) {
    return INTS_256.cast(IntVector.fromArray(INTS, values, index));
  }
}
