package io.github.cl450.c.entry;

import io.github.cl450.chip.video.FullRangeKernel;
import io.github.cl450.chip.video.LineKernel;
import io.github.cl450.chip.video.PlainFullRangeKernel;
import io.github.cl450.chip.video.PlainLineKernel;

/** As {@link Twins}, for the chip's display unit. */
public final class LineTwins {
  private static final LineKernel PLAIN_LINE = new PlainLineKernel();
  private static final FullRangeKernel PLAIN_FULL_RANGE = new PlainFullRangeKernel();
  private static final TwinLineKernel LINE = new TwinLineKernel();

  private LineTwins() {}

  public static LineKernel line(int pixels) {
    return Natives.hasTwins() ? LINE : PLAIN_LINE;
  }

  public static FullRangeKernel fullRange(int pixels) {
    return Natives.hasTwins() ? LINE : PLAIN_FULL_RANGE;
  }
}
