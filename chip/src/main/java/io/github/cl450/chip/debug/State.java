package io.github.cl450.chip.debug;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Carries a unit's fields to or from a snapshot, so that one method lists them for both directions.
 * On the way in each is checked against its range: no snapshot can make a unit throw later.
 */
public final class State {
  /** A value that no chip can have had, or bytes that end too soon. */
  static final class Impossible extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final @Nullable ByteBuffer in;

  private final int format;

  State(@Nullable ByteBuffer in, int format) {
    this.in = in;
    this.format = format;
  }

  /** The snapshot's format version. Only one that is being restored can be an old one. */
  public int format() {
    return format;
  }

  public void require(boolean consistent) {
    if (in != null && !consistent) {
      throw new Impossible();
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
    return choices[(int) number(Arrays.asList(choices).indexOf(value), 0, choices.length - 1L, 1)];
  }

  /** The same, or null. */
  public <T> @Nullable T optional(@Nullable T value, T[] choices) {
    int index = (int) number(Arrays.asList(choices).indexOf(value) + 1L, 0, choices.length, 1);
    return index == 0 ? null : choices[index - 1];
  }

  public void words(int[] values, int mask) {
    for (int i = 0; i < values.length; i++) {
      values[i] = word(values[i], mask);
    }
  }

  public void bytes(byte[] values, int length) {
    if (in == null) {
      out.write(values, 0, length);
    } else {
      require(in.remaining() >= length);
      in.get(values, 0, length);
    }
  }

  byte[] saved() {
    return out.toByteArray();
  }

  private long number(long value, long min, long max, int size) {
    if (in == null) {
      for (int shift = 8 * (size - 1); shift >= 0; shift -= 8) {
        out.write((int) (value >> shift));
      }
      return value;
    }
    require(in.remaining() >= size);
    long result = 0;
    for (int i = 0; i < size; i++) {
      result = (result << 8) | (in.get() & 0xFF);
    }
    require(result >= min && result <= max);
    return result;
  }
}
