package io.github.cl450.chip.micro;

import io.github.cl450.chip.TvStandard;
import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;

/** What the Set-type commands have set. Reset() leaves it all alone. */
final class HostSettings implements Stateful {
  private static final int ARGUMENT = 0x7FFF;

  /** The bits of the 11 interrupts. */
  static final int INTERRUPTS = 0x0F7F;

  int threshold;
  int interruptMask;
  TvStandard tv = TvStandard.NTSC;

  /** The format that centring and sizing go by, which catches up only at times (page 11-41). */
  TvStandard layoutTv = TvStandard.NTSC;

  boolean blank;
  boolean rgb;

  // For the borders, the width and the height, 0 means automatic.
  int leftBorder;
  int topBorder;
  int rBorder;
  int gbBorder;
  int xOffset;
  int yOffset;
  int width;
  int height;

  HostSettings() {
    initialize();
  }

  /** Table 10-3. */
  void initialize() {
    threshold = 4096;
    interruptMask = 0;
    tv = TvStandard.NTSC;
    blank = false;
    rgb = true;
    setBorder(0, 0, 0, 0);
    setWindow(0, 0, 0, 0);
  }

  void setBorder(int left, int top, int red, int greenBlue) {
    leftBorder = left;
    topBorder = top;
    rBorder = red & 0xFF;
    gbBorder = greenBlue;
    layoutTv = tv;
  }

  void setWindow(int x, int y, int windowWidth, int windowHeight) {
    xOffset = x & ARGUMENT;
    yOffset = y & ARGUMENT;
    width = windowWidth & ARGUMENT;
    height = windowHeight & ARGUMENT;
    layoutTv = tv;
  }

  @Override
  public void transfer(State state) {
    threshold = state.word(threshold, 0xFFFF);
    interruptMask = state.word(interruptMask, INTERRUPTS);
    tv = state.choice(tv, TvStandard.values());
    layoutTv = state.choice(layoutTv, TvStandard.values());
    blank = state.flag(blank);
    rgb = state.flag(rgb);
    leftBorder = state.word(leftBorder, 0x3FF);
    topBorder = state.word(topBorder, ARGUMENT);
    rBorder = state.word(rBorder, 0xFF);
    gbBorder = state.word(gbBorder, 0xFFFF);
    xOffset = state.word(xOffset, ARGUMENT);
    yOffset = state.word(yOffset, ARGUMENT);
    width = state.word(width, ARGUMENT);
    height = state.word(height, ARGUMENT);
  }
}
