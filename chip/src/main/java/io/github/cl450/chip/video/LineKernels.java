package io.github.cl450.chip.video;

import io.github.cl450.mpeg.simd.KernelSwitch;
import io.github.cl450.mpeg.simd.VectorModule;
import org.jspecify.annotations.Nullable;

/** The display kernel in use. */
final class LineKernels extends KernelSwitch<LineKernel> {
  static final long PIXELS_BEFORE_WARM_UP = 30_000_000;
  private static final LineKernels SWITCH = new LineKernels();

  private LineKernels() {
    super(new PlainLineKernel(), PIXELS_BEFORE_WARM_UP);
  }

  static LineKernel forPixels(int count) {
    return SWITCH.forWork(count);
  }

  @Override
  protected @Nullable LineKernel twin(Module vectorModule) {
    LineKernels.class.getModule().addReads(vectorModule);
    return VectorModule.convertsLanes() ? new VectorLineKernel() : null;
  }

  @Override
  protected Exercise exercise(LineKernel kernel) {
    byte[] samples = new byte[512];
    byte[] line = new byte[512];
    int[] coefficients = {-88, 454, -183, 359};
    int[] redBlue = new int[512];
    int[] green = new int[512];
    int[] pixels = new int[512];
    return empty -> {
      for (int width = 80; width < 90; width += 5) {
        int count = empty ? 0 : width;
        kernel.interpolate(samples, 0, count, line);
        kernel.colorDifferences(line, line, 0, count, coefficients, redBlue, green);
        kernel.rgb(line, redBlue, green, 2 * count, pixels, 0);
      }
    };
  }
}
