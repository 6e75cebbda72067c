package io.github.cl450.chip.testing;

import io.github.cl450.mpeg.testing.BitWriter;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A stream of flat grey pictures, written as words in coding order, each of even length.
 *
 * <ul>
 *   <li>{@code S}, {@code E}, {@code X}: a sequence header, end code and error code;
 *   <li>{@code G}, {@code O}, {@code L}: a group header that is closed, open, or has a broken link;
 *   <li>{@code I0}, {@code P3}, {@code B1}, {@code D0}: a picture with its temporal_reference;
 *   <li>{@code C1}: a P-picture that copies its reference;
 *   <li>{@code B1!}: with an invalid code half way; {@code I0+5000}: with that much stuffing.
 * </ul>
 */
public final class Clip {
  /** The time code of every group: drop frame, 21:43:17 and picture 9. */
  private static final int TIME_CODE =
      (1 << 24) | (21 << 19) | (43 << 13) | (1 << 12) | (17 << 6) | 9;

  private static final String[] DC_SIZES = {
    "100", "00", "01", "101", "110", "1110", "11110", "111110"
  };
  private static final Pattern PICTURE = Pattern.compile("([IPBDC])(\\d+)(!?)(?:\\+(\\d+))?");

  private Clip() {}

  /** At 32x32 and 29.97 Hz. */
  public static byte[] of(String words) {
    return of(32, 32, 4, words);
  }

  public static byte[] of(int width, int height, int rate, String words) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (String word : words.split(" ", -1)) {
      BitWriter out = new BitWriter();
      switch (word) {
        case "S" ->
            out.startCode(0xB3)
                .bits(width, 12)
                .bits(height, 12)
                .bits(1, 4)
                .bits(rate, 4)
                .bits(2875, 18)
                .bits(1, 1)
                .bits(20, 10)
                .bits(0, 3);
        case "G" -> out.startCode(0xB8).bits(TIME_CODE, 25).code("10");
        case "O" -> out.startCode(0xB8).bits(TIME_CODE, 25).code("00");
        case "L" -> out.startCode(0xB8).bits(TIME_CODE, 25).code("01");
        case "E" -> out.startCode(0xB7);
        case "X" -> out.startCode(0xB4);
        default -> picture(out, word, ((width + 15) / 16) * ((height + 15) / 16));
      }
      byte[] bytes = out.toBytes();
      all.writeBytes(Arrays.copyOf(bytes, (bytes.length + 1) & ~1));
    }
    return all.toByteArray();
  }

  /** The luminance of a picture. */
  public static int grey(int temporalReference) {
    return 40 + 2 * temporalReference;
  }

  private static void picture(BitWriter out, String word, int macroblocks) {
    Matcher parts = PICTURE.matcher(word);
    if (!parts.matches()) {
      throw new IllegalArgumentException(word);
    }
    boolean copy = word.startsWith("C");
    int type = copy ? 2 : " IPBD".indexOf(parts.group(1));
    int number = Integer.parseInt(parts.group(2));
    int stuffing = parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4)) * 8 / 11;
    out.startCode(0).bits(number, 10).bits(type, 3).bits(0xFFFF, 16);
    out.code(type == 2 ? "0001" : type == 3 ? "0001 0001" : "").code("0");
    out.startCode(1).bits(8, 5).code("0");
    for (int i = 0; i < macroblocks; i++) {
      if (i == macroblocks / 2 && !parts.group(3).isEmpty()) {
        out.code("0000 0010").bits(-1, 64).bits(-1, 64).bits(-1, 64);
        return;
      }
      for (int n = 0; n < stuffing / macroblocks; n++) {
        out.bits(0xF, 11);
      }
      if (copy) {
        out.code("1 001 1 1");
      } else {
        out.code(type == 1 ? "1 1" : "1 00011");
        int difference = i == 0 ? grey(number) - 128 : 0;
        int size = 32 - Integer.numberOfLeadingZeros(Math.abs(difference));
        out.code(DC_SIZES[size]).bits(difference < 0 ? difference - 1 : difference, size);
        out.code("10 100 10 100 10 100 10 00 10 00 10");
      }
    }
  }
}
