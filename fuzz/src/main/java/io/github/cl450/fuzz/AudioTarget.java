package io.github.cl450.fuzz;

import io.github.cl450.mpeg.audio.AudioDecoder;
import io.github.cl450.mpeg.testing.BitWriter;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.util.Arrays;
import java.util.List;

/** Audio elementary streams. Chunking must change nothing. */
final class AudioTarget implements Target {
  @Override
  public List<byte[]> seeds() {
    byte[] layer1 = new BitWriter().bits(0xFFFF18C0L, 32).bits(0x33, 8).toBytes();
    byte[] frame = Arrays.copyOf(layer1, 48);
    byte[] tag = Bytes.of("ID3\3\0\0\0\0\0\4none");
    return List.of(
        Bytes.join(frame, frame, frame, frame),
        Bytes.join(tag, Fixtures.bytes("audio/mono-44k.mp2")),
        Fixtures.bytes("audio/dual-32k.mp2"),
        Fixtures.bytes("audio/joint-48k-crc.mp2"),
        Fixtures.bytes("audio/layer3-48000.mp3"),
        Fixtures.bytes("audio/layer3-32000.mp3"),
        Fixtures.bytes("audio/layer3-22050.mp3"),
        Samples.head("audio/mono-22k.mp2", 1300));
  }

  @Override
  public boolean run(byte[] input) {
    List<String> whole = decode(new AudioDecoder(), input, input.length);
    int chunk = Inputs.chunk(input);
    Target.checkSame(whole, decode(new AudioDecoder(), input, chunk), "chunks of " + chunk);
    return !whole.isEmpty();
  }

  static List<String> decode(AudioDecoder decoder, byte[] stream, int chunk) {
    Transcript blocks = new Transcript();
    for (int at = 0; at < stream.length; at += chunk) {
      decoder.write(stream, at, Math.min(chunk, stream.length - at));
      drain(decoder, blocks);
    }
    decoder.end();
    drain(decoder, blocks);
    return blocks.lines();
  }

  private static void drain(AudioDecoder decoder, Transcript blocks) {
    for (boolean more = blocks.hasRoom(); more; ) {
      more = blocks.add(decoder.next());
    }
  }
}
