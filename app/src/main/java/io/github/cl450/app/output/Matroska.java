package io.github.cl450.app.output;

import io.github.cl450.mpeg.video.VideoFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes raw pictures and sound as a live Matroska stream, so that one pipe can carry both. */
final class Matroska {
  static final int PICTURES = 1;
  static final int SOUND = 2;

  private static final int EBML = 0x1A45DFA3;
  private static final int DOC_TYPE = 0x4282;
  private static final int SEGMENT = 0x18538067;
  private static final int INFO = 0x1549A966;
  private static final int TIMESTAMP_SCALE = 0x2AD7B1;
  private static final int TRACKS = 0x1654AE6B;
  private static final int TRACK_ENTRY = 0xAE;
  private static final int TRACK_NUMBER = 0xD7;
  private static final int TRACK_TYPE = 0x83;
  private static final int CODEC_ID = 0x86;
  private static final int DEFAULT_DURATION = 0x23E383;
  private static final int VIDEO = 0xE0;
  private static final int PIXEL_WIDTH = 0xB0;
  private static final int PIXEL_HEIGHT = 0xBA;
  private static final int UNCOMPRESSED_FOUR_CC = 0x2EB524;
  private static final int AUDIO = 0xE1;
  private static final int SAMPLING_FREQUENCY = 0xB5;
  private static final int CHANNELS = 0x9F;
  private static final int BIT_DEPTH = 0x6264;
  private static final int CLUSTER = 0x1F43B675;
  private static final int TIMESTAMP = 0xE7;
  private static final int SIMPLE_BLOCK = 0xA3;

  private static final long UNKNOWN_SIZE = (1L << 56) - 1;
  private static final int KEYFRAME = 0x80;

  private final OutputStream out;

  /** Writes the header, for pictures if they are not null, and for sound if it has channels. */
  Matroska(OutputStream out, @Nullable VideoFormat video, int sampleRate, int channels)
      throws IOException {
    this.out = out;
    byte[] pictures =
        video == null
            ? new byte[0]
            : track(
                PICTURES,
                "V_UNCOMPRESSED",
                number(DEFAULT_DURATION, Math.round(1e9 / video.pictureRate())),
                element(
                    VIDEO,
                    number(PIXEL_WIDTH, video.width()),
                    number(PIXEL_HEIGHT, video.height()),
                    text(UNCOMPRESSED_FOUR_CC, "I420")));
    byte[] sound =
        channels == 0
            ? new byte[0]
            : track(
                SOUND,
                "A_PCM/INT/LIT",
                element(
                    AUDIO,
                    number(SAMPLING_FREQUENCY, Double.doubleToLongBits(sampleRate)),
                    number(CHANNELS, channels),
                    number(BIT_DEPTH, 16)));
    out.write(element(EBML, text(DOC_TYPE, "matroska")));
    out.write(head(SEGMENT, UNKNOWN_SIZE));
    out.write(element(INFO, number(TIMESTAMP_SCALE, 1000)));
    out.write(element(TRACKS, pictures, sound));
  }

  /** Writes a picture or some samples, in a cluster of their own. */
  void block(int track, long timeUs, byte[] bytes, int length) throws IOException {
    byte[] time = number(TIMESTAMP, timeUs);
    byte[] fields = {(byte) (0x80 | track), 0, 0, (byte) KEYFRAME};
    byte[] block = head(SIMPLE_BLOCK, (long) fields.length + length);
    out.write(head(CLUSTER, (long) time.length + block.length + fields.length + length));
    out.write(time);
    out.write(block);
    out.write(fields);
    out.write(bytes, 0, length);
  }

  /** The numbers of our tracks are also those of their types. */
  private static byte[] track(int number, String codec, byte[]... fields) {
    return element(
        TRACK_ENTRY,
        number(TRACK_NUMBER, number),
        number(TRACK_TYPE, number),
        text(CODEC_ID, codec),
        join(fields));
  }

  private static byte[] number(int id, long value) {
    return element(id, ByteBuffer.allocate(8).putLong(value).array());
  }

  private static byte[] text(int id, String value) {
    return element(id, value.getBytes(StandardCharsets.US_ASCII));
  }

  private static byte[] element(int id, byte[]... parts) {
    byte[] body = join(parts);
    return join(head(id, body.length), body);
  }

  /** The ID without its leading zeros, and the size in eight bytes. */
  private static byte[] head(int id, long size) {
    byte[] head = ByteBuffer.allocate(12).putInt(id).putLong(1L << 56 | size).array();
    return Arrays.copyOfRange(head, Integer.numberOfLeadingZeros(id) / 8, head.length);
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      joined.writeBytes(part);
    }
    return joined.toByteArray();
  }
}
