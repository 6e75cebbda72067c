package io.github.cl450.chip.debug;

import org.jspecify.annotations.Nullable;

/**
 * Carries a unit's fields to or from a snapshot, so that one method lists them for both directions.
 * On the way in each is checked against its range: no snapshot can make a unit throw later.
 */
public final class State {
  /** A value that no chip can have had, or bytes that end too soon. */
  static final class Impossible extends RuntimeException {
    private static final long serialVersionUID = 1;

    Impossible(String reason) {
      super(reason);
    }
  }

  enum Direction {
    /** Saving without a place for the bytes. */
    COUNT,
    SAVE,
    /** Restoring a spare unit, only to see whether that can be done. */
    TRY,
    RESTORE
  }

  private static final byte[] ZEROS = new byte[4096];

  private final Direction direction;
  private final byte[] file;
  private final int end;
  private final int format;
  private int position;

  State(Direction direction, byte[] file, int start, int end, int format) {
    this.direction = direction;
    this.file = file;
    this.end = end;
    this.format = format;
    position = start;
  }

  /** The snapshot's format version. Only one that is being restored can be an old one. */
  public int format() {
    return format;
  }

  public boolean isRestoring() {
    return direction == Direction.RESTORE || direction == Direction.TRY;
  }

  /** Whether the unit will be thrown away, so that it may {@link #skip} what needs no check. */
  public boolean isTrial() {
    return direction == Direction.TRY;
  }

  public void require(boolean consistent) {
    require(consistent, "the snapshot is damaged: it holds a state that no chip can have");
  }

  public void require(boolean consistent, String otherwise) {
    if (isRestoring() && !consistent) {
      throw new Impossible(otherwise);
    }
  }

  public boolean flag(boolean value) {
    return number(value ? 1 : 0, 0, 1, 1) == 1;
  }

  /** A 16-bit word in which only the bits of {@code mask} can be set. */
  public int word(int value, int mask) {
    int result = (int) number(value, 0, 0xFFFF, 2);
    require((result & ~mask) == 0);
    return result;
  }

  public int range(int value, int min, int max) {
    return (int) number(value, min, max, 8);
  }

  public long range(long value, long min, long max) {
    return number(value, min, max, 8);
  }

  /** One of {@code choices}, by its index. */
  public <T> T choice(T value, T[] choices) {
    return choices[(int) number(indexOf(value, choices), 0, choices.length - 1L, 1)];
  }

  /** The same, or null. */
  public <T> @Nullable T optional(@Nullable T value, T[] choices) {
    int index = (int) number(indexOf(value, choices) + 1L, 0, choices.length, 1);
    return index == 0 ? null : choices[index - 1];
  }

  public void words(int[] values, int mask) {
    for (int i = 0; i < values.length; i++) {
      values[i] = word(values[i], mask);
    }
  }

  public void bytes(byte[] values, int length) {
    bytes(values, 0, length);
  }

  public void bytes(byte[] values, int from, int length) {
    int at = skip(length);
    if (direction == Direction.SAVE) {
      System.arraycopy(values, from, file, at, length);
    } else if (isRestoring()) {
      System.arraycopy(file, at, values, from, length);
    }
  }

  /** The same for many bytes, any of which will do. */
  public void bulk(byte[] values, int length) {
    if (isTrial()) {
      skip(length);
    } else {
      bytes(values, length);
    }
  }

  /** Passes over bytes, and gives the index of the first. */
  public int skip(int length) {
    require(end - position >= length);
    position += length;
    return position - length;
  }

  /** Follows a part of varying length with zeros, so that all after it has a fixed place. */
  public void pad(int length) {
    int at = skip(length);
    for (; direction == Direction.SAVE && at < position; at += ZEROS.length) {
      System.arraycopy(ZEROS, 0, file, at, Math.min(position - at, ZEROS.length));
    }
  }

  boolean isAtEnd() {
    return position == end;
  }

  public int position() {
    return position;
  }

  /** A big-endian number of so many bytes. */
  long number(long value, long min, long max, int size) {
    require(end - position >= size);
    long result = isRestoring() ? 0 : value;
    for (int i = 0; i < size; i++, position++) {
      if (direction == Direction.SAVE) {
        file[position] = (byte) (value >> (8 * (size - 1 - i)));
      } else if (isRestoring()) {
        result = (result << 8) | (file[position] & 0xFF);
      }
    }
    require(result >= min && result <= max);
    return result;
  }

  @SuppressWarnings("ReferenceEquality")
  private static int indexOf(@Nullable Object value, Object[] choices) {
    int index = choices.length - 1;
    while (index >= 0 && choices[index] != value) {
      index--;
    }
    return index;
  }
}
