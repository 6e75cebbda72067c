package io.github.cl450.mpeg.source;

import static io.github.cl450.mpeg.io.Fields.findStartCode;
import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u8;

import io.github.cl450.mpeg.MpegException;
import io.github.cl450.mpeg.MpegException.Kind;
import io.github.cl450.mpeg.foreign.ForeignAudio;
import io.github.cl450.mpeg.foreign.ForeignVideo;
import io.github.cl450.mpeg.foreign.Refusals;
import io.github.cl450.mpeg.wrapper.Id3;
import io.github.cl450.mpeg.wrapper.Riff;
import io.github.cl450.mpeg.wrapper.Wrapper;
import org.jspecify.annotations.Nullable;

/** Names what is not MPEG-1, so that a refusal can say what the input is and what to do. */
final class ForeignFormats {
  /** How many bytes {@link #bySignature} needs for all but disc images, which start with zeros. */
  static final int SIGNATURE_BYTES = 16;

  private static final int TEXT_SAMPLE_BYTES = 1024;
  private static final int SHEET_SAMPLE_BYTES = 8 << 10;
  private static final int AUDIO_SAMPLE_BYTES = 16 << 10;
  private static final String FIRST_SLICE = "\0\0\1\1";
  private static final int ISO_TAG_POSITION = 16 * 2048 + 1;

  private static final String OTHER = ", not an MPEG-1 stream";
  private static final String UNPACK = OTHER + "; unpack it first";

  private record Signature(int position, String tag, String name, Kind kind, String rest) {
    Signature(int position, String tag, String name, Kind kind) {
      this(position, tag, name, kind, OTHER);
    }

    Signature(int position, String tag, String name, String rest) {
      this(position, tag, name, Kind.NOT_MPEG, rest);
    }
  }

  /** These are refused even if MPEG data lies inside, since their own framing would damage it. */
  private static final Signature[] SIGNATURES = {
    new Signature(4, "ftyp", "an MP4 or QuickTime file", Kind.OTHER_CONTAINER),
    new Signature(4, "moov", "a QuickTime file", Kind.OTHER_CONTAINER),
    new Signature(4, "mdat", "a QuickTime file", Kind.OTHER_CONTAINER),
    new Signature(4, "wide", "a QuickTime file", Kind.OTHER_CONTAINER),
    new Signature(8, "AVI ", "an AVI file", Kind.OTHER_CONTAINER),
    new Signature(0, "\032E\337\243", "a Matroska or WebM file", Kind.OTHER_CONTAINER),
    new Signature(0, "0&\262u\216f", "an ASF (Windows Media) file", Kind.OTHER_CONTAINER),
    new Signature(0, "FLV\1", "an FLV file", Kind.OTHER_CONTAINER),
    new Signature(0, "nut/multimedia", "a NUT file", Kind.OTHER_CONTAINER),
    new Signature(0, "\6\16+4\2\5", "an MXF file", Kind.OTHER_CONTAINER),
    new Signature(0, "OggS", "an Ogg file", Kind.OTHER_CODEC),
    new Signature(0, ".RMF", "a RealMedia file", Kind.OTHER_CODEC),
    new Signature(0, "fLaC", "a FLAC file", Kind.OTHER_CODEC),
    new Signature(8, "AIFF", "an AIFF file", Kind.OTHER_CODEC),
    new Signature(0, "YUV4MPEG2", "uncompressed Y4M video", Kind.OTHER_CODEC),
    new Signature(0, "\211PNG", "a PNG image", OTHER),
    new Signature(0, "\377\330\377", "a JPEG image", OTHER),
    new Signature(0, "II*\0", "a TIFF image", OTHER),
    new Signature(0, "MM\0*", "a TIFF image", OTHER),
    new Signature(0, "GIF8", "a GIF image", OTHER),
    new Signature(8, "WEBP", "a WebP image", OTHER),
    new Signature(0, "%PDF-", "a PDF document", OTHER),
    new Signature(0, "\177ELF", "a program", OTHER),
    new Signature(0, "PK\3\4", "a ZIP archive", UNPACK),
    new Signature(0, "Rar!\032", "a RAR archive", UNPACK),
    new Signature(0, "7z\274\257", "a 7-Zip archive", UNPACK),
    new Signature(0, "\037\213\010", "a gzip file", UNPACK),
    new Signature(0, "\3757zXZ", "an xz file", UNPACK),
    new Signature(0, "ECM\0", "an ECM-packed disc image", UNPACK),
    new Signature(0, "MComprHD", "a CHD disc image", Kind.NEEDS_PATH, "; open its file"),
    new Signature(257, "ustar", "a tar archive", UNPACK),
    new Signature(
        0,
        "[CloneCD]",
        "a CloneCD control file",
        Kind.NEEDS_PATH,
        "; open the .img file beside it"),
    new Signature(
        0,
        "MEDIA DESCRIPTOR",
        "an MDS descriptor",
        Kind.NEEDS_PATH,
        "; open the .mdf file beside it"),
    new Signature(0, "ENTRYVCD", "a Video CD's entry table", "; open the disc's folder"),
    new Signature(0, "VIDEO_CD", "a Video CD's information file", "; open the disc's folder"),
    new Signature(0, "DVDVIDEO", "a DVD information file", OTHER),
    new Signature(
        0, "version https://git-lfs", "a Git LFS pointer", "; fetch the file that it points to"),
    new Signature(
        ISO_TAG_POSITION,
        "CD001",
        "an ISO image with 2048-byte sectors",
        ", which cuts a Video CD's movie sectors short; copy the disc again as cue/bin, or mount"
            + " the image if it holds ordinary files"),
  };

  private ForeignFormats() {}

  /** The refusal for a format that its first bytes prove, or null. */
  static @Nullable MpegException bySignature(byte[] data, int length) {
    if (hasTag(data, 0, length, "BM") && hasTag(data, 6, length, "\0\0\0\0")) {
      return new MpegException(Kind.NOT_MPEG, "this is a BMP image" + OTHER, 0);
    }
    for (Signature signature : SIGNATURES) {
      if (hasTag(data, signature.position, length, signature.tag)) {
        return new MpegException(signature.kind, "this is " + signature.name + signature.rest, 0);
      }
    }
    return null;
  }

  /** Refuses a whole input of some size if the stream inside its tags or chunks is blank. */
  static void refuseIfOnlyWrapper(Wrapper wrapper, long size, byte[] stream, int length)
      throws MpegException {
    int trailer =
        length >= Id3.VERSION_1_BYTES && hasTag(stream, length - Id3.VERSION_1_BYTES, length, "TAG")
            ? Id3.VERSION_1_BYTES
            : 0;
    if (wrapper.start() + trailer == 0 || !isBlank(stream, length - trailer)) {
      return;
    }
    if (size >= 0 && size < wrapper.tagsEnd()) {
      throw new MpegException(
          "this file is cut short in its ID3 tag, at byte "
              + size
              + " of the tag's "
              + wrapper.tagsEnd()
              + ", before any sound",
          size);
    }
    String what = wrapper.form() == Riff.Form.WAVE ? "a WAV header" : "an ID3 tag";
    throw new MpegException(
        Kind.NOT_MPEG, "this file has " + what + ", but no sound", wrapper.start());
  }

  /** The refusal for bytes in which no MPEG stream was found. */
  static MpegException refusal(byte[] data, int length, boolean whole) {
    String codec = isBlank(data, length) || isText(data, length) ? null : codec(data, length);
    return codec != null
        ? new MpegException(Kind.OTHER_CODEC, "this is " + codec + OTHER, 0)
        : new MpegException(Kind.NOT_MPEG, describe(data, length, whole), 0);
  }

  private static String describe(byte[] data, int length, boolean whole) {
    if (length == 0) {
      return "the input is empty";
    }
    String extent = whole ? "it" : "its first " + (length >> 20) + " MiB";
    if (isBlank(data, length)) {
      return "there is nothing but zeros in " + extent;
    }

    if (hasPictures(data, length)) {
      return "this is MPEG video with no sequence header, so the size of its pictures is unknown";
    }
    if (isText(data, length)
        && mentions(data, length, "TRACK ")
        && (mentions(data, length, "INDEX ") || mentions(data, length, "FILE "))) {
      return "this is a cue sheet or a toc file, which cannot be followed here; open the image that it names";
    }
    String name = guess(data, length);
    return name != null
        ? "this is " + name + OTHER
        : "no MPEG-1 video, audio or system stream was found in " + extent;
  }

  /** Whether the first bytes are text, in UTF-16 with a byte-order mark or in any 8-bit code. */
  private static boolean isText(byte[] data, int length) {
    boolean wide = hasTag(data, 0, length, "\377\376") || hasTag(data, 0, length, "\376\377");
    boolean anyAscii = false;
    for (int i = 0; i < Math.min(length, TEXT_SAMPLE_BYTES); i++) {
      int c = u8(data, i);
      anyAscii |= c < 0x80;
      if (c < ' ' && (c < '\t' || c > '\r') && c != 0x1A && c != 0x1B && !(wide && c == 0)) {
        return false;
      }
    }
    return anyAscii;
  }

  /** Whether the start of a text has a word in either case, in characters of any width. */
  private static boolean mentions(byte[] text, int length, String word) {
    int matched = 0;
    for (int i = 0; i < Math.min(length, SHEET_SAMPLE_BYTES) && matched < word.length(); i++) {
      int c = text[i] >= 'a' ? text[i] - 'a' + 'A' : text[i];
      matched = c == 0 ? matched : c == word.charAt(matched) ? matched + 1 : 0;
    }
    return matched == word.length();
  }

  /** Marks too short to prove anything while the input may still be a cut MPEG stream. */
  private static @Nullable String guess(byte[] data, int length) {
    if (isText(data, length)) {
      return "text";
    }
    return hasTag(data, 0, length, "MZ") ? "a program" : null;
  }

  /** The codec of a bare stream. */
  private static @Nullable String codec(byte[] data, int length) {
    ForeignVideo video = new ForeignVideo(null);
    video.write(data, 0, length);
    video.end();
    String name = video.codec();
    if (name != null) {
      return Refusals.sized(video.codecAsVideo(), video.width(), video.height());
    }
    name = ForeignAudio.codec(data, 0, Math.min(length, AUDIO_SAMPLE_BYTES));
    return name == null ? null : name + " audio";
  }

  /** A picture header, and the first slice right behind it. */
  private static boolean hasPictures(byte[] data, int length) {
    for (int at = 0; (at = findStartCode(data, at, length - 1)) >= 0; at += 3) {
      if (data[at + 3] == 0
          && (hasTag(data, at + 8, length, FIRST_SLICE)
              || hasTag(data, at + 9, length, FIRST_SLICE))
          && (data[at + 5] & 0x38) != 0) { // picture_coding_type
        return true;
      }
    }
    return false;
  }

  private static boolean isBlank(byte[] data, int length) {
    for (int i = 0; i < length; i++) {
      if (data[i] != 0) {
        return false;
      }
    }
    return true;
  }
}
