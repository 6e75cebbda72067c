package io.github.cl450.chip.micro;

import static io.github.cl450.chip.video.Centring.MAX_WIDTH;

import io.github.cl450.chip.OutputWindow;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.chip.video.Centring;
import io.github.cl450.mpeg.video.core.Frame;

/**
 * Where the picture goes in a field, from SetBorder, SetWindow and its size (pages 11-30 to 11-44).
 */
final class Geometry implements Stateful {
  static final int MIN_TOP_BORDER = 6;

  int left = Centring.left(MAX_WIDTH);
  int top = Centring.top(TvStandard.NTSC.maxHeight(), TvStandard.NTSC);
  int width = MAX_WIDTH;
  int height = TvStandard.NTSC.maxHeight();
  int xOffset;
  int yOffset;

  /** The rows of the picture that there are to show. */
  int pictureRows;

  /** Works it out, and tells whether the window lies within the picture and the format. */
  boolean lay(HostSettings settings, int pictureWidth, int pictureHeight) {
    TvStandard tv = settings.layoutTv;
    pictureRows = pictureHeight;

    // Centring a picture that is too large overrides SetWindow in that direction (page 11-31).
    boolean tooWide = settings.leftBorder == 0 && 2 * pictureWidth > MAX_WIDTH;
    boolean tooTall = settings.topBorder == 0 && pictureHeight > tv.maxHeight();
    xOffset = tooWide ? (pictureWidth - MAX_WIDTH / 2) / 2 : settings.xOffset;
    yOffset = tooTall ? 0 : settings.yOffset;
    int widthAsked = tooWide ? 0 : settings.width;
    int heightAsked = tooTall ? 0 : settings.height;

    int widthThere = Centring.width(pictureWidth, xOffset);
    int heightThere = Math.min(pictureHeight - yOffset, tv.maxHeight());
    width = widthAsked == 0 ? Math.max(widthThere, 1) : Math.min(widthAsked, MAX_WIDTH);
    height =
        heightAsked == 0
            ? Centring.height(pictureWidth, pictureHeight, yOffset, tv)
            : Math.min(heightAsked, tv.maxHeight());
    left = settings.leftBorder == 0 ? Centring.left(width) : settings.leftBorder;
    top = settings.topBorder == 0 ? Centring.top(height, tv) : settings.topBorder;
    return Math.max(width, widthAsked) <= widthThere
        && Math.max(height, heightAsked) <= heightThere;
  }

  /**
   * Whether no row of a B-picture is displayed before it is decoded. By section 15.3.2, 55% are
   * done at the least top border, and the rest follow at the pace that the largest picture needs.
   */
  boolean staysBehindDecoder(TvStandard tv, int pictureWidth, int pictureHeight) {
    if (top - yOffset >= MIN_TOP_BORDER) {
      return true; // no row is above its place in Figure 15-1
    }
    int columns = Frame.macroblocks(pictureWidth);
    int total = Math.min(columns * Frame.macroblocks(pictureHeight), tv.maxMacroblocks());
    for (int row = yOffset; row < Math.min(yOffset + height, pictureHeight); row++) {
      int lines = top + row - yOffset - MIN_TOP_BORDER;
      int hundredths = 55 * total + 45 * tv.maxMacroblocks() * lines / (tv.maxHeight() - 16);
      if (100 * Math.min(columns * (row / 16 + 1), total) > hundredths) {
        return false;
      }
    }
    return true;
  }

  OutputWindow window() {
    return new OutputWindow(left, top, width, height);
  }

  @Override
  public void transfer(State state) {
    left = state.range(left, 0, 0x3FF);
    top = state.range(top, 0, 0x7FFF);
    width = state.range(width, 1, MAX_WIDTH);
    height = state.range(height, 1, TvStandard.PAL.maxHeight());
    xOffset = state.range(xOffset, 0, 0x7FFF);
    yOffset = state.range(yOffset, 0, 0x7FFF);
    pictureRows = state.range(pictureRows, 0, 0xFFF);
  }
}
