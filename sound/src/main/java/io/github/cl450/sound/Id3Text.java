package io.github.cl450.sound;

import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u32;
import static io.github.cl450.mpeg.io.Fields.u8;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.cl450.mpeg.wrapper.Id3;
import io.github.cl450.mpeg.wrapper.Wrapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The text of ID3 tags, under the keys that {@code AudioFileFormat} and mp3spi give it. */
final class Id3Text {
  /** A longer text is cut. */
  private static final int MAX_CHARS = 1024;

  /** How much of a tag is read. Text mostly comes before the pictures. */
  private static final int MAX_TAG_BYTES = 16 << 20;

  private static final int UNSYNCHRONISED = 0x80;
  private static final int EXTENDED_HEADER = 0x40;

  /** By the names of the frames in version 2.2, and in the later ones. */
  private static final Map<String, String> KEYS =
      keys(
          "title TT2 TIT2",
          "author TP1 TPE1",
          "album TAL TALB",
          "date TYE TYER TDRC",
          "copyright TCR TCOP",
          "comment COM COMM",
          "mp3.id3tag.track TRK TRCK",
          "mp3.id3tag.genre TCO TCON",
          "mp3.id3tag.composer TCM TCOM",
          "mp3.id3tag.grouping TT1 TIT1",
          "mp3.id3tag.disc TPA TPOS",
          "mp3.id3tag.encoded TEN TENC",
          "mp3.id3tag.publisher TPB TPUB",
          "mp3.id3tag.orchestra TP2 TPE2",
          "mp3.id3tag.length TLE TLEN");

  /** Of two texts for one key, the first stands. */
  private final Map<String, Object> texts = new HashMap<>();

  Map<String, Object> texts() {
    return texts;
  }

  /** Reads the ID3v2 tags at the start of a stream. */
  void readVersion2(MarkedSource source) throws IOException {
    for (long position : Wrapper.findTags(source)) {
      byte[] header = source.peek(position, Id3.HEADER_BYTES);
      if (header.length == Id3.HEADER_BYTES) {
        byte[] body =
            source.peek(
                position + header.length, Math.min(Id3.synchsafe(header, 6), MAX_TAG_BYTES));
        readFrames(body, header[3], u8(header, 5));
      }
    }
  }

  /** Reads the last 128 bytes of a file, if they are an ID3v1 tag. */
  void readVersion1(byte[] tag) {
    if (tag.length == Id3.VERSION_1_BYTES && hasTag(tag, 0, tag.length, "TAG")) {
      put("title", new String(tag, 3, 30, ISO_8859_1));
      put("author", new String(tag, 33, 30, ISO_8859_1));
      put("album", new String(tag, 63, 30, ISO_8859_1));
      put("date", new String(tag, 93, 4, ISO_8859_1));
      put("comment", new String(tag, 97, 30, ISO_8859_1));
      if (tag[125] == 0 && tag[126] != 0) {
        put("mp3.id3tag.track", Integer.toString(u8(tag, 126)));
      }
      if (u8(tag, 127) != 0xFF) {
        // As ID3v2 refers to this list.
        put("mp3.id3tag.genre", "(" + u8(tag, 127) + ")");
      }
    }
  }

  private void readFrames(byte[] stored, int version, int flags) {
    boolean unsynchronised = (flags & UNSYNCHRONISED) != 0;
    byte[] body = unsynchronised && version < 4 ? resynchronise(stored) : stored;
    int nameBytes = version == 2 ? 3 : 4;
    int headerBytes = version == 2 ? 6 : 10;
    long at = 0;
    if (version > 2 && (flags & EXTENDED_HEADER) != 0 && body.length >= 4) {
      at = version == 3 ? 4 + u32(body, 0) : Id3.synchsafe(body, 0);
    }
    while (at + headerBytes <= body.length && body[(int) at] != 0) {
      int header = (int) at;
      at += headerBytes + frameSize(body, header, version);
      String key = KEYS.get(new String(body, header, nameBytes, ISO_8859_1));
      if (key != null) {
        byte[] frame =
            Arrays.copyOfRange(
                body,
                header + headerBytes,
                (int) Math.min(Math.min(at, body.length), header + 8L * MAX_CHARS));
        readText(
            key, content(frame, version, version == 2 ? 0 : u8(body, header + 9), unsynchronised));
      }
    }
  }

  private static long frameSize(byte[] body, int at, int version) {
    if (version == 2) {
      return u32(body, at + 2) & 0xFF_FFFF;
    }
    // Some writers of version 4 count in whole bytes, as version 3 does.
    long plain = u32(body, at + 4);
    int synchsafe = Id3.synchsafe(body, at + 4);
    boolean isPlain =
        (plain & 0x8080_8080L) != 0
            || (!startsFrame(body, at + 10L + synchsafe) && startsFrame(body, at + 10 + plain));
    return version == 3 || isPlain ? plain : synchsafe;
  }

  /** Or the padding, or the end. */
  private static boolean startsFrame(byte[] body, long at) {
    return at + 4 > body.length
        ? at <= body.length
        : new String(body, (int) at, 4, ISO_8859_1).matches("[A-Z0-9]{4}|\0{4}");
  }

  /** A frame without what its flags add; nothing of one that is packed or encrypted. */
  private static byte[] content(byte[] frame, int version, int flags, boolean unsynchronised) {
    if ((flags & (version == 4 ? 0x0C : 0xC0)) != 0) {
      return new byte[0];
    }
    byte[] bytes =
        version == 4 && (unsynchronised || (flags & 0x02) != 0) ? resynchronise(frame) : frame;
    int group = (flags & (version == 4 ? 0x40 : 0x20)) != 0 ? 1 : 0;
    int length = version == 4 && (flags & 0x01) != 0 ? 4 : 0;
    return Arrays.copyOfRange(bytes, Math.min(group + length, bytes.length), bytes.length);
  }

  private void readText(String key, byte[] frame) {
    boolean comment = key.equals("comment");
    int at = comment ? 4 : 1; // the encoding, and a comment's language
    if (frame.length <= at || u8(frame, 0) > 3) {
      return;
    }
    if (comment) {
      int unit = frame[0] == 1 || frame[0] == 2 ? 2 : 1;
      int end = at;
      while (end + unit <= frame.length && (frame[end] | frame[end + unit - 1]) != 0) {
        end += unit;
      }
      // iTunes keeps its own figures as comments with such a description.
      if (decode(frame, at, end).startsWith("iTun")) {
        return;
      }
      at = Math.min(end + unit, frame.length);
    }
    put(key, decode(frame, at, frame.length));
  }

  private static String decode(byte[] frame, int from, int to) {
    boolean marked = from + 2 <= to && u16(frame, from) == 0xFEFF;
    Charset charset =
        switch (frame[0]) {
          case 1 -> marked ? UTF_16BE : UTF_16LE;
          case 2 -> UTF_16BE;
          case 3 -> UTF_8;
          default -> ISO_8859_1;
        };
    return new String(frame, from, to - from, charset).replace("\uFEFF", "");
  }

  /**
   * Up to the first zero, with a space for each control character but a line's end in a comment.
   */
  private void put(String key, String raw) {
    StringBuilder text = new StringBuilder();
    raw.codePoints()
        .takeWhile(c -> c != 0)
        .limit(MAX_CHARS)
        .map(c -> Character.isISOControl(c) && !(c == '\n' && key.equals("comment")) ? ' ' : c)
        .forEach(text::appendCodePoint);
    if (!text.toString().isBlank()) {
      texts.putIfAbsent(key, text.toString().strip());
    }
  }

  /** Takes out the zero that was put after each 0xFF. */
  private static byte[] resynchronise(byte[] stored) {
    byte[] bytes = new byte[stored.length];
    int count = 0;
    for (int i = 0; i < stored.length; i++) {
      if (i == 0 || stored[i] != 0 || stored[i - 1] != -1) {
        bytes[count++] = stored[i];
      }
    }
    return Arrays.copyOf(bytes, count);
  }

  private static Map<String, String> keys(String... rows) {
    Map<String, String> keys = new HashMap<>();
    for (String row : rows) {
      String[] words = row.split(" ", -1);
      for (int i = 1; i < words.length; i++) {
        keys.put(words[i], words[0]);
      }
    }
    return Map.copyOf(keys);
  }
}
