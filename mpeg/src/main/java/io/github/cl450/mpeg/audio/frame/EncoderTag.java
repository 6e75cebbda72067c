package io.github.cl450.mpeg.audio.frame;

import static io.github.cl450.mpeg.io.Fields.hasTag;
import static io.github.cl450.mpeg.io.Fields.u16;
import static io.github.cl450.mpeg.io.Fields.u32;
import static io.github.cl450.mpeg.io.Fields.u8;

import org.jspecify.annotations.Nullable;

/**
 * What a Xing, Info or VBRI frame, which stands in place of sound, says of the frames after it.
 *
 * @param variable whether it calls their bit rate variable
 * @param frames their number, or 0
 * @param bytes their length, or 0
 * @param delay the samples that the encoder put before the sound; -1 if it does not say
 * @param padding the samples that it put after
 */
public record EncoderTag(boolean variable, long frames, long bytes, int delay, int padding) {
  /** Where a VBRI tag stands in its frame, whatever the format. */
  private static final int VBRI_OFFSET = 36;

  // Xing's flags, for the fields that follow them.
  private static final int FRAMES = 1;
  private static final int BYTES = 2;
  private static final int TABLE = 4;
  private static final int QUALITY = 8;

  /** In LAME's extension, which starts with the encoder's name. */
  private static final int DELAY_OFFSET = 21;

  /** The tag in a frame; null if the frame is sound. */
  static @Nullable EncoderTag in(byte[] data, int start, int length, int header) {
    if (HeaderWord.layer(header) != 3) {
      return null;
    }
    int end = start + length;
    // With a CRC, some encoders move the tag by its two bytes and some do not.
    int xing = start + 4 + HeaderWord.sideInfoLength(header);
    xing = isXing(data, xing, end) ? xing : start + HeaderWord.mainDataOffset(header);
    if (isXing(data, xing, end)) {
      return ofXing(data, xing, end, length);
    }
    int vbri = start + VBRI_OFFSET;
    if (vbri + 18 <= end && hasTag(data, vbri, end, "VBRI\0\1")) {
      return new EncoderTag(
          true, u32(data, vbri + 14), Math.max(0, u32(data, vbri + 10) - length), -1, 0);
    }
    return null;
  }

  /** How many samples of each channel went into the encoder; not above 0 if it does not say. */
  public long samples(int samplesPerFrame) {
    return frames * samplesPerFrame - Math.max(0, delay) - padding;
  }

  /** The name, and flags of which only the lowest are in use. */
  private static boolean isXing(byte[] data, int at, int end) {
    return at + 8 <= end
        && (hasTag(data, at, end, "Xing\0\0\0") || hasTag(data, at, end, "Info\0\0\0"));
  }

  private static EncoderTag ofXing(byte[] data, int start, int end, int length) {
    int flags = u8(data, start + 7);
    int at = start + 8;
    long frames = (flags & FRAMES) != 0 && at + 4 <= end ? u32(data, at) : 0;
    at += (flags & FRAMES) != 0 ? 4 : 0;
    long bytes = (flags & BYTES) != 0 && at + 4 <= end ? Math.max(0, u32(data, at) - length) : 0;
    at +=
        ((flags & BYTES) != 0 ? 4 : 0)
            + ((flags & TABLE) != 0 ? 100 : 0)
            + ((flags & QUALITY) != 0 ? 4 : 0);
    boolean stated = at + DELAY_OFFSET + 3 <= end && statesDelay(data, at, end);
    return new EncoderTag(
        data[start] == 'X',
        frames,
        bytes,
        stated ? u16(data, at + DELAY_OFFSET) >> 4 : -1,
        stated ? u16(data, at + DELAY_OFFSET + 1) & 0xFFF : 0);
  }

  /** LAME has done so since 3.90, and FFmpeg follows it. */
  private static boolean statesDelay(byte[] data, int at, int end) {
    return hasTag(data, at, end, "LAME3.")
        ? data[at + 6] == '9' || (data[at + 6] == '1' && data[at + 8] >= '0' && data[at + 8] <= '9')
        : hasTag(data, at, end, "LAME")
            || hasTag(data, at, end, "L3.9")
            || hasTag(data, at, end, "Lav");
  }
}
