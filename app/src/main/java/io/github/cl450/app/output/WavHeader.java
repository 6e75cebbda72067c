package io.github.cl450.app.output;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * The bytes before the samples of a 16-bit WAV file, or of its 64-bit form, RF64 (EBU Tech 3306).
 */
record WavHeader(int sampleRate, int channels) {
  static final int PLAIN_BYTES = 44;

  private static final int DS64_BYTES = 36;

  /** The length that a header gives where the true one is unknown, or stands in ds64. */
  private static final long UNKNOWN_LENGTH = 0xFFFFFFFFL;

  /** For a stream whose end is not known. */
  byte[] open() {
    return bytes(UNKNOWN_LENGTH, false);
  }

  /** Longer than {@link #PLAIN_BYTES} where 32 bits cannot give the file's length. */
  byte[] of(long dataBytes) {
    return bytes(dataBytes, dataBytes + PLAIN_BYTES - 8 >= UNKNOWN_LENGTH);
  }

  private byte[] bytes(long dataBytes, boolean rf64) {
    ByteBuffer header =
        ByteBuffer.allocate(PLAIN_BYTES + (rf64 ? DS64_BYTES : 0)).order(ByteOrder.LITTLE_ENDIAN);
    long riffBytes = dataBytes + header.capacity() - 8;
    header
        .put(ascii(rf64 ? "RF64" : "RIFF"))
        .putInt((int) Math.min(riffBytes, UNKNOWN_LENGTH))
        .put(ascii("WAVE"));
    if (rf64) {
      header.put(ascii("ds64")).putInt(DS64_BYTES - 8);
      header.putLong(riffBytes).putLong(dataBytes).putLong(dataBytes / (2L * channels)).putInt(0);
    }
    header.put(ascii("fmt ")).putInt(16).putShort((short) 1).putShort((short) channels);
    header
        .putInt(sampleRate)
        .putInt(2 * channels * sampleRate)
        .putShort((short) (2 * channels))
        .putShort((short) 16);
    return header.put(ascii("data")).putInt((int) (rf64 ? UNKNOWN_LENGTH : dataBytes)).array();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
