package io.github.cl450.mpeg.color;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.B2I;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.github.cl450.mpeg.simd.VectorModule;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Colour conversion of four or eight pixels in a vector. It has no helpers: C2 inlines none at a
 * call that it takes for rare.
 */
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
      ByteVector yBytes = BYTE_CLASS.cast(ByteVector.fromArray(BYTES, y, yAt + x));
      ByteVector cbBytes = BYTE_CLASS.cast(ByteVector.fromArray(BYTES, cb, cbAt + (x >> 1)));
      ByteVector crBytes = BYTE_CLASS.cast(ByteVector.fromArray(BYTES, cr, crAt + (x >> 1)));
      IntVector luminance =
          INT_CLASS.cast(yBytes.convertShape(B2I, INTS, 0)).and(0xFF).mul(Y).add(BIAS);
      // With its top bit flipped, a sample widens to itself less 128.
      IntVector u =
          INT_CLASS.cast(
              BYTE_CLASS.cast(cbBytes.lanewise(XOR, (byte) 0x80)).convertShape(B2I, INTS, 0));
      IntVector v =
          INT_CLASS.cast(
              BYTE_CLASS.cast(crBytes.lanewise(XOR, (byte) 0x80)).convertShape(B2I, INTS, 0));
      u = INT_CLASS.cast(u.rearrange(DOUBLED));
      v = INT_CLASS.cast(v.rearrange(DOUBLED));
      IntVector red = v.mul(CR_RED).add(luminance).lanewise(ASHR, 16).max(0).min(255);
      IntVector green =
          u.mul(CB_GREEN).add(v.mul(CR_GREEN)).add(luminance).lanewise(ASHR, 16).max(0).min(255);
      IntVector blue = u.mul(CB_BLUE).add(luminance).lanewise(ASHR, 16).max(0).min(255);
      IntVector redGreen =
          INT_CLASS.cast(INT_CLASS.cast(red.lanewise(LSHL, 16)).or(green.lanewise(LSHL, 8)));
      INT_CLASS.cast(INT_CLASS.cast(redGreen.or(blue)).or(OPAQUE)).intoArray(pixels, at + x);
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
}
