package io.github.cl450.c.entry;

import io.github.cl450.mpeg.video.kernel.Residuals;
import io.github.cl450.mpeg.video.kernel.Transform;

/** The IDCT by {@code kernels/transform.h}. */
final class TwinTransform implements Transform {
  /**
   * {@link Transform#basis} with a zero after each number, for products that are summed in pairs.
   */
  private final short[] basis;

  /** For a batch with rows beyond 16 bits, which no encoder makes. */
  private final Transform plain;

  TwinTransform(Transform plain) {
    this.plain = plain;
    int[] numbers = Transform.basis();
    basis = new short[2 * numbers.length];
    for (int i = 0; i < numbers.length; i++) {
      basis[2 * i] = (short) numbers[i];
    }
  }

  @Override
  public void apply(Residuals residuals, byte[] target, int stride) {
    if (!Natives.transform(
        residuals.coefficients,
        residuals.coefficientCount,
        residuals.destinations,
        residuals.blockCount,
        basis,
        residuals.rows,
        target,
        stride)) {
      plain.apply(residuals, target, stride);
    }
  }
}
