package io.github.cl450.mpeg.disc.image;

import static io.github.cl450.mpeg.io.Fields.hasTag;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.io.ByteSource;
import io.github.cl450.mpeg.io.ByteSources;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file that describes an image, with a char for each byte, after UTF-16 and UTF-32
 * have been made UTF-8. Lines end in a line feed, and quotes are straight.
 */
final class SheetText {
  private static final int MAX_BYTES = 1 << 20;

  /** How many bytes are looked at before the rest is read. */
  private static final int SAMPLE_BYTES = 64;

  /** "REM" and a space. */
  private static final int SHORTEST_WORD = 4;

  private static final int END_OF_FILE = 0x1A;
  private static final int ESCAPE = 0x1B;

  final String text;
  private final boolean tooLarge;

  private SheetText(byte[] bytes) {
    tooLarge = bytes.length > MAX_BYTES;
    text =
        narrow(bytes)
            .replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace("\342\200\234", "\"")
            .replace("\342\200\235", "\"");
  }

  /** Null if the bytes are no text. */
  static @Nullable SheetText read(ByteSource source) throws IOException {
    return couldBeText(head(source, SAMPLE_BYTES))
        ? new SheetText(head(source, MAX_BYTES + 1))
        : null;
  }

  /** Null if it is neither a toc file nor a cue sheet. */
  @Nullable Sheet toSheet() throws MpegException {
    // A cue sheet's TRACK is followed by a number, and a toc file's by a mode.
    boolean toc =
        hasLine("TRACK[ \\t\\n\\xA0\\xC2]{1,256}+(MODE[012]|AUDIO)") && !hasLine("INDEX +0?1 ");
    if (!toc && !(hasLine("FILE[ \\t\"\\xA0\\xC2]") && hasLine("TRACK[ \\t\"\\xA0\\xC2]"))) {
      return null;
    }
    if (tooLarge) {
      String kind = toc ? TocFile.KIND : CueSheet.KIND;
      throw new MpegException(
          MpegException.Kind.LIMIT,
          "this " + kind + " is larger than the limit of 1 MiB",
          MAX_BYTES);
    }
    return toc ? TocFile.parse(text) : CueSheet.parse(text);
  }

  /** Whether a line starts with a pattern, in any letter case. */
  boolean hasLine(String start) {
    return Pattern.compile("(?im)^[ \\t\\xA0\\xC2]{0,256}+" + start).matcher(text).find();
  }

  private static byte[] head(ByteSource source, int max) throws IOException {
    byte[] bytes = new byte[source.seekable() ? (int) Math.min(max, source.size()) : max];
    return Arrays.copyOf(bytes, ByteSources.readFully(source, 0, bytes, 0, bytes.length));
  }

  /** Whether the bytes have no control characters, or start with a word in wide characters. */
  private static boolean couldBeText(byte[] sample) {
    int letters = 0;
    boolean wide = false;
    for (byte b : sample) {
      if (b == 0 && letters < SHORTEST_WORD) {
        wide = true;
      } else if (b >= ' ' || (b >= '\t' && b <= '\r') || b == END_OF_FILE || b == ESCAPE) {
        if (++letters == SHORTEST_WORD && wide) {
          return true;
        }
      } else if (b >= 0) {
        return false;
      }
    }
    return letters >= SHORTEST_WORD;
  }

  private static String narrow(byte[] bytes) {
    Charset wide = null;
    if (bytes.length >= 4 && bytes[0] != 0 && bytes[2] == 0 && bytes[3] == 0) {
      wide = Charset.forName("UTF-32LE");
    } else if (hasTag(bytes, 0, bytes.length, "\0\0")) {
      wide = Charset.forName("UTF-32BE");
    } else if (bytes.length >= 2 && (bytes[1] == 0 || hasTag(bytes, 0, 2, "\377\376"))) {
      wide = UTF_16LE;
    } else if (bytes.length >= 2 && (bytes[0] == 0 || hasTag(bytes, 0, 2, "\376\377"))) {
      wide = UTF_16BE;
    }
    byte[] narrow = wide == null ? bytes : new String(bytes, wide).getBytes(UTF_8);
    return new String(narrow, ISO_8859_1).replace("\357\273\277", ""); // byte-order mark
  }
}
