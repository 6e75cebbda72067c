package io.github.cl450.app.player.engine;

import io.github.cl450.chip.ColorMode;
import io.github.cl450.chip.TvStandard;
import org.jspecify.annotations.Nullable;

/**
 * What the host asks of the chip's video unit.
 *
 * @param tv null for the format that fits the stream
 * @param raster whether the whole field is shown, not just the output window
 */
public record VideoSettings(
    @Nullable TvStandard tv, ColorMode colorMode, Window window, Border border, boolean raster) {
  public static final VideoSettings DEFAULT =
      new VideoSettings(
          null, ColorMode.RGB, new Window(0, 0, 0, 0), new Border(0, 0, 0x101010), false);

  /** The arguments of SetWindow; a size of 0 means all. */
  public record Window(int xOffset, int yOffset, int width, int height) {}

  /** The arguments of SetBorder; 0 centres, and the colour is 0xRRGGBB with black at 16. */
  public record Border(int left, int top, int color) {}
}
