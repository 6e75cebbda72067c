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

/**
 * The display unit's arithmetic in vectors of 128 or 256 bits. It has no helpers: C2 inlines none
 * at a call that it takes for rare.
 */
final class VectorLineKernel implements LineKernel {
  private static final boolean WIDE = VectorModule.bits() == 256;
  private static final VectorSpecies<Integer> INTS =
      WIDE ? IntVector.SPECIES_256 : IntVector.SPECIES_128;
  private static final VectorSpecies<Short> SHORTS = INTS.withLanes(short.class);

  /** As many bytes as {@link #SHORTS} has lanes. */
  private static final VectorSpecies<Byte> HALF =
      WIDE ? ByteVector.SPECIES_128 : ByteVector.SPECIES_64;

  private static final VectorSpecies<Byte> EIGHT = ByteVector.SPECIES_64;
  private static final int LANES = INTS.length();
  private static final VectorShuffle<Integer> LOWER_TWICE =
      VectorShuffle.fromOp(INTS, lane -> lane / 2);
  private static final VectorShuffle<Integer> UPPER_TWICE =
      VectorShuffle.fromOp(INTS, lane -> (LANES + lane) / 2);

  // Casts to these tell C2 the exact class. Without them it boxes, once a program uses two shapes.
  private static final Class<? extends ByteVector> EIGHT_CLASS = ByteVector.zero(EIGHT).getClass();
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
      ByteVector left = HALF_CLASS.cast(ByteVector.fromArray(HALF, samples, from + i));
      ByteVector right = HALF_CLASS.cast(ByteVector.fromArray(HALF, samples, from + i + 1));
      ShortVector here = SHORT_CLASS.cast(left.convertShape(B2S, SHORTS, 0)).and((short) 0xFF);
      ShortVector next = SHORT_CLASS.cast(right.convertShape(B2S, SHORTS, 0)).and((short) 0xFF);
      ShortVector mean = here.add(next).add((short) 1).lanewise(LSHR, 1);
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
      ByteVector cbBytes = EIGHT_CLASS.cast(ByteVector.fromArray(EIGHT, cb, from + i));
      ByteVector crBytes = EIGHT_CLASS.cast(ByteVector.fromArray(EIGHT, cr, from + i));
      IntVector u = INT_CLASS.cast(cbBytes.convertShape(B2I, INTS, 0)).and(0xFF).sub(128);
      IntVector v = INT_CLASS.cast(crBytes.convertShape(B2I, INTS, 0)).and(0xFF).sub(128);
      IntVector red = v.mul(crRed).add(128).lanewise(ASHR, 8).and(0xFFFF);
      IntVector both = u.mul(cbBlue).add(128).lanewise(LSHL, 8).and(0xFFFF0000).or(red);
      INT_CLASS.cast(both.rearrange(LOWER_TWICE)).intoArray(redBlue, 2 * i);
      INT_CLASS.cast(both.rearrange(UPPER_TWICE)).intoArray(redBlue, 2 * i + LANES);
      IntVector middle = u.mul(cbGreen).add(v.mul(crGreen)).add(128).lanewise(ASHR, 8);
      INT_CLASS.cast(middle.rearrange(LOWER_TWICE)).intoArray(green, 2 * i);
      INT_CLASS.cast(middle.rearrange(UPPER_TWICE)).intoArray(green, 2 * i + LANES);
    }
  }

  @Override
  public void rgb(byte[] luminance, int[] redBlue, int[] green, int count, int[] out, int at) {
    int whole = count & -LANES;
    for (int x = 0; x < whole; x += LANES) {
      ByteVector yBytes = EIGHT_CLASS.cast(ByteVector.fromArray(EIGHT, luminance, x));
      IntVector y = INT_CLASS.cast(yBytes.convertShape(B2I, INTS, 0)).and(0xFF);
      IntVector toRedBlue = INT_CLASS.cast(IntVector.fromArray(INTS, redBlue, x));
      IntVector toGreen = INT_CLASS.cast(IntVector.fromArray(INTS, green, x));
      ShortVector twice = SHORT_CLASS.cast(y.or(y.lanewise(LSHL, 16)).reinterpretAsShorts());
      ShortVector sums = twice.add(SHORT_CLASS.cast(toRedBlue.reinterpretAsShorts()));
      IntVector outer = INT_CLASS.cast(sums.max((short) 0).min((short) 255).reinterpretAsInts());
      y.add(toGreen).max(0).min(255).lanewise(LSHL, 8).or(outer).intoArray(out, at + x);
    }
    PlainLineKernel.rgb(luminance, redBlue, green, whole, count, out, at);
  }
}
