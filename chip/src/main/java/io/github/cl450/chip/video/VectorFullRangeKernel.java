package io.github.cl450.chip.video;

import static jdk.incubator.vector.VectorOperators.B2I;
import static jdk.incubator.vector.VectorOperators.I2S;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import io.github.cl450.mpeg.simd.VectorModule;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/** A host's pixels in vectors of 128 or 256 bits. {@link VectorLineKernel} explains the casts. */
final class VectorFullRangeKernel implements FullRangeKernel {
  private static final boolean WIDE = VectorModule.bits() == 256;
  private static final VectorSpecies<Integer> INTS =
      WIDE ? IntVector.SPECIES_256 : IntVector.SPECIES_128;
  private static final VectorSpecies<Short> HALF =
      WIDE ? ShortVector.SPECIES_128 : ShortVector.SPECIES_64;
  private static final VectorSpecies<Byte> EIGHT = ByteVector.SPECIES_64;
  private static final int LANES = INTS.length();

  private static final Class<? extends ByteVector> EIGHT_CLASS = ByteVector.zero(EIGHT).getClass();
  private static final Class<? extends ByteVector> BYTE_CLASS =
      ByteVector.zero(INTS.withLanes(byte.class)).getClass();
  private static final Class<? extends ShortVector> HALF_CLASS = ShortVector.zero(HALF).getClass();
  private static final Class<? extends ShortVector> SHORT_CLASS =
      ShortVector.zero(INTS.withLanes(short.class)).getClass();
  private static final Class<? extends IntVector> INT_CLASS = IntVector.zero(INTS).getClass();

  /** White, with the fraction. */
  private static final int MAX = 0xFFFFFF;

  @Override
  public void xrgb8888(byte[] luminance, int[] redBlue, int[] green, int count, int[] out, int at) {
    int done = convert(luminance, redBlue, green, count, out, null, null, at);
    PlainFullRangeKernel.xrgb8888(luminance, redBlue, green, done, count, out, at);
  }

  @Override
  public void rgb565(byte[] luminance, int[] redBlue, int[] green, int count, short[] out, int at) {
    int done = convert(luminance, redBlue, green, count, null, out, null, at);
    PlainFullRangeKernel.rgb565(luminance, redBlue, green, done, count, out, at);
  }

  @Override
  public void rgbaBytes(
      byte[] luminance, int[] redBlue, int[] green, int count, byte[] out, int at) {
    int done = convert(luminance, redBlue, green, count, null, null, out, at);
    PlainFullRangeKernel.rgbaBytes(luminance, redBlue, green, done, count, out, at);
  }

  /** One loop serves all formats, since C2 would box what a shared helper gave back. */
  private static int convert(
      byte[] luminance,
      int[] redBlue,
      int[] green,
      int count,
      int @Nullable [] xrgb8888,
      short @Nullable [] rgb565,
      byte @Nullable [] rgbaBytes,
      int at) {
    int whole = count & -LANES;
    for (int x = 0; x < whole; x += LANES) {
      ByteVector yBytes = EIGHT_CLASS.cast(ByteVector.fromArray(EIGHT, luminance, x));
      IntVector y = INT_CLASS.cast(yBytes.convertShape(B2I, INTS, 0)).and(0xFF);
      IntVector toRedBlue = INT_CLASS.cast(IntVector.fromArray(INTS, redBlue, x));
      IntVector toGreen = INT_CLASS.cast(IntVector.fromArray(INTS, green, x));
      ShortVector twice = SHORT_CLASS.cast(y.or(y.lanewise(LSHL, 16)).reinterpretAsShorts());
      ShortVector sums = twice.add(SHORT_CLASS.cast(toRedBlue.reinterpretAsShorts()));
      // Within a short, 255 / 219 is 1 + (42 + 42 / 512) / 256.
      ShortVector steps = sums.sub((short) 16).max((short) 0).min((short) 219);
      ShortVector more = steps.mul((short) 42);
      more = more.add(more.lanewise(LSHR, 9)).add((short) 128).lanewise(LSHR, 8);
      IntVector outer = INT_CLASS.cast(steps.add(more).reinterpretAsInts());
      IntVector middle = y.add(toGreen).mul(GAIN).add(BIAS).max(0).min(MAX).lanewise(LSHR, 8);
      if (xrgb8888 != null) {
        IntVector swapped = outer.lanewise(LSHL, 16).or(outer.lanewise(LSHR, 16));
        swapped.or(middle.and(0xFF00)).or(0xFF000000).intoArray(xrgb8888, at + x);
      } else if (rgb565 != null) {
        IntVector low = middle.lanewise(LSHR, 5).and(0x7E0).or(outer.lanewise(LSHR, 19));
        IntVector pixels = outer.lanewise(LSHL, 8).and(0xF800).or(low);
        HALF_CLASS.cast(pixels.convertShape(I2S, HALF, 0)).intoArray(rgb565, at + x);
      } else if (rgbaBytes != null) {
        IntVector pixels = outer.or(middle.and(0xFF00)).or(0xFF000000);
        BYTE_CLASS.cast(pixels.reinterpretAsBytes()).intoArray(rgbaBytes, at + 4 * x);
      }
    }
    return whole;
  }
}
