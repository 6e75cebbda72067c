package io.github.cl450.chip.video;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import org.jspecify.annotations.Nullable;

/** The video bus: counts lines, and puts out the border and whatever row it has been given. */
public final class DisplayUnit implements Stateful {
  /** Lines past this many in a field count as this one. */
  private static final int MAX_LINE = 1 << 16;

  private final LineComposer composer;
  private final FieldBuffer field = new FieldBuffer();

  /** Has memory only during {@link #readLine}. */
  private final Canvas oneLine = new Canvas();

  private boolean enabled = true;
  private boolean oddField = true;
  private int lines = MAX_LINE;

  private @Nullable PictureSource picture;
  private int row;
  private int xOffset;

  public DisplayUnit(VideoRegisters registers) {
    composer = new LineComposer(registers);
  }

  public void setEnabled(boolean value) {
    enabled = value;
  }

  public FieldBuffer field() {
    return field;
  }

  /** Starts a field, and gives the number of lines that the last one had. */
  public int vsync() {
    int had = lines;
    lines = 0;
    oddField = !oddField;
    return had;
  }

  public boolean isOddField() {
    return oddField;
  }

  public void setOddField(boolean odd) {
    oddField = odd;
  }

  /** As 0xFFRRGGBB, at full range. */
  public int borderColor() {
    return composer.borderColor();
  }

  /** Starts a line, and gives its number. */
  public int nextLine() {
    lines = Math.min(lines + 1, MAX_LINE);
    return lines - 1;
  }

  /** Sets what the active region shows until further notice; null for the border's colour. */
  public void show(@Nullable PictureSource source, int sourceRow, int sourceX) {
    picture = source;
    row = sourceRow;
    xOffset = sourceX;
  }

  public @Nullable PictureSource picture() {
    return picture;
  }

  /** Writes the current line to the field buffer. */
  public void output() {
    if (enabled) {
      field.write(lines - 1, composer, picture, row, xOffset);
    }
  }

  public void readLine(int[] pixels, int offset, int count) {
    if (enabled) {
      oneLine.useBus(pixels);
      composer.compose(picture, row, xOffset, oneLine, offset, count, false);
      oneLine.release();
    }
  }

  /** The picture itself is the microapplication's to restore. */
  @Override
  public void transfer(State state) {
    enabled = state.flag(enabled);
    oddField = state.flag(oddField);
    lines = state.range(lines, 0, MAX_LINE);
    row = state.range(row, 0, 0xFFFF);
    xOffset = state.range(xOffset, 0, 0x7FFF);
  }

  public void restorePicture(@Nullable PictureSource source) {
    picture = source;
  }
}
