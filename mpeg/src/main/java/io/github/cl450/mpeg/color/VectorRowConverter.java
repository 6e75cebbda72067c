package io.github.cl450.mpeg.color;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.B2I;
import static jdk.incubator.vector.VectorOperators.LSHL;

import io.github.cl450.mpeg.simd.VectorModule;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/** Colour conversion of four or eight pixels in a vector. */
final class VectorRowConverter implements RowConverter {
  private static final VectorSpecies<Integer> INTS =
      VectorModule.bits() == 256 ? IntVector.SPECIES_256 : IntVector.SPECIES_128;
  private static final int LANES = INTS.length();
  private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_64;
  private static final RowConverter TAIL = new PlainRowConverter();

  // Casts to these tell C2 the exact class. Without them it boxes, once a program uses two shapes.
  private static final Class<? extends ByteVector> BYTE_CLASS = ByteVector.zero(BYTES).getClass();
  private static final Class<? extends IntVector> INT_CLASS = IntVector.zero(INTS).getClass();

  /** Each lane of the lower half twice. */
  private static final VectorShuffle<Integer> DOUBLED =
      VectorShuffle.fromOp(INTS, lane -> lane / 2);

  @Override
  public void convert(
      byte[] y,
      int yAt,
      byte[] cb,
      int cbAt,
      byte[] cr,
      int crAt,
      int[] pixels,
      int at,
      int width) {
    // A load takes eight bytes, however few it uses.
    int room = Math.min(2 * Math.min(cb.length - cbAt, cr.length - crAt) - 12, y.length - yAt - 4);
    int whole = Math.max(0, Math.min(width, room)) & -LANES;
    for (int x = 0; x < whole; x += LANES) {
      IntVector luminance = widen(y, yAt + x).mul(Y).add(BIAS);
      IntVector u = widen(cb, cbAt + (x >> 1)).rearrange(DOUBLED).sub(128);
      IntVector v = widen(cr, crAt + (x >> 1)).rearrange(DOUBLED).sub(128);
      IntVector red = v.mul(CR_RED).add(luminance).lanewise(ASHR, 16).max(0).min(255);
      IntVector green =
          u.mul(CB_GREEN).add(v.mul(CR_GREEN)).add(luminance).lanewise(ASHR, 16).max(0).min(255);
      IntVector blue = u.mul(CB_BLUE).add(luminance).lanewise(ASHR, 16).max(0).min(255);
      red.lanewise(LSHL, 16)
          .or(green.lanewise(LSHL, 8))
          .or(blue)
          .or(OPAQUE)
          .intoArray(pixels, at + x);
    }
    TAIL.convert(
        y,
        yAt + whole,
        cb,
        cbAt + whole / 2,
        cr,
        crAt + whole / 2,
        pixels,
        at + whole,
        width - whole);
  }

  private static IntVector widen(byte[] samples, int index) {
    ByteVector bytes = BYTE_CLASS.cast(ByteVector.fromArray(BYTES, samples, index));
    return INT_CLASS.cast(bytes.convertShape(B2I, INTS, 0)).and(0xFF);
  }
}
