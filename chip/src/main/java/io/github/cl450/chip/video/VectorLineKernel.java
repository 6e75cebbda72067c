package io.github.cl450.chip.video;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.B2I;
import static jdk.incubator.vector.VectorOperators.B2S;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import io.github.cl450.mpeg.simd.VectorModule;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** The display unit's arithmetic in vectors of 128 or 256 bits. */
final class VectorLineKernel implements LineKernel {
  private static final boolean WIDE = VectorModule.bits() == 256;
  private static final VectorSpecies<Integer> INTS =
      WIDE ? IntVector.SPECIES_256 : IntVector.SPECIES_128;
  private static final VectorSpecies<Short> SHORTS = INTS.withLanes(short.class);

  /** As many bytes as {@link #SHORTS} has lanes. */
  private static final VectorSpecies<Byte> HALF =
      WIDE ? ByteVector.SPECIES_128 : ByteVector.SPECIES_64;

  private static final int LANES = INTS.length();
  private static final VectorShuffle<Integer> LOWER_TWICE =
      VectorShuffle.fromOp(INTS, lane -> lane / 2);
  private static final VectorShuffle<Integer> UPPER_TWICE =
      VectorShuffle.fromOp(INTS, lane -> (LANES + lane) / 2);

  // Casts to these tell C2 the exact class. Without them it boxes, once a program uses two shapes.
  private static final Class<? extends ByteVector> EIGHT_BYTES =
      ByteVector.zero(ByteVector.SPECIES_64).getClass();
  private static final Class<? extends ByteVector> HALF_CLASS = ByteVector.zero(HALF).getClass();
  private static final Class<? extends ByteVector> BYTE_CLASS =
      ByteVector.zero(INTS.withLanes(byte.class)).getClass();
  private static final Class<? extends ShortVector> SHORT_CLASS =
      ShortVector.zero(SHORTS).getClass();
  private static final Class<? extends IntVector> INT_CLASS = IntVector.zero(INTS).getClass();

  /** A sample and the mean after it are the two bytes of a short, which spares a shuffle. */
  @Override
  public void interpolate(byte[] samples, int from, int count, byte[] out) {
    for (int i = 0; i < count; i += 2 * LANES) {
      ShortVector here = shorts(samples, from + i);
      ShortVector mean = here.add(shorts(samples, from + i + 1)).add((short) 1).lanewise(LSHR, 1);
      BYTE_CLASS.cast(here.or(mean.lanewise(LSHL, 8)).reinterpretAsBytes()).intoArray(out, 2 * i);
    }
  }

  @Override
  public void colorDifferences(
      byte[] cb, byte[] cr, int from, int count, int[] coefficients, int[] redBlue, int[] green) {
    int cbGreen = coefficients[CB_GREEN];
    int cbBlue = coefficients[CB_BLUE];
    int crGreen = coefficients[CR_GREEN];
    int crRed = coefficients[CR_RED];
    for (int i = 0; i < count; i += LANES) {
      IntVector u = ints(cb, from + i).sub(128);
      IntVector v = ints(cr, from + i).sub(128);
      IntVector red = v.mul(crRed).add(128).lanewise(ASHR, 8).and(0xFFFF);
      IntVector both = u.mul(cbBlue).add(128).lanewise(LSHL, 8).and(0xFFFF0000).or(red);
      both.rearrange(LOWER_TWICE).intoArray(redBlue, 2 * i);
      both.rearrange(UPPER_TWICE).intoArray(redBlue, 2 * i + LANES);
      IntVector middle = u.mul(cbGreen).add(v.mul(crGreen)).add(128).lanewise(ASHR, 8);
      middle.rearrange(LOWER_TWICE).intoArray(green, 2 * i);
      middle.rearrange(UPPER_TWICE).intoArray(green, 2 * i + LANES);
    }
  }

  @Override
  public void rgb(byte[] luminance, int[] redBlue, int[] green, int count, int[] out, int at) {
    int whole = count & -LANES;
    for (int x = 0; x < whole; x += LANES) {
      IntVector y = ints(luminance, x);
      ShortVector twice = SHORT_CLASS.cast(y.or(y.lanewise(LSHL, 16)).reinterpretAsShorts());
      ShortVector sums = twice.add(SHORT_CLASS.cast(load(redBlue, x).reinterpretAsShorts()));
      IntVector outer = INT_CLASS.cast(sums.max((short) 0).min((short) 255).reinterpretAsInts());
      y.add(load(green, x)).max(0).min(255).lanewise(LSHL, 8).or(outer).intoArray(out, at + x);
    }
    PlainLineKernel.rgb(luminance, redBlue, green, whole, count, out, at);
  }

  private static ShortVector shorts(byte[] samples, int index) {
    ByteVector bytes = HALF_CLASS.cast(ByteVector.fromArray(HALF, samples, index));
    return SHORT_CLASS.cast(bytes.convertShape(B2S, SHORTS, 0)).and((short) 0xFF);
  }

  private static IntVector ints(byte[] samples, int index) {
    ByteVector bytes =
        EIGHT_BYTES.cast(ByteVector.fromArray(ByteVector.SPECIES_64, samples, index));
    return INT_CLASS.cast(bytes.convertShape(B2I, INTS, 0)).and(0xFF);
  }

  private static IntVector load(int[] values, int index) {
    return INT_CLASS.cast(IntVector.fromArray(INTS, values, index));
  }
}
