package io.github.cl450.mpeg.video.kernel;

import static io.github.cl450.mpeg.video.kernel.Residuals.ROWS_START;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.B2S;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.S2B;

import io.github.cl450.mpeg.simd.VectorModule;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The IDCT on a row of eight ints in a 256-bit vector, or in two of 128 bits. It needs no
 * transpose: each coefficient adds its multiple of a basis row to its own row, and the column pass
 * is butterflies between rows. A row holds its even samples first, so that its halves interleave
 * into shorts without a shuffle.
 *
 * <p>C2 boxes vectors in a method that grows too large, so the work goes in passes. They share a
 * call site, which keeps C2 from merging them again.
 */
final class VectorTransform implements Transform {
  private static final VectorSpecies<Integer> SPECIES =
      VectorModule.bits() == 256 ? IntVector.SPECIES_256 : IntVector.SPECIES_128;

  /** How many vectors a row takes. */
  private static final int PARTS = 8 / SPECIES.length();

  private static final int[] BASIS = evenSamplesFirst(Transform.basis());
  private static final int SWEEPS = 3;
  private static final Pass[] PASSES = Pass.values();

  // Casts to these tell C2 the exact class. Without them it boxes, once a program uses two shapes.
  // The column passes cast every step: with fewer, they boxed in one run of three.
  private static final Class<? extends IntVector> ROW = IntVector.zero(SPECIES).getClass();
  private static final Class<? extends IntVector> HALF =
      IntVector.zero(IntVector.SPECIES_128).getClass();
  private static final Class<? extends ShortVector> SHORTS =
      ShortVector.zero(ShortVector.SPECIES_128).getClass();
  private static final Class<? extends ByteVector> BYTES =
      ByteVector.zero(ByteVector.SPECIES_64).getClass();

  @Override
  public void apply(Residuals residuals, byte[] target, int stride) {
    for (Pass pass : PASSES) {
      pass.run(residuals, residuals.rows, target, stride);
    }
  }

  private static int[] evenSamplesFirst(int[] basis) {
    int[] sorted = new int[ROWS_START + basis.length];
    for (int i = 0; i < basis.length; i++) {
      sorted[ROWS_START + (i & ~7) + 4 * (i & 1) + (i & 7) / 2] = basis[i];
    }
    return sorted;
  }

  private static IntVector row(int[] values, int at) {
    return ROW.cast(IntVector.fromArray(SPECIES, values, at));
  }

  private static IntVector half(int[] values, int at) {
    return HALF.cast(IntVector.fromArray(IntVector.SPECIES_128, values, at));
  }

  private enum Pass {
    ROWS {
      @Override
      void run(Residuals residuals, int[] rows, byte[] target, int stride) {
        int[] coefficients = residuals.coefficients;
        // Neighbours often share a row, and each would wait for the other's store.
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
          for (int i = sweep, count = residuals.coefficientCount; i < count; i += SWEEPS) {
            int coefficient = coefficients[i];
            int at = ROWS_START + Residuals.rowOf(coefficient);
            int basis = ROWS_START + Residuals.basisOf(coefficient);
            int value = coefficient >> Residuals.VALUE_SHIFT;
            row(BASIS, basis).mul(value).add(row(rows, at)).intoArray(rows, at);
            if (PARTS == 2) {
              row(BASIS, basis + 4).mul(value).add(row(rows, at + 4)).intoArray(rows, at + 4);
            }
          }
        }
      }
    },

    /** Replaces the odd rows with their parts of sample rows 0 (negated) to 3. */
    ODD_COLUMNS {
      @Override
      void run(Residuals residuals, int[] rows, byte[] target, int stride) {
        for (int part = 0; part < PARTS; part++) {
          for (int at = ROWS_START + 4 * part, end = ROWS_START + 64 * residuals.blockCount;
              at < end;
              at += 64) {
            IntVector r1 = ROW.cast(row(rows, at + 8).lanewise(ASHR, ROW_SHIFT));
            IntVector r3 = ROW.cast(row(rows, at + 24).lanewise(ASHR, ROW_SHIFT));
            IntVector r5 = ROW.cast(row(rows, at + 40).lanewise(ASHR, ROW_SHIFT));
            IntVector r7 = ROW.cast(row(rows, at + 56).lanewise(ASHR, ROW_SHIFT));
            // In the order 1, 5, 7, 3 the matrix is Toeplitz, so nine products do for sixteen.
            IntVector r17 = ROW.cast(r1.add(r7));
            IntVector r53 = ROW.cast(r5.add(r3));
            IntVector all = ROW.cast(ROW.cast(r17.add(r53)).mul(-W1));
            IntVector first = ROW.cast(ROW.cast(r53.mul(W1 - W5)).add(all));
            IntVector second = ROW.cast(ROW.cast(r17.mul(W1 + W3)).add(all));
            IntVector upper = ROW.cast(ROW.cast(r7.add(r3)).mul(W1 - W7));
            IntVector of3 = ROW.cast(ROW.cast(r3.mul(W5 - W3 - W1 + W7)).add(upper));
            ROW.cast(of3.add(first)).intoArray(rows, at + 8);
            IntVector of7 = ROW.cast(ROW.cast(r7.mul(W7 - W5 - W3 - W1)).add(upper));
            ROW.cast(of7.add(second)).intoArray(rows, at + 24);
            IntVector lower = ROW.cast(ROW.cast(r1.add(r5)).mul(W1 + W7));
            IntVector of1 = ROW.cast(ROW.cast(r1.mul(W5 - W3 - W1 - W7)).add(lower));
            ROW.cast(of1.add(second)).intoArray(rows, at + 40);
            IntVector of5 = ROW.cast(ROW.cast(r5.mul(W3 + W5 - W1 - W7)).add(lower));
            ROW.cast(of5.add(first)).intoArray(rows, at + 56);
          }
        }
      }
    },

    /** Works out the even rows' parts, and leaves the eight rows of samples, not yet shifted. */
    EVEN_COLUMNS {
      @Override
      void run(Residuals residuals, int[] rows, byte[] target, int stride) {
        for (int part = 0; part < PARTS; part++) {
          for (int at = ROWS_START + 4 * part, end = ROWS_START + 64 * residuals.blockCount;
              at < end;
              at += 64) {
            IntVector r0 =
                ROW.cast(row(rows, at).lanewise(ASHR, ROW_SHIFT).add(COLUMN_ROUNDING / W4));
            IntVector r2 = ROW.cast(row(rows, at + 16).lanewise(ASHR, ROW_SHIFT));
            IntVector r4 = ROW.cast(row(rows, at + 32).lanewise(ASHR, ROW_SHIFT));
            IntVector r6 = ROW.cast(row(rows, at + 48).lanewise(ASHR, ROW_SHIFT));
            IntVector odd0 = row(rows, at + 8);
            IntVector odd1 = row(rows, at + 24);
            IntVector odd2 = row(rows, at + 40);
            IntVector odd3 = row(rows, at + 56);
            IntVector sum = ROW.cast(r0.add(r4).mul(W4));
            IntVector difference = ROW.cast(r0.sub(r4).mul(W4));
            IntVector both = ROW.cast(r2.add(r6).mul(W6));
            IntVector outer = ROW.cast(r2.mul(W2 - W6).add(both));
            IntVector inner = ROW.cast(r6.mul(-W2 - W6).add(both));
            IntVector even0 = ROW.cast(sum.add(outer));
            IntVector even1 = ROW.cast(difference.add(inner));
            IntVector even2 = ROW.cast(difference.sub(inner));
            IntVector even3 = ROW.cast(sum.sub(outer));
            ROW.cast(even0.sub(odd0)).intoArray(rows, at);
            ROW.cast(even0.add(odd0)).intoArray(rows, at + 56);
            ROW.cast(even1.add(odd1)).intoArray(rows, at + 8);
            ROW.cast(even2.add(odd2)).intoArray(rows, at + 16);
            ROW.cast(even3.add(odd3)).intoArray(rows, at + 24);
            ROW.cast(even3.sub(odd3)).intoArray(rows, at + 32);
            ROW.cast(even2.sub(odd2)).intoArray(rows, at + 40);
            ROW.cast(even1.sub(odd1)).intoArray(rows, at + 48);
          }
        }
      }
    },

    ADD {
      @Override
      void run(Residuals residuals, int[] rows, byte[] target, int stride) {
        int[] destinations = residuals.destinations;
        IntVector empty = ROW.cast(IntVector.broadcast(SPECIES, ROW_ROUNDING));
        int at = ROWS_START;
        for (int block = 0, count = residuals.blockCount; block < count; block++) {
          int to = destinations[block] & ~Residuals.INTRA;
          ShortVector keep =
              SHORTS.cast(
                  ShortVector.broadcast(
                      ShortVector.SPECIES_128, (short) (~(destinations[block] >> 31) & 0xFF)));
          for (int y = 0; y < 8; y++, at += 8, to += stride) {
            ShortVector residual =
                SHORTS
                    .cast(
                        half(rows, at)
                            .lanewise(LSHR, 16)
                            .or(half(rows, at + 4).and(0xFFFF0000))
                            .reinterpretAsShorts())
                    .lanewise(ASHR, COLUMN_SHIFT - 16);
            empty.intoArray(rows, at);
            if (PARTS == 2) {
              empty.intoArray(rows, at + 4);
            }
            ByteVector prediction =
                BYTES.cast(ByteVector.fromArray(ByteVector.SPECIES_64, target, to));
            ShortVector sum =
                SHORTS
                    .cast(prediction.convertShape(B2S, ShortVector.SPECIES_128, 0))
                    .and(keep)
                    .add(residual);
            BYTES
                .cast(
                    sum.max((short) 0).min((short) 255).convertShape(S2B, ByteVector.SPECIES_64, 0))
                .intoArray(target, to);
          }
        }
      }
    };

    abstract void run(Residuals residuals, int[] rows, byte[] target, int stride);
  }
}
