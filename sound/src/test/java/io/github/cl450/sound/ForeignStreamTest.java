package io.github.cl450.sound;

import static io.github.cl450.sound.Sounds.open;
import static io.github.cl450.sound.Sounds.repeat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.cl450.mpeg.testing.Bytes;
import io.github.cl450.mpeg.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is not ours is left for the next provider. */
class ForeignStreamTest {
  private final MpegAudioFileReader reader = new MpegAudioFileReader();
  private final byte[] frames = repeat(Fixtures.bytes("audio/stereo-44k.mp2"), 80);

  /** Fails if it is read past its mark or closed, and notes the largest mark. */
  private static final class StrictStream extends ByteArrayInputStream {
    private int limit;
    int largestLimit;

    StrictStream(byte[] bytes) {
      super(bytes);
    }

    @Override
    public void mark(int readLimit) {
      super.mark(readLimit);
      limit = readLimit;
      largestLimit = Math.max(largestLimit, readLimit);
    }

    @Override
    public synchronized void reset() {
      assertThat(pos - mark).isLessThanOrEqualTo(limit);
      super.reset();
    }

    @Override
    public void close() {
      throw new AssertionError("closed");
    }
  }

  /** Returns the largest mark. */
  private int assertLeftAlone(byte[]... parts) throws IOException {
    byte[] bytes = Bytes.join(parts);
    StrictStream stream = new StrictStream(Bytes.join(new byte[3], bytes));
    stream.skipNBytes(3);

    assertThatThrownBy(() -> reader.getAudioFileFormat(stream))
        .isInstanceOf(UnsupportedAudioFileException.class);
    assertThatThrownBy(() -> reader.getAudioInputStream(stream))
        .isInstanceOf(UnsupportedAudioFileException.class);

    assertThat(stream.available()).isEqualTo(bytes.length);
    return stream.largestLimit;
  }

  @ParameterizedTest
  @CsvSource({"WAVE, wav", "AIFF, aif", "AU, au"})
  void javaSoundStillReadsItsOwnFilesEvenIfTheirSamplesAreFrames(String name, String extension)
      throws Exception {
    AudioFormat format = new AudioFormat(44_100, 16, 2, true, !name.equals("WAVE"));
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    AudioSystem.write(
        new AudioInputStream(new ByteArrayInputStream(frames), format, frames.length / 4),
        new AudioFileFormat.Type(name, extension),
        file);

    assertThat(assertLeftAlone(file.toByteArray())).isLessThan(32);
    assertThat(open(file.toByteArray()).readAllBytes()).isEqualTo(frames);
  }

  @ParameterizedTest
  @ValueSource(strings = {"OggS", "fLaC", "MThd", "caff", "RF64", "RIFF1234AVI ", "RIFF1234RMID"})
  void aSignatureIsEnoughAlsoAfterATag(String signature) throws IOException {
    assertThat(assertLeftAlone(Bytes.of(signature), frames)).isLessThan(32);
    assertThat(assertLeftAlone(Sounds.id3v2(5000), Bytes.of(signature), frames)).isLessThan(5050);
  }

  @Test
  void junkIsSearchedOnlySoFar() throws IOException {
    assertLeftAlone();
    assertLeftAlone(Bytes.of("ID3"));
    assertLeftAlone(Arrays.copyOf(frames, 100));
    assertLeftAlone(Bytes.of("\0\0\0\40ftypM4A "), frames);
    assertLeftAlone(
        Bytes.of("RIFF\0\0\0\0WAVEJUNK\0\0\0\0"),
        Bytes.from(Sounds.waveHeader(1, 99_999), 12),
        frames);
    assertThat(assertLeftAlone(Bytes.noise(1, 1 << 20))).isLessThan(257 << 10);
    assertThat(assertLeftAlone(new byte[1 << 20], frames)).isLessThan(257 << 10);
  }

  @Test
  void aTagsClaimDoesNotSetTheMark() throws IOException {
    assertThat(assertLeftAlone(Bytes.of("ID3\3\0\0\177\177\177\177"), frames)).isLessThan(32);
  }

  @ParameterizedTest
  @ValueSource(strings = {"system/clip.m1v", "player/mpeg1-ac3.vob"})
  void aFilmWithoutMpegAudioIsNotOurs(String fixture) throws IOException {
    assertLeftAlone(Fixtures.bytes(fixture));
  }

  /** Samples a little below zero look like the sync word, and a tone repeats like frames. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6, 14, 30, 800})
  void quietTonesInBarePcmAreNotOurs(int amplitude) throws IOException {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      for (int period : new int[] {2, 7, 16, 48, 100, 441}) {
        for (double phase : new double[] {0, -0.1, -0.25}) {
          ByteBuffer pcm = ByteBuffer.allocate(12_000).order(order);
          for (int i = 0; pcm.hasRemaining(); i++) {
            double angle = 2 * Math.PI * ((double) i / period + phase);
            pcm.putShort((short) Math.round(amplitude * Math.sin(angle)));
          }
          assertLeftAlone(pcm.array());
        }
      }
    }
  }

  @Test
  void aFilesStreamIsPutBackThoughItHasNoMarks(@TempDir Path folder) throws IOException {
    byte[] other = Bytes.join(Bytes.of("OggS"), frames);
    try (InputStream unmarked =
        new FileInputStream(Files.write(folder.resolve("a"), other).toFile())) {
      assertThatThrownBy(() -> reader.getAudioInputStream(unmarked))
          .isInstanceOf(UnsupportedAudioFileException.class);
      assertThat(unmarked.readAllBytes()).isEqualTo(other);
    }
  }
}
