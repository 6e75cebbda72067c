package io.github.cl450.chip.micro;

import io.github.cl450.chip.OutputWindow;
import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import io.github.cl450.mpeg.video.core.Frame;

/**
 * Where the picture goes in a field, from SetBorder, SetWindow and its size (pages 11-30 to 11-44).
 */
public final class Geometry implements Stateful {
  private static final int MAX_WIDTH = 704;

  // The borders that centre the largest window.
  private static final int CENTRE_LEFT = 60;
  private static final int CENTRE_TOP = 18;

  int left = CENTRE_LEFT;
  int top = CENTRE_TOP;
  int width = MAX_WIDTH;
  int height = TvStandard.NTSC.maxHeight();
  int xOffset;
  int yOffset;

  /** The rows of the picture that there are to show. */
  int pictureRows;

  /** Works it out, and tells whether the window lies within the picture and the format. */
  public boolean lay(Settings settings, TvStandard tv, int pictureWidth, int pictureHeight) {
    int decodedRows = 16 * (tv.maxMacroblocks() / Frame.macroblocks(pictureWidth));
    pictureRows = pictureHeight;
    // Centring a picture that is too large overrides SetWindow in that direction (page 11-31).
    boolean tooWide = settings.leftBorder == 0 && 2 * pictureWidth > MAX_WIDTH;
    boolean tooTall = settings.topBorder == 0 && pictureHeight > tv.maxHeight();
    xOffset = tooWide ? (pictureWidth - MAX_WIDTH / 2) / 2 : settings.xOffset;
    yOffset = tooTall ? 0 : settings.yOffset;
    int widthAsked = tooWide ? 0 : settings.width;
    int heightAsked = tooTall ? 0 : settings.height;
    int widthThere = Math.min(2 * (pictureWidth - xOffset), MAX_WIDTH);
    int heightThere = Math.min(pictureHeight - yOffset, tv.maxHeight());
    width = widthAsked == 0 ? Math.max(widthThere, 1) : Math.min(widthAsked, MAX_WIDTH);
    height =
        heightAsked == 0
            ? Math.max(Math.min(heightThere, decodedRows - yOffset), 1)
            : Math.min(heightAsked, tv.maxHeight());
    left = settings.leftBorder == 0 ? CENTRE_LEFT + (MAX_WIDTH - width) / 2 : settings.leftBorder;
    top = settings.topBorder == 0 ? CENTRE_TOP + (tv.maxHeight() - height) / 2 : settings.topBorder;
    return Math.max(width, widthAsked) <= widthThere
        && Math.max(height, heightAsked) <= heightThere;
  }

  public OutputWindow window() {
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
