package io.github.cl450.chip.video;

import io.github.cl450.mpeg.simd.KernelSwitch;
import io.github.cl450.mpeg.simd.VectorModule;
import org.jspecify.annotations.Nullable;

/** The kernel in use for a host's formats. An owner that takes the bus's own never warms it up. */
final class FullRangeKernels extends KernelSwitch<FullRangeKernel> {
  private static final FullRangeKernels SWITCH = new FullRangeKernels();

  private FullRangeKernels() {
    super(new PlainFullRangeKernel(), LineKernels.PIXELS_BEFORE_WARM_UP);
  }

  static FullRangeKernel forPixels(int count) {
    return SWITCH.forWork(count);
  }

  @Override
  protected @Nullable FullRangeKernel twin(Module vectorModule) {
    FullRangeKernels.class.getModule().addReads(vectorModule);
    return VectorModule.convertsLanes() ? new VectorFullRangeKernel() : null;
  }

  @Override
  protected Exercise exercise(FullRangeKernel kernel) {
    byte[] luminance = new byte[256];
    int[] differences = new int[256];
    int[] ints = new int[256];
    short[] shorts = new short[256];
    byte[] bytes = new byte[1024];
    return empty -> {
      for (int width = 160; width < 180; width += 10) {
        int count = empty ? 0 : width;
        kernel.xrgb8888(luminance, differences, differences, count, ints, 0);
        kernel.rgb565(luminance, differences, differences, count, shorts, 0);
        kernel.rgbaBytes(luminance, differences, differences, count, bytes, 0);
      }
    };
  }
}
