package io.github.cl450.mpeg.audio;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.testing.BitWriter;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Builds byte streams and collects what the decoder makes of them. */
public final class Streams {
  /** A copy of a block. */
  public record Block(
      AudioHeader header,
      long timeUs,
      long durationUs,
      long position,
      boolean concealed,
      List<Short> samples) {}

  private Streams() {}

  public static List<Block> decode(byte[] stream) {
    return decode(new AudioDecoder(), stream, Math.max(1, stream.length));
  }

  public static List<Block> decode(AudioDecoder decoder, byte[] stream, int chunk) {
    List<Block> blocks = new ArrayList<>();
    for (int at = 0; at < stream.length; at += chunk) {
      decoder.write(stream, at, Math.min(chunk, stream.length - at));
      blocks.addAll(drain(decoder));
    }
    decoder.end();
    blocks.addAll(drain(decoder));
    return blocks;
  }

  public static List<Block> drain(AudioDecoder decoder) {
    List<Block> blocks = new ArrayList<>();
    for (AudioBlock b = decoder.next(); b != null; b = decoder.next()) {
      List<Short> samples = new ArrayList<>();
      for (int i = 0; i < b.length(); i++) {
        samples.add(b.samples()[i]);
      }
      blocks.add(
          new Block(b.header(), b.timeUs(), b.durationUs(), b.position(), b.concealed(), samples));
    }
    return blocks;
  }

  public static int[] pcm(List<Block> blocks) {
    return blocks.stream().flatMap(b -> b.samples().stream()).mapToInt(s -> s).toArray();
  }

  /** The indices of the concealed blocks. */
  public static int[] concealed(List<Block> blocks) {
    return IntStream.range(0, blocks.size()).filter(i -> blocks.get(i).concealed()).toArray();
  }

  /** The samples of a fixture of little-endian PCM. */
  public static int[] reference(String name) {
    var bytes = ByteBuffer.wrap(Fixtures.bytes(name)).order(ByteOrder.LITTLE_ENDIAN);
    return IntStream.range(0, bytes.limit() / 2).map(i -> bytes.getShort(2 * i)).toArray();
  }

  public static void assertClose(int[] actual, int[] expected) {
    assertThat(actual.length).as("samples").isPositive().isEqualTo(expected.length);
    int peak = 0;
    for (int i = 0; i < actual.length; i++) {
      peak = Math.max(peak, Math.abs(actual[i] - expected[i]));
    }
    assertThat(peak).as("peak error").isLessThanOrEqualTo(1);
  }

  /** The crc_check of some ones and zeros, by the shift register of figure A.9. */
  public static int crc(String bits) {
    int register = 0xFFFF;
    for (int i = 0; i < bits.length(); i++) {
      register = (register << 1) ^ ((bits.charAt(i) - '0') << 16);
      if (register > 0xFFFF) {
        register ^= 0x18005;
      }
    }
    return register;
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  public static byte[] noise(int length, long seed) {
    byte[] bytes = new byte[length];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }

  public static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  public static byte[] id3v2(byte[] body) {
    BitWriter size = new BitWriter();
    for (int shift = 21; shift >= 0; shift -= 7) {
      size.bits((body.length >> shift) & 0x7F, 8);
    }
    return join(ascii("ID3\3\0\0"), size.toBytes(), body);
  }
}
