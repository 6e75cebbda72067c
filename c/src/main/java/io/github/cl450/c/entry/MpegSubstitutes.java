package io.github.cl450.c.entry;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.disc.Disc;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** What the decoder's C library calls in place of what needs a JVM or a file system. */
public final class MpegSubstitutes {
  private MpegSubstitutes() {}

  /** A stream is how the input gets through the exported API. It need not be a pipe. */
  public static ByteSource source(InputStream stream) {
    CallersInput input = (CallersInput) stream;
    return input.seekable() ? input : ByteSources.of(stream);
  }

  @SuppressWarnings("DoNotCallSuggester") // only Seams makes a call of it
  public static Disc readChd(ByteSource file) throws MpegException {
    throw new MpegException(
        MpegException.Kind.NEEDS_FILE,
        "this is a CHD image, which only cl450's Java library and command open; unpack it with chdman extractcd, and open the .bin file",
        0);
  }

  public static void loadWords(byte[] data, int at, long[] words, int first, int count) {
    for (int i = 0; i < count; i++) {
      words[first + i] = Natives.getLittleEndian(data, at + i * Long.BYTES);
    }
  }

  public static long heapBytes() {
    return Long.MAX_VALUE;
  }

  /** For the codes in the decoder's own tables. */
  public static int parseInt(String digits, int radix) {
    int number = 0;
    for (int i = 0; i < digits.length(); i++) {
      char digit = digits.charAt(i);
      number = number * radix + (digit <= '9' ? digit - '0' : (digit | ' ') - 'a' + 10);
    }
    return number;
  }

  /** Without TeaVM's cache, which is filled late and would be shared. */
  @SuppressWarnings({"removal", "BoxedPrimitiveConstructor"})
  public static Integer box(int value) {
    return new Integer(value);
  }

  /** TeaVM's own rounds a negative half down. */
  public static long round(double value) {
    long whole = (long) value;
    double rest = value - (double) whole;
    return rest >= 0.5 && rest < 1 ? whole + 1 : rest < -0.5 && rest > -1 ? whole - 1 : whole;
  }

  public static int round(float value) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(round((double) value), Integer.MAX_VALUE));
  }

  /** The glue has one class for all arrays of objects. */
  public static Object newObjects(@Nullable Class<?> type, int length) {
    return new Object[length];
  }

  /**
   * Every access point of a whole Video CD. A longer film's are thinned out, so memory stays flat.
   */
  public static long maxPointBytes() {
    return 3 << 19;
  }
}
