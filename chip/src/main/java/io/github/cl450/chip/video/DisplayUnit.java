package io.github.cl450.chip.video;

import io.github.cl450.chip.debug.State;
import io.github.cl450.chip.debug.Stateful;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The video bus: counts lines, and puts out the border and whatever row it has been given. */
public final class DisplayUnit implements Stateful {
  /** Lines past this many in a field count as this one. */
  private static final int MAX_LINE = 1 << 16;

  /** Rows of a field buffer past this many are written every time. */
  private static final int MAX_REMEMBERED_ROWS = 1024;

  private final VideoRegisters registers;
  private final LineComposer composer;

  private boolean enabled = true;
  private boolean oddField = true;
  private int lines = MAX_LINE;

  private @Nullable PictureSource picture;
  private int row;
  private int xOffset;

  private int @Nullable [] field;
  private int fieldWidth;
  private int fieldRows;

  /** For each row of the field buffer, three numbers that tell what it holds. */
  private final long[] written = new long[3 * MAX_REMEMBERED_ROWS];

  public DisplayUnit(VideoRegisters registers) {
    this.registers = registers;
    composer = new LineComposer(registers);
  }

  public void setEnabled(boolean value) {
    enabled = value;
  }

  public void setFieldBuffer(int @Nullable [] pixels, int width) {
    field = pixels;
    fieldWidth = width;
    fieldRows = pixels == null ? 0 : pixels.length / width;
    Arrays.fill(written, -1);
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
    int line = lines - 1;
    if (field == null || line >= fieldRows || !enabled) {
      return;
    }
    long serial = picture == null ? 0 : picture.serial();
    long place = picture == null ? 0 : ((long) xOffset << 32) | row;
    boolean borderStands = false;
    if (line < MAX_REMEMBERED_ROWS) {
      int at = 3 * line;
      borderStands = written[at] == registers.changes();
      if (borderStands && written[at + 1] == serial && written[at + 2] == place) {
        return;
      }
      written[at] = registers.changes();
      written[at + 1] = serial;
      written[at + 2] = place;
    }
    composer.compose(picture, row, xOffset, field, line * fieldWidth, fieldWidth, borderStands);
  }

  public void readLine(int[] pixels, int offset, int count) {
    if (enabled) {
      composer.compose(picture, row, xOffset, pixels, offset, count, false);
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
