package io.github.cl450.mpeg.audio.layer3;

import static io.github.cl450.mpeg.audio.Streams.ascii;
import static io.github.cl450.mpeg.audio.Streams.assertClose;
import static io.github.cl450.mpeg.audio.Streams.decode;
import static io.github.cl450.mpeg.audio.Streams.join;
import static io.github.cl450.mpeg.audio.Streams.pcm;
import static io.github.cl450.mpeg.audio.Streams.reference;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.cl450.mpeg.audio.AudioDecoder;
import io.github.cl450.mpeg.audio.ChannelMode;
import io.github.cl450.mpeg.audio.Streams.Block;
import io.github.cl450.mpeg.audio.frame.Preroll;
import io.github.cl450.mpeg.testing.Fixtures;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Layer3DecodingTest {
  @ParameterizedTest
  @ValueSource(ints = {48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000})
  void decodesLameAsMpg123Does(int sampleRate) {
    String name = "audio/layer3-" + sampleRate;
    AudioDecoder decoder = new AudioDecoder();

    List<Block> blocks = decode(decoder, Fixtures.bytes(name + ".mp3"), 50);

    assertClose(pcm(blocks), reference(name + ".pcm"));
    assertThat(blocks)
        .allMatch(b -> b.header().layer() == 3 && b.header().sampleRate() == sampleRate);
    assertThat(decoder.unsupported()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "44100, false",
    "48000, true",
    "32000, true",
    "22050, false",
    "24000, true",
    "8000, true"
  })
  void followsTheFormulasInEveryModeAndBlockType(int sampleRate, boolean mixed) {
    Layer3Writer writer = new Layer3Writer(sampleRate, sampleRate);
    writer.mixed = mixed;
    writer.crc = mixed;
    int frames = sampleRate < 32_000 ? 8 : 4;
    for (ChannelMode mode :
        List.of(ChannelMode.MONO, ChannelMode.STEREO, ChannelMode.DUAL_CHANNEL)) {
      writer.mode = mode;
      // It means nothing outside joint stereo.
      writer.modeExtension = 3;
      writer.add(frames);
    }
    writer.mode = ChannelMode.JOINT_STEREO;
    for (int extension = 0; extension < 4; extension++) {
      writer.modeExtension = extension;
      writer.add(extension % 2 == 1 ? 3 * frames : frames);
    }

    assertClose(pcm(decode(join(writer.frames()))), writer.expected());
  }

  @ParameterizedTest
  @CsvSource({"48000, 100", "32000, 640", "24000, 20"})
  void measuresFreeFormat(int sampleRate, int kilobits) {
    Layer3Writer writer = new Layer3Writer(sampleRate, 1);
    writer.freeFormat = true;
    writer.kilobits = kilobits;

    List<Block> blocks = decode(new AudioDecoder(), join(writer.add(6).frames()), 100);

    assertClose(pcm(blocks), writer.expected());
    assertThat(blocks).allMatch(block -> block.header().bitRate() == 1000 * kilobits);
  }

  @Test
  void everyHuffmanTableIsACompleteCode() {
    for (int table : new int[] {1, 2, 3, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 16, 24}) {
      assertComplete(Stream.of(HuffmanCodes.pairs(table)).flatMapToInt(IntStream::of).toArray());
    }
    assertComplete(HuffmanCodes.quadruples(0));
    assertComplete(HuffmanCodes.quadruples(1));
  }

  /** Any twenty bits begin with exactly one code. */
  private static void assertComplete(int[] codes) {
    BitSet covered = new BitSet();
    int total = 0;
    for (int code : codes) {
      int free = 20 - HuffmanCodes.length(code);
      covered.set(code << free, (code + 1) << free);
      total += 1 << free;
    }
    assertThat(covered.cardinality()).isEqualTo(total).isEqualTo(1 << 20);
  }

  @ParameterizedTest
  @CsvSource({
    "44100, STEREO, false, 36, Xing", "44100, MONO, false, 21, Info",
        "22050, STEREO, false, 21, Xing",
    "22050, MONO, false, 13, Info", "44100, STEREO, true, 36, Info",
        "44100, STEREO, true, 38, Xing",
    "44100, MONO, false, 36, VBRI"
  })
  void aFrameThatHoldsATagIsNotSoundAndTakesNoTime(
      int sampleRate, ChannelMode mode, boolean crc, int offset, String name) {
    Layer3Writer writer = new Layer3Writer(sampleRate, 2);
    writer.mode = mode;
    writer.crc = crc;
    byte[][] frames = writer.add(3).frames();
    byte[] tag = Arrays.copyOf(Arrays.copyOf(frames[0], 4), frames[0].length);
    byte[] fields = ascii(name + (name.equals("VBRI") ? "\0\1\4\0" : "\0\0\0\17"));
    System.arraycopy(fields, 0, tag, offset, fields.length);
    byte[] sound = join(frames);
    AudioDecoder decoder = new AudioDecoder();

    List<Block> blocks = decode(decoder, join(tag, sound, tag, sound), 77);

    assertThat(blocks)
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("position")
        .isEqualTo(decode(join(sound, sound)));
    assertThat(decoder.skippedBytes()).isEqualTo(2L * tag.length);
  }

  @Test
  void anotherLayerInBetweenLeavesNoOverlapBehind() {
    byte[] first = join(new Layer3Writer(44_100, 3).add(3).frames());
    byte[] layer2 = Fixtures.bytes("audio/stereo-44k.mp2");
    byte[] last = join(new Layer3Writer(22_050, 4).add(3).frames());

    List<Block> blocks = decode(join(first, layer2, last));

    assertThat(blocks).hasSize(12).noneMatch(Block::concealed);
    assertThat(pcm(blocks.subList(4, 12))).isEqualTo(pcm(decode(join(layer2, last)).subList(1, 9)));
  }

  /** The smallest frames fill the reservoir, and then one of the largest uses all of it. */
  @ParameterizedTest
  @CsvSource({"48000, 32", "44100, 32", "32000, 32", "24000, 8", "22050, 8", "16000, 8", "8000, 8"})
  void thePrerollIsEnoughAndNotMuchMore(int sampleRate, int leastKilobits) {
    Layer3Writer writer = new Layer3Writer(sampleRate, 5);
    writer.crc = true;
    writer.add(3);
    writer.silent = true;
    writer.kilobits = leastKilobits;
    writer.add(270);
    writer.silent = false;
    writer.kilobits = 160;
    byte[][] frames = writer.add(sampleRate < 32_000 ? 3 : 2).frames();
    AudioDecoder decoder = new AudioDecoder();
    Block wanted = decode(decoder, join(frames), 1000).get(frames.length - 1);
    long prerollUs = Preroll.us(wanted.header());
    int before = (int) (prerollUs * sampleRate / wanted.header().samplesPerFrame() / 1_000_000);

    assertThat(lastAfterSeek(decoder, frames, before)).isEqualTo(wanted.samples());
    assertThat(lastAfterSeek(decoder, frames, before - 3)).isNotEqualTo(wanted.samples());
  }

  private static List<Short> lastAfterSeek(AudioDecoder decoder, byte[][] frames, int before) {
    decoder.reset();
    byte[] stream = join(Arrays.copyOfRange(frames, frames.length - 1 - before, frames.length));
    List<Block> blocks = decode(decoder, stream, 1000);
    assertThat(blocks).hasSize(before + 1);
    return blocks.get(before).samples();
  }
}
