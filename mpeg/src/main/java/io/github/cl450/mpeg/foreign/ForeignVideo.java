package io.github.cl450.mpeg.foreign;

import static io.github.cl450.mpeg.io.Fields.u32;

import io.github.cl450.mpeg.foreign.SizeHeaders.Size;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Tells MPEG-2, MPEG-4, H.264 and H.265 video by their headers, and counts their pictures. A slice
 * of MPEG-1 can look like any one header, so each test also wants the right neighbour.
 */
public final class ForeignVideo {
  public static final String MPEG_2 = "MPEG-2 video";
  public static final String MPEG_4 = "MPEG-4 video";
  public static final String H_264 = "H.264";
  public static final String H_265 = "H.265";

  private static final int MAX_HEADER_BYTES = 512;
  private static final int SEQUENCE_HEADER = 0xB3;
  private static final int EXTENSION = 0xB5;
  private static final int VOP = 0xB6;
  private static final int H_265_VPS = 0x40;
  private static final int H_265_SPS = 0x42;

  /** With no header of any kind, this many VOPs in a row prove MPEG-4. */
  private static final int CONVINCING_VOPS = 3;

  private static final double[] MPEG_2_RATES = {
    0, 24_000 / 1001.0, 24, 25, 30_000 / 1001.0, 30, 50, 60_000 / 1001.0, 60, 0, 0, 0, 0, 0, 0, 0
  };

  private final byte[] header = new byte[MAX_HEADER_BYTES];
  private int window = -1;
  private int code = -1;
  private int length;
  private int previousCode = -1;
  private int previousLength;
  private int sequenceStart;
  private int vopRun;

  private @Nullable String codec;
  private @Nullable Size size;
  private long pictures;
  private double pictureRate;
  private boolean progressive;
  private double seconds;

  /** Starts with the name that the multiplex gives the codec, if it gives one. */
  public ForeignVideo(@Nullable String announced) {
    codec = announced;
  }

  public void write(byte[] data, int offset, int count) {
    for (int i = offset; i < offset + count; i++) {
      window = window << 8 | (data[i] & 0xFF);
      if (window >>> 8 == 1) {
        endHeader(window & 0xFF);
      } else if (length < MAX_HEADER_BYTES) {
        header[length++] = data[i];
      }
    }
  }

  /** Says that no bytes follow. */
  public void end() {
    endHeader(-1);
  }

  /** Null while the stream may be MPEG-1. */
  public @Nullable String codec() {
    return codec;
  }

  /** Of the first picture; 0 if unknown. */
  public int width() {
    return size == null ? 0 : size.width();
  }

  public int height() {
    return size == null ? 0 : size.height();
  }

  /** Whether this knows the codec's pictures when it sees them. */
  public boolean countsPictures() {
    return is(MPEG_2) || is(MPEG_4) || is(H_264) || is(H_265);
  }

  /** Counted once the codec is known. */
  public long pictures() {
    return pictures + (code >= 0 && startsPicture() ? 1 : 0);
  }

  /** How long the pictures last, where their own headers tell, as MPEG-2's do; else 0. */
  public double seconds() {
    return seconds;
  }

  private boolean is(String name) {
    return name.equals(codec);
  }

  private boolean mayBe(String name) {
    return codec == null || is(name);
  }

  private void endHeader(int nextCode) {
    if (code >= 0) {
      readMpeg2();
      if (size == null) {
        readSize(nextCode);
      }
      pictures += startsPicture() ? 1 : 0;
    }
    previousCode = code;
    previousLength = length;
    code = nextCode;
    length = 0;
  }

  private void readMpeg2() {
    if (code == SEQUENCE_HEADER) {
      sequenceStart = (int) u32(header, 0);
    } else if (code == EXTENSION && length >= 6 && mayBe(MPEG_2)) {
      HeaderBits bits = new HeaderBits(header, length);
      int identifier = bits.read(4);
      if (identifier == 1 && previousCode == SEQUENCE_HEADER) {
        readSequenceExtension(bits);
      } else if (identifier == 8 && pictureRate > 0) {
        seconds += fieldsOfPicture(bits) / (2 * pictureRate);
      }
    }
  }

  private void readSequenceExtension(HeaderBits bits) {
    bits.skip(8); // profile_and_level_indication
    progressive = bits.flag();
    bits.require(bits.read(2) != 0); // chroma_format
    int width = bits.read(2) << 12 | sequenceStart >>> 20;
    int height = bits.read(2) << 12 | (sequenceStart >>> 8 & 0xFFF);
    bits.skip(12);
    bits.marker();
    bits.skip(9);
    double rate = MPEG_2_RATES[sequenceStart & 15] * (bits.read(2) + 1) / (bits.read(5) + 1);
    if (bits.isSound()) {
      pictureRate = rate;
      recognise(MPEG_2, size == null ? new Size(width, height) : size);
    }
  }

  /** From a picture_coding_extension. */
  private int fieldsOfPicture(HeaderBits bits) {
    bits.skip(18); // f_code, intra_dc_precision
    boolean frame = bits.read(2) == 3; // picture_structure
    boolean topFieldFirst = bits.flag();
    bits.skip(5);
    boolean repeats = bits.flag(); // repeat_first_field
    return !frame ? 1 : !repeats ? 2 : !progressive ? 3 : topFieldFirst ? 6 : 4;
  }

  private void readSize(int nextCode) {
    boolean afterVideoObject = previousCode >= 0 && previousCode < 0x20 && previousLength == 3;
    boolean afterSlice = previousCode == code - 1 || previousCode == code;
    if (code >> 4 == 2 && afterVideoObject && mayBe(MPEG_4)) {
      recognise(MPEG_4, SizeHeaders.mpeg4(new HeaderBits(header, length)));
    } else if ((code & 0x9F) == 7 && (nextCode & 0x9F) == 8 && !afterSlice && mayBe(H_264)) {
      recognise(H_264, SizeHeaders.h264(HeaderBits.ofNalUnit(header, length)));
    } else if (code == H_265_SPS && previousCode == H_265_VPS && mayBe(H_265)) {
      recognise(H_265, SizeHeaders.h265(HeaderBits.ofNalUnit(header, length)));
    }
    vopRun = code == VOP ? vopRun + 1 : 0;
    codec = codec == null && vopRun == CONVINCING_VOPS ? MPEG_4 : codec;
  }

  private void recognise(String name, @Nullable Size found) {
    if (found != null) {
      codec = name;
      size = found;
    }
  }

  private boolean startsPicture() {
    if (is(H_264)) {
      return ((code & 0x1F) == 1 || (code & 0x1F) == 5) && header[0] < 0; // first_mb_in_slice
    }
    if (is(H_265)) {
      return code < H_265_VPS && header[1] < 0; // first_slice_segment_in_pic_flag
    }
    return is(MPEG_2) ? code == 0 : is(MPEG_4) && code == VOP;
  }

  /** The {@link #codec}, in words that say that it is video. */
  public String codecAsVideo() {
    String name = Objects.requireNonNull(codec());
    return MPEG_2.equals(name) || MPEG_4.equals(name) ? name : name + " video";
  }
}
