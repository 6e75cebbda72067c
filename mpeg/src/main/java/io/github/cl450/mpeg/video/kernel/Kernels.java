package io.github.cl450.mpeg.video.kernel;

import io.github.cl450.mpeg.simd.KernelSwitch;
import org.jspecify.annotations.Nullable;

/** The kernels in use for video decoding. */
public final class Kernels {
  /** About 1300 pictures of Video CD size: a shorter run ends before a warm-up would repay. */
  private static final long MACROBLOCKS_BEFORE_WARM_UP = 400_000;

  private static final int STRIDE = 64;

  private static final KernelSwitch<Predictor[]> PREDICTION =
      new KernelSwitch<>(PlainPredictor.values(), MACROBLOCKS_BEFORE_WARM_UP) {
        @Override
        protected Predictor @Nullable [] twin(Module vectorModule, int bits) {
          return bits >= 128 ? VectorPredictor.values() : null;
        }

        @Override
        protected Runnable exercise(Predictor[] kernel) {
          Predictions predictions = new Predictions();
          byte[] reference = new byte[32 * STRIDE];
          byte[] target = new byte[32 * STRIDE];
          return () -> {
            for (int i = 0; i < 96; i++) {
              predictions.addLuminance(8 * (i % 3), i, i >> 1, i & 15, 16);
              predictions.addChrominance(8 * (i % 3), i, i >> 1, i & 15, 8);
              if (i % 16 == 15) {
                predictions.apply(kernel, reference, reference, target, STRIDE);
              }
            }
          };
        }
      };

  private static final KernelSwitch<Transform> TRANSFORM =
      new KernelSwitch<>(new PlainTransform(), MACROBLOCKS_BEFORE_WARM_UP) {
        @Override
        protected @Nullable Transform twin(Module vectorModule, int bits) {
          return bits >= 256 ? new VectorTransform() : null;
        }

        @Override
        protected Runnable exercise(Transform kernel) {
          Residuals residuals = new Residuals();
          byte[] target = new byte[32 * STRIDE];
          return () -> {
            for (int block = 0; block < 64; block++) {
              for (int i = 0; i <= block % 8; i++) {
                residuals.coefficients[residuals.coefficientCount++] =
                    ((block - 30) << 16) | Residuals.tag(block) | Residuals.place(i, block % 5);
              }
              residuals.destinations[residuals.blockCount++] =
                  8 * (block % 8) | (block % 3 == 0 ? Residuals.INTRA : 0);
            }
            residuals.apply(kernel, target, STRIDE);
          };
        }
      };

  private Kernels() {}

  /** The predictors, by half-sample position, to use now for so many macroblocks. */
  public static Predictor[] prediction(int macroblocks) {
    return PREDICTION.forWork(macroblocks);
  }

  /** The IDCT to use now for so many macroblocks. */
  public static Transform transform(int macroblocks) {
    return TRANSFORM.forWork(macroblocks);
  }
}
