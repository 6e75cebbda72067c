package io.github.cl450.mpeg.video.kernel;

import io.github.cl450.mpeg.simd.KernelSwitch;
import io.github.cl450.mpeg.simd.VectorModule;
import org.jspecify.annotations.Nullable;

/** The kernels in use for video decoding. */
public final class Kernels {
  /** About 3000 pictures of Video CD size: a shorter run ends before a warm-up would repay. */
  private static final long MACROBLOCKS_BEFORE_WARM_UP = 1_000_000;

  private static final int STRIDE = 64;

  private static final KernelSwitch<Predictor[]> PREDICTION =
      new KernelSwitch<>(PlainPredictor.values(), MACROBLOCKS_BEFORE_WARM_UP) {
        @Override
        protected Predictor @Nullable [] twin(Module vectorModule) {
          return VectorModule.bits() >= 128 ? VectorPredictors.all() : null;
        }

        @Override
        protected Exercise exercise(Predictor[] kernel) {
          long[] jobs = {Predictions.job(1, 0)};
          byte[] reference = new byte[18 * STRIDE];
          byte[] target = new byte[18 * STRIDE];
          return empty -> {
            for (int i = 0; i < 8; i++) {
              kernel[i / 2].luminance(
                  jobs, 0, empty ? 0 : jobs.length, reference, target, STRIDE, i % 2 == 0);
              kernel[i / 2].chrominance(
                  jobs, 0, empty ? 0 : jobs.length, reference, target, STRIDE, i % 2 == 0);
            }
          };
        }
      };

  private static final KernelSwitch<Transform> TRANSFORM =
      new KernelSwitch<>(new PlainTransform(), MACROBLOCKS_BEFORE_WARM_UP) {
        @Override
        protected @Nullable Transform twin(Module vectorModule) {
          return VectorModule.convertsLanes() ? new VectorTransform() : null;
        }

        @Override
        protected Exercise exercise(Transform kernel) {
          Residuals none = new Residuals();
          Residuals some = new Residuals();
          for (int block = 0; block < 8; block++) {
            int[] coefficients = new int[64];
            coefficients[24 * (block % 3)] = 41 - 10 * block;
            coefficients[block % 8] = 7;
            some.addBlock(coefficients, 8 * block | (block % 4 == 0 ? Residuals.INTRA : 0));
          }
          byte[] target = new byte[8 * STRIDE];
          return empty -> kernel.apply(empty ? none : some, target, STRIDE);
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
