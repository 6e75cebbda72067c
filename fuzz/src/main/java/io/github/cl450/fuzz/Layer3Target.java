package io.github.cl450.fuzz;

import io.github.cl450.mpeg.audio.AudioDecoder;
import io.github.cl450.mpeg.audio.frame.HeaderWord;
import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Frames of Layer III whose sync and lengths are put right, so that nearly every input reaches the
 * side information and the main data. What a decoder did before a reset must change nothing.
 */
final class Layer3Target implements Target {
  /** The sync word, the layer, and no CRC. */
  private static final int SET = 0xFFE3_0000;

  private static final int CLEARED = 0x0004_0000;

  private final byte[] earlier = Fixtures.bytes("audio/layer3-44100.mp3");

  @Override
  public List<byte[]> seeds() {
    return List.of(
        Bytes.from(earlier, firstSync(earlier)),
        Fixtures.bytes("audio/layer3-24000.mp3"),
        Fixtures.bytes("audio/layer3-8000.mp3"));
  }

  private static int firstSync(byte[] file) {
    int at = 0;
    while (!HeaderWord.isValid(ByteBuffer.wrap(file).getInt(at))) {
      at++;
    }
    return at;
  }

  @Override
  public boolean run(byte[] input) {
    byte[] stream = framed(input);
    AudioDecoder decoder = new AudioDecoder();
    List<String> fresh = AudioTarget.decode(decoder, stream, stream.length);
    decoder.reset();
    AudioTarget.decode(decoder, earlier, earlier.length);
    decoder.reset();
    Target.checkSame(fresh, AudioTarget.decode(decoder, stream, stream.length), "after a reset");
    return !fresh.isEmpty();
  }

  private static byte[] framed(byte[] input) {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    for (int at = 0; at + 4 <= input.length; ) {
      int header = (ByteBuffer.wrap(input).getInt(at) | SET) & ~CLEARED;
      if (!HeaderWord.isValid(header) || HeaderWord.isFreeFormat(header)) {
        at++;
        continue;
      }
      byte[] frame = Arrays.copyOfRange(input, at, at + HeaderWord.length(header));
      stream.writeBytes(ByteBuffer.wrap(frame).putInt(header).array());
      at += frame.length;
    }
    return stream.toByteArray();
  }
}
