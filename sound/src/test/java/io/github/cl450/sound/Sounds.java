package io.github.cl450.sound;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** Opens sound as a program would, through {@link AudioSystem} alone. */
final class Sounds {
  private Sounds() {}

  static AudioInputStream open(byte[] bytes) throws IOException, UnsupportedAudioFileException {
    return AudioSystem.getAudioInputStream(new ByteArrayInputStream(bytes));
  }

  static AudioInputStream open(String fixture) throws IOException, UnsupportedAudioFileException {
    return AudioSystem.getAudioInputStream(Fixtures.path(fixture).toFile());
  }

  /** The usual way. */
  static AudioInputStream decode(AudioInputStream coded) {
    AudioFormat base = coded.getFormat();
    float rate = base.getSampleRate();
    int channels = base.getChannels();
    return AudioSystem.getAudioInputStream(
        new AudioFormat(Encoding.PCM_SIGNED, rate, 16, channels, 2 * channels, rate, false), coded);
  }

  /** Reads a 16-bit stream to its end, and closes it. */
  static int[] samples(AudioInputStream pcm) throws IOException {
    try (pcm) {
      boolean big = pcm.getFormat().isBigEndian();
      return samples(pcm.readAllBytes(), big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }
  }

  /** What FFmpeg or mpg123 made of an audio fixture. */
  static int[] reference(String fixture) {
    return samples(Fixtures.bytes(fixture.replaceAll("mp.$", "pcm")), ByteOrder.LITTLE_ENDIAN);
  }

  private static int[] samples(byte[] bytes, ByteOrder order) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(order);
    return IntStream.range(0, bytes.length / 2).map(i -> buffer.getShort(2 * i)).toArray();
  }

  static void assertWithin(int tolerance, int[] actual, int[] expected) {
    assertThat(actual.length).as("samples").isPositive().isEqualTo(expected.length);
    IntStream errors =
        IntStream.range(0, actual.length).map(i -> Math.abs(actual[i] - expected[i]));
    assertThat(errors.max().orElseThrow()).as("peak error").isLessThanOrEqualTo(tolerance);
  }

  static byte[] repeat(byte[] bytes, int times) {
    return Bytes.join(Collections.nCopies(times, bytes).toArray(new byte[0][]));
  }

  static byte[] id3v2(int size) {
    byte[] tag = Bytes.noise(size, 10 + size);
    ByteBuffer header = ByteBuffer.wrap(tag).put(Bytes.of("ID3\3\0\0"));
    for (int shift = 21; shift >= 0; shift -= 7) {
      header.put((byte) ((size >> shift) & 0x7F));
    }
    return tag;
  }

  /** A WAV file's bytes up to its data. */
  static byte[] waveHeader(int formatTag, int dataBytes) {
    ByteBuffer header = ByteBuffer.allocate(44).order(ByteOrder.LITTLE_ENDIAN);
    header.put(Bytes.of("RIFF")).putInt(36 + dataBytes).put(Bytes.of("WAVEfmt ")).putInt(16);
    header.putShort((short) formatTag).putShort((short) 2).putInt(44_100).putInt(176_400);
    header.putShort((short) 4).putShort((short) 16).put(Bytes.of("data")).putInt(dataBytes);
    return header.array();
  }
}
