package io.github.cl450.app.player.engine.chip;

import io.github.cl450.chip.ColorMode;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.board.Driver;
import io.github.cl450.chip.board.Limits;
import io.github.cl450.mpeg.video.VideoFormat;
import java.util.Objects;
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

  TvStandard tvFor(VideoFormat format) {
    return tv == null ? Limits.fittingTv(format) : tv;
  }

  /** Issues the commands for what differs from {@code old}; with null, all of them. */
  void issue(Driver driver, VideoFormat format, @Nullable VideoSettings old) {
    boolean all = old == null || old.tv != tv;
    VideoSettings before = Objects.requireNonNullElse(old, this);
    boolean recolored = all || before.colorMode != colorMode;
    if (all) {
      driver.setVideoFormat(tvFor(format));
    }
    if (recolored) {
      driver.setColorMode(colorMode);
    }
    if (recolored || !before.border.equals(border)) {
      driver.setBorder(
          border.left(),
          border.top(),
          colorMode == ColorMode.RGB ? border.color() : grey(border.color()));
    }
    if (all || !before.window.equals(window)) {
      driver.setWindow(window.xOffset(), window.yOffset(), window.width(), window.height());
    }
  }

  /** In YCbCr mode the border's Cb and Cr must be equal. */
  private static int grey(int rgb) {
    int luma = (77 * (rgb >> 16) + 150 * ((rgb >> 8) & 0xFF) + 29 * (rgb & 0xFF)) >> 8;
    return 0x800080 | (luma << 8);
  }
}
