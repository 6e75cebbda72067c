package io.github.cl450.mpeg.video.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.B2I;
import static jdk.incubator.vector.VectorOperators.I2B;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The IDCT on a row of eight ints in a 256-bit vector. It needs no transpose: each coefficient adds
 * its multiple of a basis row to its own row, and the column pass is butterflies between rows.
 */
final class VectorTransform implements Transform {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_256;
  private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_64;
  private static final int[] BASIS = Transform.basis();

  @Override
  public void apply(Residuals residuals, byte[] target, int stride) {
    rows(residuals.coefficients, residuals.coefficientCount, residuals.rows);
    for (int block = 0; block < residuals.blockCount; block++) {
      columns(residuals.rows, 64 * block, target, residuals.destinations[block], stride);
    }
  }

  private static void rows(int[] coefficients, int count, int[] rows) {
    for (int i = 0; i < count; i++) {
      int coefficient = coefficients[i];
      int row = (coefficient & 0xFFF0) >> 1;
      IntVector.fromArray(INTS, BASIS, 8 * (coefficient & 15))
          .mul(coefficient >> 16)
          .add(IntVector.fromArray(INTS, rows, row))
          .intoArray(rows, row);
    }
  }

  /** One long method: a vector handed to a method that the JIT does not inline is boxed. */
  private static void columns(int[] rows, int from, byte[] target, int destination, int stride) {
    IntVector r0 =
        IntVector.fromArray(INTS, rows, from).add(ROW_ROUNDING).lanewise(ASHR, ROW_SHIFT);
    IntVector r1 =
        IntVector.fromArray(INTS, rows, from + 8).add(ROW_ROUNDING).lanewise(ASHR, ROW_SHIFT);
    IntVector r2 =
        IntVector.fromArray(INTS, rows, from + 16).add(ROW_ROUNDING).lanewise(ASHR, ROW_SHIFT);
    IntVector r3 =
        IntVector.fromArray(INTS, rows, from + 24).add(ROW_ROUNDING).lanewise(ASHR, ROW_SHIFT);
    IntVector r4 =
        IntVector.fromArray(INTS, rows, from + 32).add(ROW_ROUNDING).lanewise(ASHR, ROW_SHIFT);
    IntVector r5 =
        IntVector.fromArray(INTS, rows, from + 40).add(ROW_ROUNDING).lanewise(ASHR, ROW_SHIFT);
    IntVector r6 =
        IntVector.fromArray(INTS, rows, from + 48).add(ROW_ROUNDING).lanewise(ASHR, ROW_SHIFT);
    IntVector r7 =
        IntVector.fromArray(INTS, rows, from + 56).add(ROW_ROUNDING).lanewise(ASHR, ROW_SHIFT);
    IntVector sum = r0.add(r4).mul(W4).add(COLUMN_ROUNDING);
    IntVector difference = r0.sub(r4).mul(W4).add(COLUMN_ROUNDING);
    IntVector outer = r2.mul(W2).add(r6.mul(W6));
    IntVector inner = r2.mul(W6).sub(r6.mul(W2));
    IntVector odd0 = r1.mul(W1).add(r3.mul(W3)).add(r5.mul(W5)).add(r7.mul(W7));
    IntVector odd1 = r1.mul(W3).sub(r3.mul(W7)).sub(r5.mul(W1)).sub(r7.mul(W5));
    IntVector odd2 = r1.mul(W5).sub(r3.mul(W1)).add(r5.mul(W7)).add(r7.mul(W3));
    IntVector odd3 = r1.mul(W7).sub(r3.mul(W5)).add(r5.mul(W3)).sub(r7.mul(W1));
    IntVector even0 = sum.add(outer);
    IntVector even1 = difference.add(inner);
    IntVector even2 = difference.sub(inner);
    IntVector even3 = sum.sub(outer);
    even0.add(odd0).intoArray(rows, from);
    even1.add(odd1).intoArray(rows, from + 8);
    even2.add(odd2).intoArray(rows, from + 16);
    even3.add(odd3).intoArray(rows, from + 24);
    even3.sub(odd3).intoArray(rows, from + 32);
    even2.sub(odd2).intoArray(rows, from + 40);
    even1.sub(odd1).intoArray(rows, from + 48);
    even0.sub(odd0).intoArray(rows, from + 56);
    int keep = ~(destination >> 31) & 0xFF;
    int to = destination & ~Residuals.INTRA;
    for (int y = 0; y < 8; y++, to += stride) {
      ((IntVector) ByteVector.fromArray(BYTES, target, to).convertShape(B2I, INTS, 0))
          .and(keep)
          .add(IntVector.fromArray(INTS, rows, from + 8 * y).lanewise(ASHR, COLUMN_SHIFT))
          .max(0)
          .min(255)
          .convertShape(I2B, BYTES, 0)
          .reinterpretAsBytes()
          .intoArray(target, to);
      IntVector.zero(INTS).intoArray(rows, from + 8 * y);
    }
  }
}
