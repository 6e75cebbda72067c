package io.github.cl450.mpeg.audio;

import static io.github.cl450.mpeg.audio.Streams.ascii;
import static io.github.cl450.mpeg.audio.Streams.assertClose;
import static io.github.cl450.mpeg.audio.Streams.concealed;
import static io.github.cl450.mpeg.audio.Streams.decode;
import static io.github.cl450.mpeg.audio.Streams.id3v2;
import static io.github.cl450.mpeg.audio.Streams.join;
import static io.github.cl450.mpeg.audio.Streams.noise;
import static io.github.cl450.mpeg.audio.Streams.pcm;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.audio.Streams.Block;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AudioDamageTest {
  private static byte[][] frames(int layer, boolean crc, boolean freeFormat) {
    FrameWriter writer = new FrameWriter(layer);
    writer.crc = crc;
    writer.freeFormat = freeFormat;
    writer.kilobits = 192;
    return writer.frames(10);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void concealsFramesThatFailTheirCrc(int layer) {
    byte[][] frames = frames(layer, true, false);
    List<Block> clean = decode(join(frames));
    for (int i : new int[] {0, 4, 5, 9}) {
      frames[i][5] ^= 1;
    }

    List<Block> blocks = decode(join(frames));

    assertThat(concealed(blocks)).containsExactly(0, 4, 5, 9);
    assertThat(blocks.get(0).samples()).containsOnly((short) 0);
    assertThat(blocks.get(8)).isEqualTo(clean.get(8));
  }

  @Test
  void playsStreamsWhoseEveryCrcIsWrong() {
    byte[][] frames = frames(2, true, false);
    List<Block> clean = decode(join(frames));
    for (byte[] frame : frames) {
      frame[4] ^= 0x55;
    }
    assertThat(decode(join(frames))).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource({"1, 255", "2, 255", "2, 15"})
  void concealsImpossibleAllocations(int layer, int fill) {
    byte[][] frames = frames(layer, false, false);
    Arrays.fill(frames[3], 4, 30, (byte) fill);
    assertThat(concealed(decode(join(frames)))).containsExactly(3);
  }

  @ParameterizedTest
  @CsvSource({"0, 16", "1, 6", "1, 2", "2, 32", "2, 8", "2, 4"})
  void aRuinedHeaderKeepsItsFramesTime(int index, int flip) {
    byte[][] frames = frames(2, false, false);
    List<Block> clean = decode(join(frames));
    frames[4][index] ^= (byte) flip;

    List<Block> blocks = decode(join(frames));

    assertThat(concealed(blocks)).containsExactly(4);
    assertThat(blocks.subList(6, 10)).isEqualTo(clean.subList(6, 10));
  }

  @Test
  void aFrameThatLostBytesDoesNotTakeTheNextWithIt() {
    byte[][] frames = frames(2, false, false);
    frames[4] = Arrays.copyOf(frames[4], 200);

    List<Block> blocks = decode(join(frames));

    assertThat(blocks).hasSize(10);
    assertThat(concealed(blocks)).containsExactly(4);
  }

  @Test
  void dropsATruncatedLastFrame() {
    byte[][] frames = frames(2, false, false);
    List<Block> clean = decode(join(frames));
    frames[9] = Arrays.copyOf(frames[9], 200);
    assertThat(decode(join(frames))).isEqualTo(clean.subList(0, 9));
  }

  @Test
  void toleratesWrongPaddingBits() {
    FrameWriter writer = new FrameWriter(2);
    byte[][] frames = writer.frames(12);
    frames[3][2] |= 2;
    frames[7] = join(frames[7], new byte[1]);
    assertClose(pcm(decode(join(frames))), writer.expected());
  }

  @ParameterizedTest
  @CsvSource({
    "0, false",
    "1, false",
    "5, false",
    "9, false",
    "10, false",
    "0, true",
    "5, true",
    "10, true"
  })
  void skipsJunkWithFalseSyncs(int before, boolean freeFormat) {
    byte[][] frames = frames(2, false, freeFormat);
    byte[] junk = noise(3000, before);
    for (int at = 7; at < junk.length - 4; at += 331) {
      System.arraycopy(frames(2, false, false)[0], 0, junk, at, 4);
    }
    byte[] stream =
        join(
            join(Arrays.copyOf(frames, before)),
            junk,
            join(Arrays.copyOfRange(frames, before, 10)));
    AudioDecoder decoder = new AudioDecoder();

    assertThat(pcm(decode(decoder, stream, 13))).isEqualTo(pcm(decode(join(frames))));
    assertThat(decoder.skippedBytes()).isEqualTo(junk.length);
  }

  @Test
  void findsNothingInNoise() {
    assertThat(decode(new AudioDecoder(), noise(4 << 20, 1), 4096)).isEmpty();
  }

  @Test
  void neverLooksInsideTags() {
    byte[] audio = join(frames(2, false, false));
    byte[] art = join(noise(200_000, 2), join(frames(1, false, false)));
    ByteBuffer ape = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);
    ape.put(ascii("APETAGEX")).putInt(2000).putInt(art.length + 32).putInt(1);
    byte[] apeFooter = ape.putInt(20, 0x8000_0000).array().clone();
    byte[] apeHeader = ape.putInt(20, 0xA000_0000).array();
    byte[] id3v1 = Arrays.copyOf(ascii("TAG"), 128);
    byte[] stream = join(id3v2(art), audio, apeHeader, art, apeFooter, id3v1, id3v2(art), audio);

    assertThat(pcm(decode(new AudioDecoder(), stream, 999)))
        .isEqualTo(pcm(decode(join(audio, audio))));
  }

  @Test
  void skipsAWaveHeader() {
    byte[] frame = frames(2, false, false)[0];
    byte[] stream = join(ascii("RIFF\0\0\0\0WAVEfmt \3\0\0\0P\0\2\0data\0\0\0\0"), frame);
    assertThat(decode(stream)).extracting(Block::position).containsExactly(32L);
  }

  @Property(tries = 150, seed = "450")
  void corruptStreamsDecodeAlikeInAnyChunking(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 700) int chunk) {
    Random random = new Random(seed);
    byte[][] frames = frames(1 + random.nextInt(2), random.nextBoolean(), random.nextBoolean());
    for (int hit = 0; hit < 5; hit++) {
      int i = random.nextInt(frames.length);
      int at = random.nextInt(Math.min(frames[i].length, 12));
      switch (random.nextInt(4)) {
        case 0 -> frames[i] = Arrays.copyOf(frames[i], 1 + random.nextInt(frames[i].length));
        case 1 -> frames[i] = join(frames[i], noise(random.nextInt(900), seed));
        default -> frames[i][at] ^= (byte) (1 << random.nextInt(8));
      }
    }
    byte[] stream = join(frames);

    assertThat(decode(new AudioDecoder(), stream, chunk)).isEqualTo(decode(stream));
  }
}
