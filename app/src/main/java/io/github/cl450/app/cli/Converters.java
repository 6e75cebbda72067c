package io.github.cl450.app.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and says what is wrong with a bad one. */
final class Converters {
  private Converters() {}

  private static int number(String text, int min, int max, String expected) {
    try {
      boolean hex = text.regionMatches(true, 0, "0x", 0, 2);
      int value = hex ? Integer.parseInt(text.substring(2), 16) : Integer.parseInt(text);
      if (value >= min && value <= max) {
        return value;
      }
    } catch (NumberFormatException e) {
      // The same message serves.
    }
    throw new TypeConversionException("'" + text + "' is not " + expected);
  }

  static final class Ordinal implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return number(text, 1, Integer.MAX_VALUE, "a number from 1 up");
    }
  }

  static final class ThreadCount implements ITypeConverter<Integer> {
    static final int MAX = 256;

    @Override
    public Integer convert(String text) {
      return number(text, 1, MAX, "a number from 1 to " + MAX);
    }
  }

  static final class StreamId implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return number(text, 0, 0x3FFF, "a stream's id, such as 0xE0");
    }
  }

  /** Seconds, minutes and seconds, or hours too, to microseconds. */
  static final class Time implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      Matcher time =
          Pattern.compile("(?:(?:(\\d{1,5}):)?(\\d{1,6}):)?(\\d{1,9}(?:\\.\\d*)?|\\.\\d+)s?")
              .matcher(text);
      if (!time.matches()) {
        throw new TypeConversionException("'" + text + "' is not a time, such as 90.5 or 1:30.5");
      }
      long minutes = 60 * part(time.group(1)) + part(time.group(2));
      return 60_000_000 * minutes + Math.round(1e6 * Double.parseDouble(time.group(3)));
    }

    private static long part(@Nullable String digits) {
      return digits == null ? 0 : Long.parseLong(digits);
    }
  }
}
