package io.github.cl450.mpeg.color;

import io.github.cl450.mpeg.simd.KernelSwitch;
import io.github.cl450.mpeg.simd.VectorModule;
import org.jspecify.annotations.Nullable;

/** The colour converter in use. */
final class ColorKernels extends KernelSwitch<RowConverter> {
  private static final long PIXELS_BEFORE_WARM_UP = 50_000_000;
  private static final ColorKernels SWITCH = new ColorKernels();

  private ColorKernels() {
    super(new PlainRowConverter(), PIXELS_BEFORE_WARM_UP);
  }

  static RowConverter forPixels(int count) {
    return SWITCH.forWork(count);
  }

  @Override
  protected @Nullable RowConverter twin(Module vectorModule) {
    return VectorModule.convertsLanes() ? new VectorRowConverter() : null;
  }

  @Override
  protected Exercise exercise(RowConverter kernel) {
    byte[] samples = new byte[256];
    int[] pixels = new int[256];
    return empty -> {
      kernel.convert(samples, 0, samples, 0, samples, 0, pixels, 0, empty ? 0 : 160);
      kernel.convert(samples, 0, samples, 0, samples, 0, pixels, 0, empty ? 0 : 83);
    };
  }
}
